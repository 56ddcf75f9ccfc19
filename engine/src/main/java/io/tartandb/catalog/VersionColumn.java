package io.tartandb.catalog;

import io.tartandb.value.text.Ascii;

/** The hidden columns of a versioned table. A column of the table's own may take any of their names but the first two. */
public enum VersionColumn {
    ROW_START,
    ROW_END,
    /** Of the transaction that made the version. */
    ROW_AUTHOR,
    ROW_REASON,
    /** Of the transaction that replaced or deleted it. */
    ROW_END_AUTHOR,
    ROW_END_REASON;

    /** Its place in a list of all of them. */
    @SuppressWarnings("EnumOrdinal") // No such list is stored.
    public int position() {
        return ordinal();
    }

    public String sqlName() {
        return Ascii.lower(name());
    }

    public boolean isTime() {
        return this == ROW_START || this == ROW_END;
    }
}
