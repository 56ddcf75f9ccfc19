package io.tartandb.value.json;

import io.tartandb.value.BlobValue;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.text.Ascii;
import org.jspecify.annotations.Nullable;

/** How SQL values become JSON. An instance remembers the last document of one call site. */
public final class Documents {
    private Value lastArgument = Value.NULL;
    private @Nullable Element lastDocument;

    public Element read(Value given) {
        Value argument = LargeContent.loaded(given);
        if (lastDocument == null || !argument.equals(lastArgument)) {
            lastDocument = parse(argument);
            lastArgument = argument;
        }
        return lastDocument;
    }

    /** An argument that is to be a whole document: text, marked or not, is parsed. */
    public static Element parse(Value argument) {
        Element binary = binary(argument);
        return binary != null ? binary : new JsonParser(argument.asBytes()).document();
    }

    /** The document in a blob whose first header spans it exactly; otherwise null, and a blob is read as text. */
    public static @Nullable Element binary(Value argument) {
        if (!(argument instanceof BlobValue)) {
            return null;
        }
        byte[] bytes = argument.asBytes();
        Element root = Element.tryAt(bytes, 0, bytes.length);
        if (root == null || root.end() != bytes.length || (root.kind().isKeyword() && root.end() > root.start())) {
            return null;
        }
        boolean mayBeText = bytes[0] == '{' || bytes[0] == '[' || Ascii.isDigit(bytes[0]);
        return mayBeText && BinaryCheck.errorPosition(root) != 0 ? null : root;
    }

    /** An argument that is to be put into a document: text is a string unless it is marked. */
    public static Element embedded(Value value) {
        return switch (value.storageClass()) {
            case NULL -> BinaryWriter.empty(Kind.NULL);
            case INTEGER, REAL -> parse(value);
            case TEXT -> isMarked(value) ? parse(value) : BinaryWriter.scalar(Kind.RAW_TEXT, value.asText());
            case BLOB -> embeddedBlob(value);
        };
    }

    static Element embeddedBlob(Value blob) {
        Element binary = binary(blob);
        if (binary == null) {
            throw new TartanException(ErrorCode.INVALID_ARGUMENT, "JSON cannot hold BLOB values");
        }
        return binary;
    }

    static boolean isMarked(Value value) {
        return value instanceof TextValue text && text.isJson();
    }
}
