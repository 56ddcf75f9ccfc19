package io.tartandb.search.fts5;

import io.tartandb.catalog.Errors;
import io.tartandb.function.Definitions;
import io.tartandb.function.source.SourceHost;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Numbers;
import io.tartandb.value.text.Ascii;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.ShadowTable;
import io.tartandb.virtual.VirtualTable;

/** What the commands of an FTS5 table have set, in its {@code config} shadow table. */
final class Fts5Settings {
    static final VirtualTable.Shadow SHADOW = VirtualTable.Shadow.of("config", "k", "v");

    private static final String RANK = "rank";
    private static final String SECURE_DELETE = "secure-delete";

    private final ShadowTable table;

    Fts5Settings(Declaration declaration, SourceHost host) {
        this.table = declaration.shadow(SHADOW).in(host.transaction(declaration.namespace()));
    }

    /** All but the rank and secure-delete tune SQLite's own index. They are checked, and kept for an export. */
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
        table.put(seek(name) ? table.rowid() : table.nextRowid(), Value.of(name), value);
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
