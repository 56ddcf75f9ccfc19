package io.tartandb.cli.assist;

import io.tartandb.Script;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that SQL itself gives a meaning. */
public final class SqlWords {
    /** Those that most statements are made of. */
    private static final List<String> COMMON_KEYWORDS = words("""
            ADD ALL ALTER ANALYZE AND AS ASC AUTOINCREMENT BEGIN BETWEEN BY CASCADE CASE CAST CHECK COLLATE COLUMN COMMIT
            CONFLICT CONSTRAINT CREATE CROSS DEFAULT DELETE DESC DISTINCT DROP ELSE END EXCEPT EXISTS EXPLAIN FILTER
            FOREIGN FROM FULL GLOB GROUP HAVING IF IGNORE IN INDEX INNER INSERT INTERSECT INTO IS JOIN KEY LEFT LIKE LIMIT
            NOT NOTHING NULL OFFSET ON OR ORDER OUTER OVER PARTITION PLAN PRAGMA PRIMARY QUERY RECURSIVE REFERENCES RELEASE
            RENAME REPLACE RETURNING RIGHT ROLLBACK SAVEPOINT SELECT SET TABLE TEMP THEN TO TRANSACTION TRIGGER UNION UNIQUE
            UPDATE USING VACUUM VALUES VIEW WHEN WHERE WINDOW WITH WITHOUT""");

    private static final List<String> RARE_KEYWORDS = words("""
            ABORT ACTION AFTER ALWAYS ATTACH BEFORE CURRENT CURRENT_DATE CURRENT_TIME CURRENT_TIMESTAMP DATABASE DEFERRABLE
            DEFERRED DETACH DO EACH ESCAPE EXCLUDE EXCLUSIVE FAIL FIRST FOLLOWING FOR GENERATED GROUPS IMMEDIATE INDEXED
            INITIALLY INSTEAD ISNULL LAST MATCH MATERIALIZED NATURAL NO NOTNULL NULLS OF OTHERS PRECEDING RAISE RANGE REGEXP
            REINDEX RESTRICT ROW ROWS TEMPORARY TIES UNBOUNDED VIRTUAL""");

    /** Pairs of words that have a meaning together, though either may be a name elsewhere and needs no quotes. */
    private static final List<String> PHRASES = List.of(
            "AS OF",
            "BEFORE SYSTEM_TIME",
            "CHANGE FEED",
            "DELETE CHANGES",
            "DELETE HISTORY",
            "FOR SYSTEM_TIME",
            "INSERT HISTORY",
            "SYSTEM VERSIONING",
            "USING BTREE",
            "USING COLUMNAR",
            "USING HASH",
            "USING VECTOR",
            "WITHOUT ROWID");

    /** The keywords that are worth offering. */
    static final List<String> OFFERED_KEYWORDS = Stream.concat(
                    COMMON_KEYWORDS.stream(), PHRASES.stream().flatMap(phrase -> words(phrase).stream()))
            .distinct()
            .sorted()
            .toList();

    static final List<String> COMMON_FUNCTIONS = words("""
            abs avg ceil char coalesce concat concat_ws count date datetime dense_rank first_value floor format
            group_concat hex ifnull iif instr json json_array json_each json_extract json_group_array json_group_object
            json_object json_set julianday lag last_value lead length lower ltrim max min ntile nullif power printf quote
            random rank replace round row_number rtrim sign sqrt strftime string_agg substr sum time total trim typeof
            unicode unixepoch upper""");

    private static final Set<String> KEYWORDS =
            Stream.concat(COMMON_KEYWORDS.stream(), RARE_KEYWORDS.stream()).collect(Collectors.toSet());
    private static final Map<String, List<String>> FOLLOWING = PHRASES.stream()
            .map(SqlWords::words)
            .collect(Collectors.groupingBy(
                    pair -> pair.get(0), Collectors.mapping(pair -> pair.get(1), Collectors.toList())));
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_]\\w*");

    private SqlWords() {}

    private static List<String> words(String text) {
        return List.of(text.split("\\s+"));
    }

    static boolean isKeyword(String word) {
        return KEYWORDS.contains(word.toUpperCase(Locale.ROOT));
    }

    /** The words that make a phrase with this one before them. */
    static List<String> following(String word) {
        return FOLLOWING.getOrDefault(word.toUpperCase(Locale.ROOT), List.of());
    }

    public static String quoteIfNeeded(String name) {
        return PLAIN_NAME.matcher(name).matches() && !isKeyword(name) ? name : Script.quoteName(name);
    }
}
