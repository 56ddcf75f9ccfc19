/** Being a module holds the bridge to the engine's public API. */
module io.tartandb.bridge {
    requires static org.jspecify;
    requires io.tartandb;
}
