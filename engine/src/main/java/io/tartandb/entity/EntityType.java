package io.tartandb.entity;

import io.tartandb.Rows;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns the instances of one record class into rows, and back. */
final class EntityType<E extends Record> {
    static final String ID = "id";
    private static final Set<Class<?>> ID_TYPES = Set.of(UUID.class, Long.class);

    private final Class<E> type;
    private final List<Field> fields;
    private final Constructor<E> constructor;

    EntityType(Class<E> type) {
        this.type = type;
        if (!type.isRecord()) {
            throw unfit("it is not a record");
        }
        RecordComponent[] components = type.getRecordComponents();
        this.fields = Arrays.stream(components).map(this::fieldOf).toList();
        if (fields.stream()
                .noneMatch(field -> field.name().equals(ID)
                        && ID_TYPES.contains(field.type().boxed()))) {
            throw unfit("it has no field UUID id or long id");
        }
        try {
            this.constructor = opened(type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new)));
        } catch (NoSuchMethodException e) {
            throw unfit("it has no canonical constructor");
        }
    }

    private Field fieldOf(RecordComponent component) {
        FieldType stored = FieldType.find(component.getGenericType());
        if (stored == null) {
            throw unfit("field " + component.getName() + " is a "
                    + component.getGenericType().getTypeName() + ", which cannot be stored");
        }
        if (Set.of("row_start", "row_end").contains(component.getName().toLowerCase(Locale.ROOT))) {
            throw unfit(component.getName() + " is a column of its history");
        }
        return new Field(component, opened(component.getAccessor()), stored);
    }

    private <T extends AccessibleObject> T opened(T member) {
        if (!member.trySetAccessible()) {
            throw unfit("its module does not open " + type.getPackageName() + " to io.tartandb");
        }
        return member;
    }

    private TartanException unfit(String reason) {
        return new TartanException(ErrorCode.MISUSE, type.getSimpleName() + " cannot be an entity: " + reason);
    }

    List<Field> fields() {
        return fields;
    }

    Field field(String name) {
        for (Field field : fields) {
            if (field.name().equals(name)) {
                return field;
            }
        }
        throw new TartanException(ErrorCode.NO_SUCH_COLUMN, this + " has no field " + name);
    }

    /** The values of the fields, in order. */
    Object[] toRow(E entity) {
        Object[] row = new Object[fields.size()];
        for (int i = 0; i < row.length; i++) {
            row[i] = fields.get(i).write(valueOf(fields.get(i), entity));
        }
        return row;
    }

    @Nullable
    Object valueOf(Field field, E entity) {
        try {
            return field.accessor().invoke(entity);
        } catch (ReflectiveOperationException e) {
            throw failure("read", e);
        }
    }

    /** The entity in the first columns of the current row. */
    E fromRow(Rows rows) {
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = fields.get(i).read(rows.get(i));
        }
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw failure("make", e);
        }
    }

    private TartanException failure(String verb, ReflectiveOperationException e) {
        return new TartanException(
                ErrorCode.INVALID_ARGUMENT, "cannot " + verb + " a " + this + ": " + e.getCause(), e.getCause());
    }

    @Override
    public String toString() {
        return type.getSimpleName();
    }
}
