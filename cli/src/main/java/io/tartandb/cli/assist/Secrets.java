package io.tartandb.cli.assist;

import java.util.regex.Pattern;

/** Tells SQL that may hold a database's key, which must never be kept. It errs on the side of keeping nothing. */
public final class Secrets {
    /** This also finds a statement that is mistyped or commented out. */
    private static final Pattern KEY = Pattern.compile(
            "(?i)\\bPRAGMA\\b[^;=(]{0,200}key|\\b(ATTACH|VACUUM)\\b[\\s\\S]{0,2000}?key\\b|[?&]\\w{0,20}key=");

    private Secrets() {}

    public static boolean mayHoldKey(String sql) {
        return KEY.matcher(sql).find();
    }
}
