package io.tartandb.cli;

import io.tartandb.cli.format.Mode;
import io.tartandb.cli.format.Style;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How rows are printed, as options and dot commands have set it. */
final class Appearance {
    private static final int USUAL_MAX_ROWS = 40;

    private int maxRows = USUAL_MAX_ROWS;
    private @Nullable Mode mode;
    private @Nullable String separator;
    private boolean header;
    private String lineEnd = "\n";
    private String nullText = "";
    private String table = "table";

    /** Until a mode is chosen, a person gets a box, and a file or pipe gets sqlite3's list. */
    Mode mode(boolean forPerson) {
        return mode != null ? mode : forPerson && separator == null ? Mode.BOX : Mode.LIST;
    }

    Style style(int windowWidth) {
        String between = separator != null ? separator : mode(false).separator();
        return new Style(header, between, lineEnd, nullText, table, windowWidth, maxRows(windowWidth > 0));
    }

    /** How many rows of a result are shown. Only a person's tables are shortened; other modes are for copying. */
    int maxRows(boolean forPerson) {
        return forPerson && List.of(Mode.BOX, Mode.TABLE, Mode.COLUMN).contains(mode(true)) ? maxRows : Style.ALL_ROWS;
    }

    void setMaxRows(int maxRows) {
        this.maxRows = maxRows;
    }

    /** The separator that the user has named since last choosing a mode. */
    Optional<String> chosenSeparator() {
        return Optional.ofNullable(separator);
    }

    void setMode(Mode mode) {
        this.mode = mode;
        if (mode != Mode.LIST) {
            separator = null;
        }
    }

    void resetSeparators(String lineEnd) {
        separator = null;
        this.lineEnd = lineEnd;
    }

    void setSeparator(String separator) {
        this.separator = separator;
    }

    void setLineEnd(String lineEnd) {
        this.lineEnd = lineEnd;
    }

    void setHeader(boolean header) {
        this.header = header;
    }

    void setNullText(String nullText) {
        this.nullText = nullText;
    }

    void setTable(String table) {
        this.table = table;
    }
}
