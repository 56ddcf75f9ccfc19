package io.tartandb.search.fts5;

import io.tartandb.catalog.Errors;
import io.tartandb.function.Definitions;
import io.tartandb.function.source.SourceHost;
import io.tartandb.search.foreign.Fts5IndexWriter;
import io.tartandb.search.index.InvertedIndex;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.text.Ascii;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.ShadowTable;
import io.tartandb.virtual.VirtualTable;
import java.util.Map;
import java.util.TreeMap;

/** What the commands of an FTS5 table have set, in its {@code config} shadow table. */
final class Fts5Settings {
    static final VirtualTable.Shadow SHADOW = VirtualTable.Shadow.of("config", "k", "v");

    private static final int USUAL_CRISIS_WIDTH = 16;
    private static final int USUAL_USER_WIDTH = 4;
    private static final int MAX_WIDTH = 2000;
    private static final String RANK = "rank";
    private static final String SECURE_DELETE = "secure-delete";

    private final ShadowTable table;

    Fts5Settings(Declaration declaration, SourceHost host) {
        this.table = declaration.shadow(SHADOW).in(host.transaction(declaration.namespace()));
    }

    /** Programs read the version of SQLite's index, so a table has that row too. */
    void initialize() {
        put("version", Value.of(Fts5IndexWriter.VERSION));
    }

    /** {@code pgsz}, {@code hashsize}, {@code deletemerge} and {@code insttoken} only tune SQLite's index, and are kept for an export. */
    void set(String name, Value value) {
        Value number = Numbers.parseIfNumber(value);
        long n = number.asLong();
        boolean isInRange = switch (name) {
            case "pgsz" -> n >= 32 && n <= 65536;
            case "hashsize" -> n > 0;
            case "automerge" -> n >= 0 && n <= 64;
            case "usermerge" -> n >= 2 && n <= 16;
            case "crisismerge", "insttoken", SECURE_DELETE -> n >= 0;
            case "deletemerge", RANK -> true;
            default -> throw Errors.invalid("no such fts5 command: " + name);
        };
        if (name.equals(RANK)) {
            RankCall.parse(value);
        } else if (!isInRange || !(number instanceof IntegerValue)) {
            throw Definitions.invalid("the value of fts5's " + name + " is out of range");
        }
        put(name, value);
    }

    /** The rows stay in the order of their names, as in SQLite. */
    private void put(String name, Value value) {
        Map<String, Value> settings = new TreeMap<>();
        for (boolean more = table.seekAtLeast(Long.MIN_VALUE); more; more = table.seekAfter(table.rowid())) {
            settings.put(Ascii.lower(table.get(0).asText()), table.get(1));
        }
        settings.put(name, value);
        table.clear();
        settings.forEach((key, setting) -> table.put(table.nextRowid(), Value.of(key), setting));
    }

    /** How many segments of about one size a commit merges. An {@code automerge} of 0 leaves that to {@code crisismerge}. */
    int mergeWidth() {
        int crisis = widthOf("crisismerge", USUAL_CRISIS_WIDTH);
        boolean isOff = seek("automerge") && table.get(1).asLong() == 0;
        return isOff ? crisis : Math.min(crisis, widthOf("automerge", InvertedIndex.USUAL_MERGE_WIDTH));
    }

    /** How many the {@code merge} command needs. */
    int userMergeWidth() {
        return widthOf("usermerge", USUAL_USER_WIDTH);
    }

    private int widthOf(String name, int usual) {
        long width = seek(name) ? table.get(1).asLong() : 0;
        return width < 2 ? usual : (int) Math.min(width, MAX_WIDTH);
    }

    RankCall rank() {
        return seek(RANK) ? RankCall.parse(table.get(1)) : RankCall.DEFAULT;
    }

    boolean deletesSecurely() {
        return seek(SECURE_DELETE) && table.get(1).asLong() != 0;
    }

    private boolean seek(String name) {
        boolean found = table.seekAtLeast(Long.MIN_VALUE);
        while (found && !Ascii.equalsIgnoreCase(name, table.get(0).asText())) {
            found = table.seekAfter(table.rowid());
        }
        return found;
    }
}
