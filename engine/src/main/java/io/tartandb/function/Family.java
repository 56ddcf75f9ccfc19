package io.tartandb.function;

import io.tartandb.function.aggregate.AggregateFunctions;
import io.tartandb.function.aggregate.choice.ChoiceFunctions;
import io.tartandb.function.aggregate.quantile.QuantileFunctions;
import io.tartandb.function.aggregate.statistics.StatisticalFunctions;
import io.tartandb.function.date.DateFunctions;
import io.tartandb.function.json.JsonFunctions;
import io.tartandb.function.rtree.RTreeFunctions;
import io.tartandb.function.scalar.EncodingFunctions;
import io.tartandb.function.scalar.GeneralFunctions;
import io.tartandb.function.scalar.LayoutFunctions;
import io.tartandb.function.scalar.MathFunctions;
import io.tartandb.function.scalar.NumberFunctions;
import io.tartandb.function.scalar.OperatorFunctions;
import io.tartandb.function.scalar.PatternFunctions;
import io.tartandb.function.scalar.TextFunctions;
import io.tartandb.function.text.SearchFunctions;
import io.tartandb.function.text.StringFunctions;
import io.tartandb.function.timestamp.TimestampFunctions;
import io.tartandb.function.vector.VectorFunctions;
import java.util.List;

/**
 * The index of the built-in functions. A family's class is loaded, and a function's code linked, only when a statement
 * names it: defining them all at once would take longer than the rest of opening a database.
 *
 * <p>A family is known by its {@code NAMES}. That is a constant, which the compiler copies here, so reading it loads nothing.
 */
final class Family {
    static final List<Family> ALL = List.of(
            new Family(TextFunctions.NAMES),
            new Family(EncodingFunctions.NAMES),
            new Family(LayoutFunctions.NAMES),
            new Family(PatternFunctions.NAMES),
            new Family(OperatorFunctions.NAMES),
            new Family(NumberFunctions.NAMES),
            new Family(MathFunctions.NAMES),
            new Family(GeneralFunctions.NAMES),
            new Family(AggregateFunctions.NAMES),
            new Family(ChoiceFunctions.NAMES),
            new Family(QuantileFunctions.NAMES),
            new Family(StatisticalFunctions.NAMES),
            new Family(DateFunctions.NAMES),
            new Family(StringFunctions.NAMES),
            new Family(SearchFunctions.NAMES),
            new Family(TimestampFunctions.NAMES),
            new Family(VectorFunctions.NAMES),
            new Family(RTreeFunctions.NAMES),
            new Family(JsonFunctions.NAMES),
            new Family(JsonFunctions.BINARY_NAMES));

    private final String key;
    private final List<String> names;

    private Family(String key) {
        this.key = key;
        this.names = List.of(key.split(" "));
    }

    List<String> names() {
        return names;
    }

    /** Makes the function that has one of the {@link #names}. */
    SqlFunction define(String name) {
        return switch (key) {
            case TextFunctions.NAMES -> TextFunctions.define(name);
            case EncodingFunctions.NAMES -> EncodingFunctions.define(name);
            case LayoutFunctions.NAMES -> LayoutFunctions.define(name);
            case PatternFunctions.NAMES -> PatternFunctions.define(name);
            case OperatorFunctions.NAMES -> OperatorFunctions.define(name);
            case NumberFunctions.NAMES -> NumberFunctions.define(name);
            case MathFunctions.NAMES -> MathFunctions.define(name);
            case GeneralFunctions.NAMES -> GeneralFunctions.define(name);
            case AggregateFunctions.NAMES -> AggregateFunctions.define(name);
            case ChoiceFunctions.NAMES -> ChoiceFunctions.define(name);
            case QuantileFunctions.NAMES -> QuantileFunctions.define(name);
            case StatisticalFunctions.NAMES -> StatisticalFunctions.define(name);
            case DateFunctions.NAMES -> DateFunctions.define(name);
            case SearchFunctions.NAMES -> SearchFunctions.define(name);
            case StringFunctions.NAMES -> StringFunctions.define(name);
            case TimestampFunctions.NAMES -> TimestampFunctions.define(name);
            case VectorFunctions.NAMES -> VectorFunctions.define(name);
            case RTreeFunctions.NAMES -> RTreeFunctions.define(name);
            case JsonFunctions.NAMES -> JsonFunctions.define(name);
            case JsonFunctions.BINARY_NAMES -> JsonFunctions.defineBinary(name);
            default -> throw new IllegalArgumentException(name);
        };
    }
}
