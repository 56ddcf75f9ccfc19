package io.tartandb.value;

/** The five kinds of value. Numbers of either kind sort together; otherwise the kinds sort in this order. */
public enum StorageClass {
    NULL,
    INTEGER,
    REAL,
    TEXT,
    BLOB
}
