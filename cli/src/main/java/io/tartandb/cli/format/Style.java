package io.tartandb.cli.format;

/**
 * The settings that formats share. Each uses those that make sense for it.
 *
 * @param table the table that INSERT statements name
 * @param windowWidth the columns of the terminal that a person is reading, or 0 for a file or a pipe
 * @param maxRows how many rows of a table a person is shown, half from each end
 */
public record Style(
        boolean header, String separator, String lineEnd, String nullText, String table, int windowWidth, int maxRows) {
    public static final int ALL_ROWS = Integer.MAX_VALUE;

    /** For a file with a header, whose fields the separator parts if the format has one. */
    public static Style forFile(String separator, String table) {
        return new Style(true, separator, "\n", "", table, 0, ALL_ROWS);
    }

    boolean isForPerson() {
        return windowWidth > 0;
    }
}
