/** The Tartan database engine. */
module io.tartandb {
    requires static java.management;
    requires static jdk.jfr;
    requires static org.jspecify;

    exports io.tartandb;
    exports io.tartandb.entity;
    exports io.tartandb.extension;
    exports io.tartandb.spi;
    exports io.tartandb.value;

    uses io.tartandb.spi.FileFormats;
}
