package io.tartandb.function.scalar;

import io.tartandb.function.ScalarFunction.Body;
import io.tartandb.value.BlobValue;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.text.Characters;

/** length. */
final class Length implements Body {
    @Override
    public Value apply(Value[] arguments) {
        Value value = arguments[0];
        if (value.isNull()) {
            return value;
        }
        if (value instanceof BlobValue) {
            return Value.of(LargeContent.lengthOf(value));
        }
        LargeContent large = LargeContent.of(value);
        return Value.of(
                large != null ? large.characters() : Characters.countClusters(Characters.beforeNul(value.asText())));
    }
}
