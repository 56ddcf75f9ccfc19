package io.tartandb.search.rtree;

import static io.tartandb.function.Definitions.invalid;
import static java.util.Objects.requireNonNull;

import io.tartandb.function.rtree.NodeFormat;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.sql.parser.SqlText;
import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.List;

/** An R*Tree's columns: the id, a minimum and a maximum for each dimension, and then the auxiliary ones. */
record Columns(List<String> names, NodeFormat format) {
    static final int ID = 0;
    static final int FIRST_COORDINATE = 1;

    private static final int MAX_COLUMNS = 100;

    /** Each argument starts with a column's name, after a plus sign if it is auxiliary. The rest of it means nothing. */
    static Columns parse(List<String> arguments, boolean integers) {
        List<String> names = new ArrayList<>();
        int coordinates = 0;
        for (String argument : arguments) {
            boolean auxiliary = !names.isEmpty() && argument.startsWith("+");
            if (!auxiliary && !names.isEmpty() && ++coordinates < names.size()) {
                throw invalid("Auxiliary rtree columns must be last");
            }
            names.add(nameAtStartOf(auxiliary ? argument.substring(1) : argument));
        }
        if (coordinates < 2) {
            throw invalid("Too few columns for an rtree table");
        }
        if (coordinates > 2 * NodeFormat.MAX_DIMENSIONS || names.size() > MAX_COLUMNS) {
            throw invalid("Too many columns for an rtree table");
        }
        if (coordinates % 2 != 0) {
            throw invalid("Wrong number of columns for an rtree table");
        }
        return new Columns(names, new NodeFormat(coordinates / 2, integers));
    }

    private static String nameAtStartOf(String argument) {
        String sql = "CREATE TABLE t(" + SqlText.firstToken(argument) + ")";
        return ((Definition.CreateTable) requireNonNull(SqlParser.parse(sql)).command())
                .columns()
                .get(0)
                .name()
                .text();
    }

    int firstAuxiliary() {
        return FIRST_COORDINATE + format.coordinates();
    }

    int auxiliaryCount() {
        return names.size() - firstAuxiliary();
    }

    boolean isId(int position) {
        return position == ID || position == names.size();
    }

    boolean isCoordinate(int position) {
        return position >= FIRST_COORDINATE && position < firstAuxiliary();
    }

    /** What is stored for a coordinate. A float is rounded outwards, so that the stored box holds the given one. */
    double toStored(Value given, int coordinate) {
        double exact = given.asDouble();
        if (format.integers()) {
            return (int) exact;
        }
        float nearest = (float) exact;
        if (coordinate % 2 == 0) {
            return nearest > exact ? Math.nextDown(nearest) : nearest;
        }
        return nearest < exact ? Math.nextUp(nearest) : nearest;
    }

    Value toValue(double coordinate) {
        return format.integers() ? Value.of((long) coordinate) : Value.of(coordinate);
    }
}
