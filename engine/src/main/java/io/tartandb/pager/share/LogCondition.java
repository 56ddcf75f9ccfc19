package io.tartandb.pager.share;

/** What the first process to open a database found of its log, until a writer has replaced that. */
public enum LogCondition {
    SOUND,

    /** A crash has left it, or it has format 1. It can be read, but not added to. */
    LEFT_OVER,

    /** The header names one that is not there, and the opener has given up its commits. */
    MISSING
}
