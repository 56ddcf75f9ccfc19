package io.tartandb.function.scalar;

import static io.tartandb.function.Oracle.compare;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.tartandb.durability.Sql;
import io.tartandb.function.Calls;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.text.Utf8;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScalarFunctionsTest {
    private final Calls calls = new Calls();

    @Test
    void functionsOfOneValueAgree() throws SQLException {
        String[] names = """
                abs sign square ceil ceiling floor trunc round length octet_length lower upper trim ltrim rtrim hex \
                unhex unicode quote unistr_quote typeof""".split(" ");
        compare("one value", 1000, (oracle, samples) -> {
            Value value = samples.any();
            Stream.of(names).forEach(name -> oracle.call(name, value));
        });
    }

    @Test
    void functionsOfSeveralValuesAgree() throws SQLException {
        compare("several values", 2000, (oracle, samples) -> {
            Value text = samples.mostly(Value.of(samples.oddText()));
            Value part =
                    samples.mostly(Value.of(Utf8.rejoin(samples.join(2, "a", "A", " ", "é", "😀", "\uDCA9", "\0"))));
            oracle.call(samples.pick("trim", "ltrim", "rtrim"), text, part);
            oracle.call("instr", text, part);
            oracle.call("replace", text, part, samples.any());
            oracle.call("substr", samples.any(), samples.mostly(samples.small()));
            oracle.call("substring", text, samples.mostly(samples.small()), samples.mostly(samples.small()));
            oracle.call("round", samples.mostly(Value.of(samples.real())), samples.mostly(Value.of(samples.below(20))));
            oracle.call(samples.pick("min", "max", "concat", "concat_ws"), samples.several(2, 4, samples::any));
            oracle.call(samples.pick("min", "max", "nullif"), Value.of(1), samples.mostly(Value.of(1.0)));
            oracle.call("char", samples.several(0, 3, samples::any));
            oracle.call("zeroblob", samples.small());
            oracle.call("unhex", Value.of(samples.join(5, "4", "4a", "Ff", " ", "é", "\0")), part);
            oracle.call(
                    "unistr",
                    Value.of(samples.join(4, "\\", "\\u", "\\U00", "\\+", "00", "00e9", "d83d", "01F600", "é")));
        });
    }

    @Test
    void mathematicsAgrees() throws SQLException {
        String[] names = """
                acos acosh asin asinh atan atanh cos cosh cot coth degrees exp ln log log10 log2 radians sin sinh sqrt \
                tan tanh""".split(" ");
        compare("mathematics", 4000, (oracle, samples) -> {
            Supplier<Value> number =
                    () -> samples.oneIn(2) ? samples.any() : Value.of((samples.below(600) - 200) / 100.0);
            oracle.callRoughly(samples.pick(names), number.get());
            oracle.callRoughly(samples.pick("pow", "power", "mod", "log", "atan2", "atn2"), number.get(), number.get());
        });
        assertEquals(Value.of(29.0), calls.scalar("log2", Value.of(1 << 29)));
        assertEquals(Value.of(3.0), calls.scalar("log", Value.of(1000)));
    }

    @Test
    void printfAgrees() throws SQLException {
        compare("printf", 20_000, (oracle, samples) -> {
            String format = samples.pick("", "é") + "%" + samples.join(3, "-", "+", " ", "#", "!", "0", ",")
                    + samples.pick("", "", "1", "7", "25", "*")
                    + samples.pick("", "", ".", ".0", ".1", ".2", ".5", ".16", ".17", ".25", ".*")
                    + samples.pick("", "", "", "", "l", "ll")
                    + samples.pick("d i u x X o p r f f f e E g g G s z q Q w c j J % n y -".split(" "))
                    + samples.pick("", "|", "%", "%s");
            List<Value> arguments = new ArrayList<>(List.of(Value.of(format)));
            format.chars().filter(c -> c == '*').forEach(star -> arguments.add(samples.small()));
            // Where these conversions cut or pad text that is not UTF-8, SQLite's counts differ among themselves.
            boolean validOnly = format.matches(".*[cjJ].*");
            Value other =
                    validOnly && !samples.oneIn(9) ? Value.of(samples.text()) : validOnly ? Value.NULL : samples.any();
            arguments.add(samples.oneIn(3) ? Value.of(samples.real()) : other);
            oracle.call("printf", arguments.toArray(Value[]::new));
        });
    }

    @Test
    void likeAndGlobAgree() throws SQLException {
        compare("patterns", 8000, (oracle, samples) -> {
            Value text = samples.mostly(
                    Value.of(Utf8.rejoin(samples.join(4, "a", "b", "A", "é", "😀", "%", "-", "]", "\0"))));
            Value like = samples.mostly(Value.of(samples.join(4, "a", "B", "é", "😀", "%", "%", "_", "\\")));
            oracle.call("like", like, text);
            oracle.call("like", like, text, samples.mostly(Value.of(samples.pick("\\", "%", "_", "a", "é"))));
            String glob = samples.join(5, "a", "b", "é", "*", "*", "?", "[", "[^", "]", "-", "[a-é]", "[]-a]");
            oracle.call("glob", samples.mostly(Value.of(glob)), text);
        });
    }

    @Test
    void theExtrasOfSqliteJdbcAgree() throws SQLException {
        compare("extras", 2000, (oracle, samples) -> {
            Value text = samples.oneIn(10) ? Value.NULL : Value.of(samples.text());
            Value part = Value.of(samples.join(2, "a", "é", "😀", " "));
            oracle.call(samples.pick("reverse", "proper"), text);
            oracle.call(samples.pick("leftstr", "rightstr"), text, Value.of(samples.below(8)));
            oracle.call(samples.pick("padl", "padc", "padr"), text, samples.small());
            // For a count of 0, sqlite-jdbc gives whatever was in the memory that it allocated.
            oracle.call("replicate", text, Value.of(samples.oneIn(4) ? -1 : 1 + samples.below(7)));
            oracle.call("charindex", part, text, samples.small());
            oracle.call("strfilter", text, part);
        });
        assertEquals(Value.of(""), calls.scalar("replicate", Value.of("ab"), Value.of(0)));
    }

    @Test
    void hugeResultsAreRefusedBeforeTheyAreBuilt() {
        Value huge = Value.of(2_000_000_000);
        Value long1 = Value.of("a".repeat(100_000));
        List<Runnable> attempts = List.of(
                () -> calls.scalar("zeroblob", huge),
                () -> calls.scalar("randomblob", huge),
                () -> calls.scalar("padl", long1, huge),
                () -> calls.scalar("replicate", long1, huge),
                () -> calls.scalar("replace", long1, Value.of("a"), long1),
                () -> calls.onText("printf", "%2000000000d"),
                () -> calls.onText("printf", "%.2000000000d"),
                () -> calls.onText("printf", "%.2000000000c", "x"));
        for (Runnable attempt : attempts) {
            assertEquals(
                    ErrorCode.TOO_BIG,
                    assertThrows(TartanException.class, attempt::run).code());
        }
    }

    @Test
    void regexpSearchesAndReportsItsFailures() {
        assertEquals(Value.of(1), calls.onText("regexp", "b+c$", "abbc"));
        assertEquals(Value.of(0), calls.onText("regexp", "^b", "abbc"));
        assertEquals(Value.NULL, calls.scalar("regexp", Value.of("a"), Value.NULL));
        assertEquals(ErrorCode.INVALID_ARGUMENT, regexpFailure("(", "a"));
        assertEquals(ErrorCode.INVALID_ARGUMENT, regexpFailure("(".repeat(200_000), "a"));
        assertEquals(ErrorCode.LIMIT_EXCEEDED, regexpFailure("(a|b)*c", "ab".repeat(500_000)));
        assertEquals(ErrorCode.LIMIT_EXCEEDED, regexpFailure("(.*a){30}b", "a".repeat(60)));
        Sql.assertFails(
                ErrorCode.LIMIT_EXCEEDED, () -> calls.onText("regexp_extract", "ab".repeat(500_000), "(a|b)*c"));
    }

    private ErrorCode regexpFailure(String pattern, String text) {
        return assertThrows(TartanException.class, () -> calls.onText("regexp", pattern, text))
                .code();
    }

    @Test
    void functionsSeeTheirConnectionAndCollation() {
        assertEquals(Value.of(7), calls.scalar("last_insert_rowid"));
        assertEquals(Value.of(2), calls.scalar("changes"));
        assertEquals(Value.of(5), calls.scalar("total_changes"));
        assertEquals(3, calls.scalar("randomblob", Value.of(3)).asBytes().length);
        assertNotEquals(calls.scalar("random"), calls.scalar("random"));
        Value[] letters = {Value.of("a"), Value.of("B")};
        assertEquals(letters[1], calls.body("max", 2, Collation.NOCASE, false).apply(letters));
        assertEquals(letters[0], calls.scalar("max", letters));
    }
}
