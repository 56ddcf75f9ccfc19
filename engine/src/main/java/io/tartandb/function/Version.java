package io.tartandb.function;

/** The versions that SQL can ask for. */
public final class Version {
    public static final String TARTAN = "0.1.0";

    /** The release of SQLite whose answers Tartan gives. */
    public static final String SQLITE = "3.54.1";

    private Version() {}
}
