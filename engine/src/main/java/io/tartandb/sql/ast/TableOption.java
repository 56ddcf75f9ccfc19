package io.tartandb.sql.ast;

/** What may follow the columns in CREATE TABLE. */
public enum TableOption {
    WITHOUT_ROWID("WITHOUT ROWID"),
    STRICT("STRICT"),
    SYSTEM_VERSIONING("WITH SYSTEM VERSIONING"),
    CHANGE_FEED("WITH CHANGE FEED"),
    HISTORY_GUARD("WITH HISTORY GUARD");

    private final String sql;

    TableOption(String sql) {
        this.sql = sql;
    }

    public String sql() {
        return sql;
    }

    /** Whether it is about recording the table's changes. SQLite has no such option. */
    public boolean tracksChanges() {
        return this == SYSTEM_VERSIONING || this == CHANGE_FEED || this == HISTORY_GUARD;
    }
}
