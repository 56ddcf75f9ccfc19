package io.tartandb.function;

/**
 * What the planner and the executor may assume of a function, as bits to be joined with {@code |}. They are constants
 * and not an enum so that defining a function loads no class for them.
 */
public final class Trait {
    /** Part of the engine. Nothing is assumed of any other function: it may fail, and no untrusted schema may call it. */
    public static final int BUILT_IN = 1;

    /** A plain build of SQLite lacks it. */
    public static final int EXTENSION = 1 << 1;

    /** It refuses some values. Passing a limit on length does not count. */
    public static final int MAY_FAIL = 1 << 2;

    /** It refuses some values of its last argument, which is optional, and no others. */
    public static final int MAY_FAIL_ON_LAST_ARGUMENT = 1 << 3;

    /** An aggregate that gives numbers, and whose only error is a result that overflows. */
    public static final int MAY_OVERFLOW = 1 << 4;

    /** It compares values, so the collation of its arguments must exist. */
    public static final int COMPARES = 1 << 5;

    /** It may give text that is marked as JSON, though no argument is. */
    public static final int GIVES_JSON = 1 << 6;

    /** The last bit of its result depends on the math library. */
    public static final int INEXACT = 1 << 7;

    /** An aggregate that, given no arguments, counts rows. */
    public static final int COUNTS_ROWS = 1 << 8;

    /** An aggregate that gives the least value but NULL, and chooses its row for a query's bare columns. */
    public static final int CHOOSES_LEAST = 1 << 9;

    /** As {@link #CHOOSES_LEAST}, for the greatest. */
    public static final int CHOOSES_GREATEST = 1 << 10;

    /** It tests its second argument against its first, read by {@link TextPattern#like}. */
    public static final int MATCHES_LIKE = 1 << 11;

    /** It tests its second argument against its first, read by {@link TextPattern#glob}. */
    public static final int MATCHES_GLOB = 1 << 12;

    /** An aggregate whose result shows the order of its rows, so a plan must keep that order even though it has a kernel. */
    public static final int ORDER_SENSITIVE = 1 << 13;

    /** It picks among values like its first argument and changes none, so given commit times it gives one. */
    public static final int PICKS_VALUE = 1 << 14;

    /** The MATCH of a virtual table. Its arguments are the query, the column and the rowid. */
    public static final int SEARCHES = 1 << 20;

    /** One of a virtual table's own functions, whose first argument is a column of that table. */
    public static final int AUXILIARY = 1 << 21;

    /** As {@link #MATCHES_LIKE}, for {@link TextPattern#unicodeLike}. */
    public static final int MATCHES_UNICODE_LIKE = 1 << 22;

    private Trait() {}
}
