package io.tartandb.entity;

import io.tartandb.Script;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import org.jspecify.annotations.Nullable;

/** One component of a record, and the column of the same name. */
record Field(RecordComponent component, Method accessor, FieldType type) {
    String name() {
        return component.getName();
    }

    String column() {
        return Script.quoteName(name());
    }

    /** Rows from before a primitive field was added hold its zero. */
    String definition() {
        String constraint = name().equals(EntityType.ID)
                ? " PRIMARY KEY"
                : component.getType().isPrimitive() ? " DEFAULT 0" : "";
        return column() + " " + type.declared() + constraint;
    }

    Value write(@Nullable Object given) {
        if (given == null) {
            return Value.NULL;
        }
        Value value;
        try {
            value = type.write().apply(given instanceof Integer small ? widen(small) : given);
        } catch (RuntimeException e) {
            throw misfit(given + " (" + given.getClass().getSimpleName() + ")", e);
        }
        if (value.isNull()) {
            throw misfit(given, null);
        }
        return value;
    }

    /** Lets a filter say 1 where the field would have 1L or 1.0. */
    private Object widen(Integer number) {
        if (type.boxed() == Long.class) {
            return number.longValue();
        }
        return type.boxed() == Double.class ? (Object) number.doubleValue() : number;
    }

    @Nullable
    Object read(Value value) {
        if (value.isNull() && !component.getType().isPrimitive()) {
            return null;
        }
        if (value.storageClass() != type.stored()) {
            throw misfit(value, null);
        }
        try {
            return type.read().apply(value);
        } catch (RuntimeException e) {
            throw misfit(value, e);
        }
    }

    private TartanException misfit(Object value, @Nullable Throwable cause) {
        return new TartanException(ErrorCode.TYPE_MISMATCH, value + " does not fit " + this, cause);
    }

    @Override
    public String toString() {
        return component.getType().getSimpleName() + " "
                + component.getDeclaringRecord().getSimpleName() + "." + name();
    }
}
