package io.tartandb.differential;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Generates documents, edits and searches for one full-text table {@code f(a, b, c)} with random options. */
final class SearchScript {
    private static final List<String> WORDS = List.of(
            "ant", "bee", "be", "bear", "cat", "cats", "Cat", "dog", "running", "run", "café", "cafe", "ÉTÉ", "x", "42",
            "ants");

    private final Dice dice;
    private final boolean fts5;
    private final boolean external;
    private final boolean erases;
    private final boolean trigrams;
    private final String detail;
    private final List<Step> steps = new ArrayList<>();

    private SearchScript(long seed) {
        dice = new Dice(seed);
        fts5 = !dice.oneIn(3);
        external = dice.oneIn(4);
        erases = fts5 && !external && dice.oneIn(5);
        trigrams = fts5 && !erases && dice.oneIn(6);
        detail = fts5 && !erases && !trigrams ? dice.pick("full", "full", "full", "full", "column", "none") : "full";
    }

    static List<Step> generate(long seed, int length) {
        SearchScript script = new SearchScript(seed);
        script.create();
        while (script.steps.size() < length) {
            script.addStep();
        }
        script.add("INSERT INTO f(f) VALUES ('integrity-check')");
        script.add("PRAGMA integrity_check");
        return script.steps;
    }

    private void add(String sql) {
        steps.add(Step.of(sql, Step.Match.ORDERED));
    }

    private void create() {
        String prefixes = dice.maybe(3, ", prefix='1,3'");
        String content = external ? ", content=docs" : erases ? ", content='', contentless_delete=1" : "";
        if (fts5) {
            String tokenizer =
                    trigrams ? "trigram" : dice.pick("unicode61", "porter", "ascii", "'unicode61 remove_diacritics 0'");
            add("CREATE VIRTUAL TABLE f USING fts5(a, b, c" + (detail.equals("full") ? dice.maybe(3, " UNINDEXED") : "")
                    + ", tokenize=" + tokenizer + ", detail=" + detail + prefixes + content
                    + (erases ? "" : dice.maybe(5, ", columnsize=0")) + ")");
            add("CREATE VIRTUAL TABLE terms USING fts5vocab(f, " + dice.pick("row", "col", "instance") + ")");
        } else {
            add("CREATE VIRTUAL TABLE f USING fts4(a, b, c, tokenize=" + dice.pick("simple", "porter", "unicode61")
                    + dice.maybe(3, ", notindexed=c") + prefixes + content + ")");
            add("CREATE VIRTUAL TABLE terms USING fts4aux(f)");
        }
        add("CREATE TABLE docs(id INTEGER PRIMARY KEY, a, b, c)");
        if (external) {
            String remove = fts5
                    ? "INSERT INTO f(f, rowid, a, b, c) VALUES ('delete', old.rowid, old.a, old.b, old.c)"
                    : "DELETE FROM f WHERE rowid = old.rowid";
            String insert = "INSERT INTO f(rowid, a, b, c) VALUES (new.rowid, new.a, new.b, new.c)";
            add("CREATE TRIGGER t1 BEFORE DELETE ON docs BEGIN " + remove + "; END");
            add("CREATE TRIGGER t2 BEFORE UPDATE ON docs BEGIN " + remove + "; END");
            add("CREATE TRIGGER t3 AFTER UPDATE ON docs BEGIN " + insert + "; END");
            add("CREATE TRIGGER t4 AFTER INSERT ON docs BEGIN " + insert + "; END");
        }
    }

    private void addStep() {
        switch (dice.below(20)) {
            case 0, 1, 2, 3, 4, 5 -> add(write());
            case 6, 7 ->
                add(dice.pick(
                        "BEGIN",
                        "BEGIN",
                        "COMMIT",
                        "ROLLBACK",
                        "SAVEPOINT s",
                        "SAVEPOINT s",
                        "RELEASE s",
                        "ROLLBACK TO s"));
            case 8 -> upkeep();
            default -> add(search());
        }
    }

    private void upkeep() {
        switch (dice.below(8)) {
            case 0 ->
                add("INSERT INTO f(f) VALUES ('" + (erases ? "optimize" : dice.pick("optimize", "rebuild")) + "')");
            case 1 -> add("VACUUM");
            case 2 -> steps.add(Step.of("").as(Step.Kind.REOPEN));
            case 3 -> steps.add(Step.of(search(), Step.Match.ORDERED).as(Step.Kind.HOLD));
            case 4 -> steps.add(Step.of("").as(Step.Kind.RECHECK));
            default -> {
                // SQLite lists the terms of rows that were deleted by their rowid until it merges, and in FTS4 none
                // that are in memory.
                if (!erases) {
                    add(fts5 ? "SELECT 1" : "COMMIT");
                    add("SELECT * FROM terms"
                            + dice.maybe(
                                    2, " WHERE term " + dice.pick("=", ">", "<=") + " '" + dice.pick(WORDS) + "'"));
                }
            }
        }
    }

    private String write() {
        String table = external ? "docs" : "f";
        String conflict = external ? "" : erases ? " OR REPLACE" : dice.pick("", " OR REPLACE", " OR IGNORE");
        return switch (dice.below(8)) {
            case 0 -> "DELETE FROM " + table + " WHERE " + rows();
            case 1 ->
                "UPDATE " + table + " SET " + (erases ? "a = 'x', c = 'cat', " : "") + "b = " + text() + " WHERE "
                        + rows();
            case 2, 3 ->
                "INSERT" + conflict + " INTO " + table + "(rowid, a, b, c) VALUES "
                        + dice.some(3, () -> "(" + rowid() + ", " + dice.times(3, this::text) + ")");
            default ->
                "INSERT INTO " + table + "(a, b, c) VALUES "
                        + dice.some(4, () -> "(" + dice.times(3, this::text) + ")");
        };
    }

