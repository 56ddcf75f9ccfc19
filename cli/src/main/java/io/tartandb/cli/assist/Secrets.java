package io.tartandb.cli.assist;

import io.tartandb.Database;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.regex.Pattern;

/** Tells when a database's key is needed, and SQL that may hold one, which must never be kept. It errs on the side of keeping nothing. */
public final class Secrets {
    /** This also finds a statement that is mistyped or commented out. */
    private static final Pattern KEY = Pattern.compile(
            "(?i)\\bPRAGMA\\b[^;=(]{0,200}key|\\b(ATTACH|VACUUM)\\b[\\s\\S]{0,2000}?key\\b|[?&]\\w{0,20}key=");

    private Secrets() {}

    /** Whether a failure means that another key, or one at all, might open the file. */
    public static boolean isAboutKey(TartanException failure) {
        return failure.code() == ErrorCode.KEY_REQUIRED || failure.code() == ErrorCode.WRONG_KEY;
    }

    /** An encrypted file opens without its key, to wait for {@code PRAGMA key}. This closes it and fails instead. */
    public static Database requireUnlocked(Database database) {
        try {
            database.sizeOnDisk();
            return database;
        } catch (TartanException locked) {
            database.close();
            throw locked;
        }
    }

    public static boolean mayHoldKey(String sql) {
        return KEY.matcher(sql).find();
    }
}
