package io.tartandb.value.vector;

import io.tartandb.value.BlobValue;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Intrinsics;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;
import java.math.BigDecimal;
import java.math.MathContext;

/** The two forms of a vector, as libSQL has them: a blob of little-endian 32-bit floats, and text such as {@code [1, 2.5]}. */
public final class FloatVectors {
    public static final int MAX_DIMENSION = 65_536;

    /** Most floats that people write have no more digits than the first of these, and the second tell any two apart. */
    private static final int USUAL_DIGITS = 6;

    private static final int MAX_DIGITS = 9;

    private FloatVectors() {}

    /** The blob form of a vector in either form, which must not be changed. The elements of a blob are not looked at. */
    public static byte[] bytesOf(Value vector) {
        if (vector instanceof TextValue) {
            return parse(vector.asText());
        }
        if (!(vector instanceof BlobValue)) {
            throw malformed("expected a blob or text, not "
                    + Ascii.lower(vector.storageClass().name()));
        }
        int length = LargeContent.lengthOf(vector);
        if (length % Float.BYTES != 0) {
            throw malformed("a blob of " + length + " bytes is not a whole number of 32-bit floats");
        }
        checkDimension(length / Float.BYTES);
        return vector.asBytes();
    }

    /** The elements of a blob form. Throws unless all are finite. */
    public static double[] decode(byte[] bytes) {
        double[] elements = new double[bytes.length / Float.BYTES];
        for (int i = 0; i < elements.length; i++) {
            elements[i] = element(bytes, i);
            checkFinite(elements[i]);
        }
        return elements;
    }

    public static void checkElements(byte[] bytes) {
        for (int i = 0; i < bytes.length / Float.BYTES; i++) {
            checkFinite(element(bytes, i));
        }
    }

    static float element(byte[] bytes, int index) {
        return Float.intBitsToFloat(Integer.reverseBytes(Intrinsics.getInt(bytes, index * Float.BYTES)));
    }

    /** The text form, with enough digits to give the same floats back. */
    public static String format(byte[] bytes) {
        StringBuilder text = new StringBuilder("[");
        for (double element : decode(bytes)) {
            text.append(text.length() > 1 ? "," : "").append(format(element));
        }
        return text.append(']').toString();
    }

    /** Not by {@link Float#toString}, whose digits differ from one JDK to the next. */
    private static String format(double element) {
        BigDecimal exact = new BigDecimal(element);
        for (int digits = USUAL_DIGITS; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
            String text = rounded.scale() < 0 && Math.abs(element) < 1e15
                    ? rounded.toPlainString()
                    : Ascii.lower(rounded.toString());
            if (digits == MAX_DIGITS || (float) NumberText.leadingReal(text) == (float) element) {
                return text;
            }
        }
    }

    private static byte[] parse(String text) {
        String list = text.strip();
        if (!list.startsWith("[") || !list.endsWith("]")) {
            throw malformed("text must be a list of numbers in square brackets");
        }
        String numbers = list.substring(1, list.length() - 1);
        int dimension = numbers.isBlank() ? 0 : 1;
        for (int comma = numbers.indexOf(','); comma >= 0; comma = numbers.indexOf(',', comma + 1)) {
            dimension++;
        }
        checkDimension(dimension);
        byte[] bytes = new byte[dimension * Float.BYTES];
        for (int i = 0, start = 0; i < dimension; i++) {
            int end = i < dimension - 1 ? numbers.indexOf(',', start) : numbers.length();
            float element = parseElement(numbers.substring(start, end), i);
            Intrinsics.putInt(bytes, i * Float.BYTES, Integer.reverseBytes(Float.floatToRawIntBits(element)));
            start = end + 1;
        }
        return bytes;
    }

    private static float parseElement(String number, int index) {
        if (!NumberText.scan(number).isWholeText()) {
            throw malformed("element " + (index + 1) + " is not a number");
        }
        float element = (float) NumberText.leadingReal(number);
        checkFinite(element);
        return element;
    }

    private static void checkDimension(int dimension) {
        if (dimension > MAX_DIMENSION) {
            throw malformed("it has more than " + MAX_DIMENSION + " dimensions");
        }
    }

    /** Takes an element, or a sum that is finite only if its elements are. */
    static void checkFinite(double number) {
        if (!Double.isFinite(number)) {
            throw malformed("an element is not a finite 32-bit float");
        }
    }

    private static TartanException malformed(String reason) {
        return new TartanException(ErrorCode.INVALID_ARGUMENT, "malformed vector: " + reason);
    }
}