    /** SQLite's FTS4 may give row 0 twice. */
    private int rowid() {
        return fts5 ? dice.below(90) - 10 : 1 + dice.below(80);
    }

    private String rows() {
        return switch (dice.below(4)) {
            case 0 -> "rowid % 7 = " + dice.below(7);
            case 1 -> "rowid IN (" + dice.some(4, () -> String.valueOf(dice.below(80))) + ")";
            case 2 -> "rowid IN (SELECT rowid FROM f WHERE f MATCH 'dog bee ant')";
            default -> "rowid = " + dice.below(80);
        };
    }

    private String text() {
        return dice.oneIn(12)
                ? dice.pick("NULL", "''", "42", "'...'")
                : Stream.generate(() -> dice.pick(WORDS) + dice.pick(" ", " ", " ", " ", ", ", ". ", "-", ": "))
                        .limit(1 + dice.below(dice.oneIn(5) ? 60 : 8))
                        .collect(Collectors.joining("", "'", "'"));
    }

    private String search() {
        String query = dice.oneIn(12) ? mangled(expression(2)) : expression(dice.below(3));
        String condition = trigrams && dice.oneIn(3)
                ? dice.pick("a LIKE '%", "b GLOB '*") + dice.pick(WORDS) + dice.pick("%'", "*'", " _a%'", " [bc]*'")
                : dice.pick("f", "f", "f", "b") + " MATCH '" + query + "'";
        String range = dice.maybe(5, " AND rowid " + dice.pick("=", "<", ">=") + " " + dice.below(60));
        boolean hasInstances = condition.contains("MATCH") && hasSureInstances(query);
        boolean ranks = fts5 && hasInstances && dice.oneIn(2);
        String order = ranks ? dice.pick("rank", "bm25(f, 3, 0.5)") + ", rowid" : "rowid" + dice.maybe(3, " DESC");
        return "SELECT rowid" + (hasInstances ? ", " + function() : "") + " FROM f WHERE " + condition + range
                + " ORDER BY " + order + dice.maybe(2, " LIMIT " + (1 + dice.below(5)));
    }

    /** In a branch that does not match, and in FTS4's totals for a NEAR among other terms, what SQLite counts depends on how far its cursors got. */
    private boolean hasSureInstances(String query) {
        if (fts5) {
            boolean hasOr = query.contains(" OR ");
            return query.contains(" NOT ")
                    ? !hasOr && !query.contains("NEAR")
                    : !hasOr || !query.matches(".*([+:^]|NEAR).*") || query.matches("[^ ]+( OR [^ ]+)*");
        }
        String terms = query.replaceAll("\"[^\"]*\"", "p");
        return !terms.matches(".*(OR|NOT|NEAR).*")
                || terms.matches("[^ ]+(( OR [^ ]+)*| NOT [^ ]+)")
                || query.matches("[^ ]+( NEAR[^ ]* [^ ]+)+");
    }

    private String function() {
        int tokens = 1 + dice.below(12);
        if (!fts5) {
            return dice.pick(
                    "a",
                    "offsets(f)",
                    "matchinfo(f, 'pcxnal')",
                    "matchinfo(f, 'ybs')",
                    "snippet(f)",
                    "snippet(f, '[', ']', '~', " + (dice.below(4) - 1) + ", " + dice.maybe(3, "-") + tokens + ")");
        }
        return dice.pick(
                "a",
                "format('%.11g', rank)",
                "format('%.11g', bm25(f, 0.1, 7))",
                "highlight(f, " + dice.below(3) + ", '[', ']')",
                "snippet(f, " + (dice.below(4) - 1) + ", '[', ']', '~', " + tokens + ")");
    }

    private String expression(int depth) {
        if (depth == 0) {
            return dice.oneIn(4) ? near() : phrase(true) + dice.maybe(4, " " + phrase(true));
        }
        String both =
                expression(dice.below(depth)) + dice.pick(" AND ", " OR ", " OR ", " NOT ") + expression(depth - 1);
        return dice.oneIn(2) ? (fts5 ? dice.maybe(5, filter()) : "") + "(" + both + ")" : both;
    }

    private String near() {
        int distance = dice.below(5);
        return fts5
                ? "NEAR(" + phrase(false) + " " + phrase(false) + dice.maybe(3, " " + phrase(false))
                        + dice.maybe(2, ", " + distance) + ")"
                : phrase(false) + " NEAR" + dice.maybe(2, "/" + distance) + " " + phrase(false)
                        + dice.maybe(3, " NEAR/3 " + phrase(false));
    }

    private String phrase(boolean mayBeFiltered) {
        String start = mayBeFiltered ? dice.maybe(5, filter()) + dice.maybe(10, "^") : "";
        if (!dice.oneIn(5)) {
            return start + term();
        }
        return fts5 ? start + term() + " + " + term() : "\"" + term() + " " + term() + "\"";
    }

    private String term() {
        return dice.oneIn(6) ? dice.pick("b", "ca", "cat", "run", "é", "bea") + "*" : dice.pick(WORDS);
    }

    private String filter() {
        return fts5 ? dice.pick("a:", "b : ", "{a c}:", "-a:", "-{b c}:") : dice.pick("a:", "b:");
    }

    private String mangled(String query) {
        int at = dice.below(query.length());
        String noise = dice.pick(
                "", "(", ")", "\"", "*", ":", "-", "^", "+", ",", "{", " NEAR", " OR ", " NOT ", "/", ".", "\"\"");
        return query.substring(0, at) + noise + query.substring(Math.min(query.length(), at + dice.below(3)));
    }
}
