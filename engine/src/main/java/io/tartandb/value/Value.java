package io.tartandb.value;

import io.tartandb.value.text.Utf8;
import org.jspecify.annotations.Nullable;

/** An immutable SQL value. The {@code as} methods convert as SQL's {@code CAST} does, and never fail. */
public sealed interface Value permits NullValue, IntegerValue, RealValue, TextValue, BlobValue {
    /** SQL's NULL. */
    @SuppressWarnings("ClassInitializationDeadlock") // Nothing else can start NullValue's initialisation.
    Value NULL = NullValue.INSTANCE;

    static Value of(long value) {
        return new IntegerValue(value);
    }

    /** A real, or NULL for NaN, which SQL does not have. */
    static Value of(double value) {
        return Double.isNaN(value) ? NULL : new RealValue(value);
    }

    /** The integer 1 or 0. */
    static Value of(boolean value) {
        return value ? IntegerValue.ONE : IntegerValue.ZERO;
    }

    static Value of(@Nullable String text) {
        return text == null ? NULL : new TextValue(text, false, null);
    }

    /** A blob that shares the array, which must not change afterwards. */
    static Value of(byte @Nullable [] bytes) {
        return bytes == null ? NULL : new BlobValue(bytes, null);
    }

    StorageClass storageClass();

    default boolean isNull() {
        return this == NULL;
    }

    /** The value as an integer: reals are truncated, text gives its leading digits, and NULL gives 0. */
    long asLong();

    /** The value as a real: text gives its leading number, and NULL gives 0. */
    double asDouble();

    /** The value as text; NULL gives the empty string. */
    String asText();

    /** A blob's own array, which must not be changed, or the UTF-8 bytes of {@link #asText}. */
    default byte[] asBytes() {
        return Utf8.encode(asText());
    }

    /** The value as a {@code Long}, {@code Double}, {@code String}, {@code byte[]} or null. */
    @Nullable
    Object asObject();
}
