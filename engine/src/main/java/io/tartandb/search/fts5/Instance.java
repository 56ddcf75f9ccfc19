package io.tartandb.search.fts5;

import io.tartandb.search.index.Positions;
import io.tartandb.search.query.Matcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Where one of a query's phrases lies in a column, by the numbers of its first and last tokens. */
record Instance(int phrase, int first, int last) {
    /** Those of one column, from left to right. */
    static List<Instance> in(Positions[] starts, int column, Matcher matcher) {
        List<Instance> instances = new ArrayList<>();
        for (int phrase = 0; phrase < starts.length; phrase++) {
            for (int i = starts[phrase].ceiling(Positions.of(column, 0));
                    i < starts[phrase].size() && Positions.column(starts[phrase].get(i)) == column;
                    i++) {
                int first = Positions.offset(starts[phrase].get(i));
                instances.add(new Instance(phrase, first, first + matcher.lengthOf(phrase) - 1));
            }
        }
        instances.sort(Comparator.comparingInt(Instance::first));
        return instances;
    }
}
