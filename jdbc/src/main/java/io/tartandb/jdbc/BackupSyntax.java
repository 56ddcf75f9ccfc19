package io.tartandb.jdbc;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** sqlite-jdbc's way to write BACKUP and RESTORE, in which the file's name needs no quotes. */
final class BackupSyntax {
    private static final String SCHEMA = "(?:\\s+(?:'[^']*'|\"[^\"]*\"|\\w+))?";

    /** Not compiled ahead, since that would slow every first statement. */
    private static final String STATEMENT = "((?:backup" + SCHEMA + "\\s+to|restore" + SCHEMA
            + "\\s+from)\\s+)((?:'[^']*')+|\"[^\"]*\"|[^\\s'\"]\\S*?)[\\s;]*";

    private BackupSyntax() {}

    /** The statement as the engine takes it, or null if the text is something else. */
    static @Nullable String toSql(String text) {
        String statement = text.stripLeading();
        if (!statement.regionMatches(true, 0, "backup", 0, 6) && !statement.regionMatches(true, 0, "restore", 0, 7)) {
            return null;
        }
        Matcher parts = Pattern.compile(STATEMENT, Pattern.CASE_INSENSITIVE).matcher(statement);
        return parts.matches() ? parts.group(1) + asLiteral(parts.group(2)) : null;
    }

    private static String asLiteral(String file) {
        if (file.startsWith("'")) {
            return file;
        }
        String name = file.startsWith("\"") ? file.substring(1, file.length() - 1) : file;
        return "'" + name.replace("'", "''") + "'";
    }
}
