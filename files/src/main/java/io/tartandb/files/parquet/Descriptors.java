package io.tartandb.files.parquet;

import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Types;

/** Describes a column of a file's footer in the terms that the library's encoders and decoders take. */
final class Descriptors {
    private Descriptors() {}

    static PrimitiveType typeOf(SchemaElement element) {
        PrimitiveTypeName name = switch (element.getType()) {
            case BYTE_ARRAY -> PrimitiveTypeName.BINARY;
            default -> PrimitiveTypeName.valueOf(element.getType().name());
        };
        Types.PrimitiveBuilder<PrimitiveType> type = Types.optional(name).length(element.getType_length());
        // Of the logical types that are written, only this one changes the order of a chunk's least and greatest value.
        if (name == PrimitiveTypeName.FIXED_LEN_BYTE_ARRAY
                && element.getPrecision() > 0
                && element.getScale() <= element.getPrecision()) {
            type.as(LogicalTypeAnnotation.decimalType(element.getScale(), element.getPrecision()));
        }
        return type.named(element.getName());
    }
}
