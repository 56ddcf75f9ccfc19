package io.tartandb.search.fts4;

import io.tartandb.function.Definitions;
import io.tartandb.search.fulltext.Search;
import io.tartandb.search.index.DocumentCursor;
import io.tartandb.search.index.Positions;
import io.tartandb.search.query.Matcher;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Limits;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** {@code matchinfo(table, format)}: some 32-bit numbers for each letter of the format, lowest byte first. */
final class MatchInfo {
    private final Search search;
    private final long rowid;
    private final Hits hits;
    private final int columns;
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    /** For each of the query's phrases and each column: its instances in all the rows, and the rows that have any. */
    private static final class Frequencies {
        final long[][] instances;
        final long[][] rows;

        Frequencies(Search search) {
            Matcher matcher = search.matcher();
            this.instances = new long[matcher.phraseCount()][search.columnCount()];
            this.rows = new long[matcher.phraseCount()][search.columnCount()];
            for (int first = 0; first < matcher.phraseCount(); ) {
                Matcher group = matcher.group(first);
                DocumentCursor documents = group.documents();
                for (boolean more = documents.first(); more; more = documents.next()) {
                    search.tick();
                    count(group.instances(documents.key()), first);
                }
                first += group.phraseCount();
            }
        }

        private void count(Positions[] starts, int firstPhrase) {
            for (int phrase = 0; phrase < starts.length; phrase++) {
                for (int i = 0, previous = -1; i < starts[phrase].size(); i++) {
                    int column = Positions.column(starts[phrase].get(i));
                    instances[firstPhrase + phrase][column]++;
                    rows[firstPhrase + phrase][column] += column == previous ? 0 : 1;
                    previous = column;
                }
            }
        }
    }

    private MatchInfo(Search search, long rowid) {
        this.search = search;
        this.rowid = rowid;
        this.hits = Hits.of(search, rowid);
        this.columns = search.columnCount();
    }

    static Value of(Search search, long rowid, Value[] arguments, Fts4Options options) {
        Fts4Table.requireAtMost(1, "matchinfo", arguments);
        MatchInfo info = new MatchInfo(search, rowid);
        String format = arguments.length == 0 || arguments[0].isNull() ? "pcx" : arguments[0].asText();
        String letters = "pcxysb" + (options.isFts4 ? "na" : "") + (options.storesSizes ? "l" : "");
        for (int i = 0; search.narrows() && i < format.length(); i++) {
            if (letters.indexOf(format.charAt(i)) < 0) {
                throw Definitions.invalid("unrecognized matchinfo request: " + format.charAt(i));
            }
            info.write(format.charAt(i));
            Limits.checkLength(info.out.size());
        }
        return Value.of(info.out.toByteArray());
    }

    private void write(char letter) {
        switch (letter) {
            case 'p' -> add(hits.size());
            case 'c' -> add(columns);
            case 'n' -> add(search.documents().index().totals()[0]);
            case 'a' -> addAverageSizes();
            case 'l' -> Arrays.stream(search.documents().sizesOf(rowid)).forEach(this::add);
            case 's' -> IntStream.range(0, columns).forEach(column -> add(longestRun(column)));
            case 'x' -> addFrequencies();
            default -> addUsableHits(letter == 'b');
        }
    }

    private void add(long number) {
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            out.write((int) (number >> shift));
        }
    }

    private void addAverageSizes() {
        long[] totals = search.documents().index().totals();
        for (int column = 0; column < columns; column++) {
            add(totals[0] <= 0 ? 0 : (totals[1 + column] + totals[0] / 2) / totals[0]);
        }
    }

    private void addFrequencies() {
        Frequencies all = search.statistics(Frequencies.class, Frequencies::new);
        for (int i = 0; i < hits.size(); i++) {
            for (int column = 0; column < columns; column++) {
                add(hits.starts().get(i).countIn(column));
                add(all.instances[hits.phrases().get(i)][column]);
                add(all.rows[hits.phrases().get(i)][column]);
            }
        }
    }

    /** The instances that have a part in the match: their number in each column, or a bit for whether there are any. */
    private void addUsableHits(boolean asBits) {
        Positions[] usable = search.instances(rowid);
        for (int phrase : hits.phrases()) {
            long bits = 0;
            for (int column = 0; column < columns; column++) {
                int count = usable[phrase].countIn(column);
                bits |= (long) Math.min(1, count) << (column % Integer.SIZE);
                if (!asBits || column == columns - 1 || column % Integer.SIZE == Integer.SIZE - 1) {
                    add(asBits ? bits : count);
                    bits = 0;
                }
            }
        }
    }

    /** The most phrases that follow each other in a column just as they do in the query. */
    private int longestRun(int column) {
        int longest = 0;
        Map<Integer, Integer> runsByEnd = Map.of();
        for (int phrase = 0; phrase < hits.size(); phrase++) {
            Map<Integer, Integer> extended = new HashMap<>();
            for (int start : hits.in(phrase, column)) {
                int run = runsByEnd.getOrDefault(start, 0) + 1;
                extended.put(start + hits.lengthOf(phrase), run);
                longest = Math.max(longest, run);
            }
            runsByEnd = extended;
        }
        return longest;
    }
}
