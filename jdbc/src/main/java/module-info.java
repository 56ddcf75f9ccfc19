/** Tartan's JDBC driver. */
module io.tartandb.jdbc {
    requires static org.jspecify;
    requires transitive io.tartandb;
    requires transitive java.sql;

    exports io.tartandb.jdbc;

    provides java.sql.Driver with
            io.tartandb.jdbc.TartanDriver;
}
