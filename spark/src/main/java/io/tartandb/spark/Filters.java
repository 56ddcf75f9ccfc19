package io.tartandb.spark;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.spark.sql.connector.expressions.Expression;
import org.apache.spark.sql.connector.expressions.Literal;
import org.apache.spark.sql.connector.expressions.filter.Predicate;
import org.apache.spark.unsafe.types.UTF8String;

/** Writes Spark's predicates as SQL that is true, false or NULL for the same rows, given values that fit. */
record Filters(FileTable table) {
    /** Empty if the predicate is to be left to Spark. */
    Optional<Sql> translate(Expression expression) {
        if (!(expression instanceof Predicate predicate)) {
            return Optional.empty();
        }
        List<Expression> operands = List.of(predicate.children());
        String name = predicate.name();
        return switch (name) {
            case "AND", "OR" ->
                all(operands, this::translate)
                        .map(parts -> Sql.join(" " + name + " ", parts).between("(", ")"));
            case "NOT" -> translate(operands.get(0)).map(sql -> sql.between("NOT (", ")"));
            case "IS_NULL" -> testNull(operands, "IS NULL");
            case "IS_NOT_NULL" -> testNull(operands, "IS NOT NULL");
            case "=", "<>", "<", "<=", ">", ">=" -> compare(operands, name);
            case "<=>" -> compare(operands, "IS");
            case "IN" -> operands.size() > 1 ? compare(operands, "IN") : Optional.empty();
            case "STARTS_WITH" -> search(operands, "= 1");
            case "CONTAINS" -> search(operands, "> 0");
            default -> Optional.empty();
        };
    }

    private Optional<Sql> testNull(List<Expression> operands, String test) {
        return table.pushableColumn(operands.get(0)).map(column -> Sql.of(column.sql() + " " + test));
    }

    private Optional<Sql> compare(List<Expression> operands, String operator) {
        return table.pushableColumn(operands.get(0))
                .flatMap(column -> constants(operands, column)
                        .map(values -> values.between(column.operand() + " " + operator + " (", ")")));
    }

    /** Searches bytes, as Spark does. LIKE would ignore case, and both it and GLOB would stop at a NUL. */
    private Optional<Sql> search(List<Expression> operands, String test) {
        return table.pushableColumn(operands.get(0))
                .flatMap(column -> constants(operands, column)
                        .map(value -> value.between("instr(" + column.bytes() + ", CAST(", " AS BLOB)) " + test)));
    }

    /** The operands after the first. */
    private static Optional<Sql> constants(List<Expression> operands, FileColumn column) {
        return all(operands.subList(1, operands.size()), operand -> constant(operand, column))
                .map(values -> Sql.join(", ", values));
    }

    private static Optional<Sql> constant(Expression expression, FileColumn column) {
        if (!(expression instanceof Literal<?> literal)
                || !literal.dataType().equals(column.type().sparkType())) {
            return Optional.empty();
        }
        Object value = literal.value();
        if (value instanceof UTF8String text) {
            return text.isValid() ? Optional.of(Sql.of("?", text.toString())) : Optional.empty();
        }
        // NaN is the greatest double in Spark, and NULL in Tartan.
        return value instanceof Double real && real.isNaN() ? Optional.empty() : Optional.of(Sql.of("?", value));
    }

    private static Optional<List<Sql>> all(List<Expression> operands, Function<Expression, Optional<Sql>> translation) {
        List<Sql> parts =
                operands.stream().map(translation).flatMap(Optional::stream).toList();
        return parts.size() == operands.size() ? Optional.of(parts) : Optional.empty();
    }
}
