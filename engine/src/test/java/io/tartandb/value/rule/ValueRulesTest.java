package io.tartandb.value.rule;

import static io.tartandb.function.Oracle.parameter;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.tartandb.Seed;
import io.tartandb.function.Oracle;
import io.tartandb.function.Samples;
import io.tartandb.value.Value;
import java.sql.SQLException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ValueRulesTest {
    private static final Map<Arithmetic, String> OPERATORS = new EnumMap<>(Map.of(
            Arithmetic.ADD, "+",
            Arithmetic.SUBTRACT, "-",
            Arithmetic.MULTIPLY, "*",
            Arithmetic.DIVIDE, "/",
            Arithmetic.REMAINDER, "%",
            Arithmetic.BIT_AND, "&",
            Arithmetic.BIT_OR, "|",
            Arithmetic.SHIFT_LEFT, "<<",
            Arithmetic.SHIFT_RIGHT, ">>",
            Arithmetic.CONCATENATE, "||"));
    private static final List<Affinity> DECLARABLE =
            List.of(Affinity.BLOB, Affinity.TEXT, Affinity.NUMERIC, Affinity.INTEGER, Affinity.REAL);

    @Test
    void realsAreWrittenAndReadAsInSqlite() throws SQLException {
        Samples samples = new Samples("reals");
        try (Oracle oracle = new Oracle()) {
            for (int i = 0; i < Seed.rounds(20_000); i++) {
                Value real = Value.of(samples.real());
                oracle.expression("CAST(?1 AS TEXT)", () -> Affinity.TEXT.cast(real), real);
                Value text = Value.of(samples.numericText());
                oracle.expression("CAST(?1 AS REAL)", () -> Affinity.REAL.cast(text), text);
            }
        }
    }

    @Test
    void castsAndTruthAgree() throws SQLException {
        Samples samples = new Samples("casts");
        try (Oracle oracle = new Oracle()) {
            for (int i = 0; i < Seed.rounds(4000); i++) {
                Value value = samples.any();
                String operand = parameter(0, value);
                for (Affinity affinity : DECLARABLE) {
                    oracle.expression("CAST(" + operand + " AS " + affinity + ")", () -> affinity.cast(value), value);
                }
                oracle.expression(operand + " IS TRUE", () -> Value.of(Numbers.isTrue(value)), value);
                oracle.expression(operand + " IS FALSE", () -> Value.of(Numbers.isFalse(value)), value);
            }
        }
    }

    @Test
    void storingAgrees() throws SQLException {
        Samples samples = new Samples("storing");
        try (Oracle oracle = new Oracle()) {
            oracle.execute("CREATE TABLE t (a BLOB, b TEXT, c NUMERIC, d INTEGER, e REAL)");
            for (int i = 0; i < Seed.rounds(5000); i++) {
                Value value = samples.any();
                String operands = ("," + parameter(0, value)).repeat(DECLARABLE.size());
                oracle.execute("REPLACE INTO t (rowid, a, b, c, d, e) VALUES (1" + operands + ")", value);
                Value[] stored = DECLARABLE.stream()
                        .map(affinity -> affinity.apply(value))
                        .toArray(Value[]::new);
                oracle.query(List.of("a", "b", "c", "d", "e"), "FROM t", () -> List.<Value[]>of(stored));
            }
        }
    }

    @Test
    void operatorsAgree() throws SQLException {
        Samples samples = new Samples("operators");
        try (Oracle oracle = new Oracle()) {
            for (int i = 0; i < Seed.rounds(3000); i++) {
                Value a = samples.any();
                Value b = samples.any();
                OPERATORS.forEach((operator, symbol) -> oracle.expression(
                        parameter(0, a) + symbol + parameter(1, b), () -> operator.apply(a, b), a, b));
            }
        }
    }

    @Test
    void comparisonsAgreeAndEqualValuesHashAlike() throws SQLException {
        Samples samples = new Samples("comparisons");
        List<Comparison> comparisons = List.of(Comparison.values());
        try (Oracle oracle = new Oracle()) {
            for (int i = 0; i < Seed.rounds(10_000); i++) {
                Value a = samples.any();
                Value b = switch (samples.below(4)) {
                    case 0 -> DECLARABLE.get(samples.below(5)).cast(a);
                    case 1 -> Value.of(samples.damage(a.asText(), " ", "a", "A", "\0", "é"));
                    default -> samples.any();
                };
                Collation collation = List.of(Collation.BINARY, Collation.NOCASE, Collation.RTRIM)
                        .get(samples.below(3));
                Comparison comparison = comparisons.get(samples.below(comparisons.size()));
                String sql =
                        parameter(0, a) + " " + comparison.symbol() + " " + parameter(1, b) + " COLLATE " + collation;
                oracle.expression(sql, () -> comparison.apply(a, b, collation), a, b);
                assertEquals(Ordering.compare(a, b, collation) == 0, Ordering.same(a, b, collation));
                if (Ordering.same(a, b, collation)) {
                    assertEquals(Ordering.hash(a, collation), Ordering.hash(b, collation));
                }
            }
        }
    }
}
