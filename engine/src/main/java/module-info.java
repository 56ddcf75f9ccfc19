/** The Tartan database engine. */
module io.tartandb {
    requires static transitive org.jspecify;

    exports io.tartandb;
    exports io.tartandb.value;
}
