module shop {
    requires io.tartandb.jdbc;
}
