package io.tartandb.value.large;

import io.tartandb.value.BlobValue;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.text.Characters;
import io.tartandb.value.text.Utf8;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a text or blob that lie in a database's pages or a temporary file, and are read when they are asked for.
 *
 * <p>A value that has such content can go wherever any other can. Whatever needs all of it gets it read, and that is kept only
 * until the next garbage collection, so the value stays small. It can be read only for as long as its source lasts, which for
 * pages is one statement: a value that may be kept longer must be {@link #loaded} or copied first. Any thread may read.
 */
public abstract class LargeContent {
    /** How much to read at a time. Content that is no longer is not worth leaving unread when it has to be moved. */
    public static final int PIECE_BYTES = 64 << 10;

    private volatile @Nullable WeakReference<Object> lastRead;

    /** Is given bytes a piece at a time, in an array that is reused. */
    public interface Pieces {
        void accept(int position, byte[] piece, int count);
    }

    /** Where a character starts, counting both from 0. */
    public record Landmark(int character, int position) {}

    /** The content of a value, or null if the value is in memory. */
    public static @Nullable LargeContent of(Value value) {
        return value instanceof TextValue text
                ? text.largeContent()
                : value instanceof BlobValue blob ? blob.largeContent() : null;
    }

    /** The bytes of any value, as {@link Value#asBytes} gives them. */
    public static LargeContent bytesOf(Value value) {
        LargeContent content = of(value);
        return content != null ? content : new InMemory(value.asBytes());
    }

    /** The same value, in memory. */
    public static Value loaded(Value value) {
        return of(value) == null
                ? value
                : value instanceof TextValue ? Value.of(value.asText()) : Value.of(value.asBytes());
    }

    /** The length of {@link Value#asBytes}, without reading any large content. */
    public static int lengthOf(Value value) {
        LargeContent content = of(value);
        return content != null
                ? content.length()
                : value instanceof BlobValue ? value.asBytes().length : Utf8.length(value.asText());
    }

    public abstract int length();

    /** Reads a range, which must lie within the content. */
    public abstract void read(int position, byte[] target, int offset, int count);

    /** Whether another is known to hold the same bytes, without reading either. */
    protected boolean isSameAs(LargeContent other) {
        return equals(other);
    }

    /** A place from which to count on to a character. */
    protected Landmark landmarkFor(int character) {
        return new Landmark(0, 0);
    }

    /** Reads all of it as text. */
    protected String decode() {
        return Utf8.decode(toArray(), 0, length());
    }

    /** A text or a blob with this content. */
    public final Value as(StorageClass storageClass) {
        return storageClass == StorageClass.TEXT ? TextValue.ofLargeContent(this) : BlobValue.ofLargeContent(this);
    }

    public final LargeContent range(int from, int to) {
        return new Slice(this, from, to - from);
    }

    /** A text or a blob of a range, which is read at once if it is short. */
    public final Value slice(StorageClass storageClass, int from, int to) {
        if (to - from > PIECE_BYTES) {
            return range(from, to).as(storageClass);
        }
        byte[] bytes = new byte[to - from];
        read(from, bytes, 0, bytes.length);
        return storageClass == StorageClass.TEXT ? Value.of(Utf8.decode(bytes, 0, bytes.length)) : Value.of(bytes);
    }

    /** All the bytes, in an array of the caller's own. */
    public final byte[] toArray() {
        byte[] bytes = new byte[length()];
        read(0, bytes, 0, bytes.length);
        return bytes;
    }

    /** All the bytes, in an array that must not be changed. */
    public final byte[] bytes() {
        return recall() instanceof byte[] bytes ? bytes : remember(toArray());
    }

    public final String text() {
        return recall() instanceof String text ? text : remember(decode());
    }

    private @Nullable Object recall() {
        WeakReference<Object> reference = lastRead;
        return reference == null ? null : reference.get();
    }

    private <T> T remember(T whole) {
        lastRead = new WeakReference<>(whole);
        return whole;
    }

    public final void forEachPiece(Pieces visitor) {
        byte[] piece = new byte[Math.min(length(), PIECE_BYTES)];
        for (int position = 0; position < length(); position += piece.length) {
            int count = Math.min(piece.length, length() - position);
            read(position, piece, 0, count);
            visitor.accept(position, piece, count);
        }
    }

    public final boolean hasSameBytes(LargeContent other) {
        if (isSameAs(other) || length() != other.length()) {
            return length() == other.length();
        }
        byte[] own = new byte[Math.min(length(), PIECE_BYTES)];
        byte[] others = new byte[own.length];
        for (int position = 0; position < length(); position += own.length) {
            int count = Math.min(own.length, length() - position);
            read(position, own, 0, count);
            other.read(position, others, 0, count);
            if (!Arrays.equals(own, others)) {
                return false;
            }
        }
        return true;
    }

    /** The length of the text, as {@link CharacterCounter} counts. */
    public int characters() {
        return countWith(new CharacterCounter());
    }

    /** The length of the text before any NUL, as {@link Characters#count} counts. All is read unless each byte is a character. */
    public final int charactersAndStrayBytes() {
        return characters() == length() ? length() : countWith(new CharacterCounter(true));
    }

    private int countWith(CharacterCounter counter) {
        forEachPiece((position, piece, count) -> counter.pass(piece, 0, count, Integer.MAX_VALUE));
        return counter.count();
    }

    /** The position at which a character starts, or at which the text ends if it is shorter. */
    public final int positionOf(long character) {
        int wanted = (int) Math.min(character, length());
        Landmark start = landmarkFor(wanted);
        if (start.character == wanted) {
            return start.position;
        }
        CharacterCounter counter = new CharacterCounter();
        byte[] piece = new byte[Math.min(length() - start.position, PIECE_BYTES / 8)];
        for (int position = start.position; position < length(); position += piece.length) {
            int count = Math.min(piece.length, length() - position);
            read(position, piece, 0, count);
            int end = counter.pass(piece, 0, count, wanted - start.character);
            if (end < count) {
                return position + end;
            }
        }
        return length();
    }

    private static final class Slice extends LargeContent {
        private final LargeContent whole;
        private final int start;
        private final int length;

        Slice(LargeContent whole, int start, int length) {
            this.whole = whole;
            this.start = start;
            this.length = length;
        }

        @Override
        public int length() {
            return length;
        }

        @Override
        public void read(int position, byte[] target, int offset, int count) {
            whole.read(start + position, target, offset, count);
        }
    }

    private static final class InMemory extends LargeContent {
        private final byte[] bytes;

        InMemory(byte[] bytes) {
            this.bytes = bytes;
        }

        @Override
        public int length() {
            return bytes.length;
        }

        @Override
        public void read(int position, byte[] target, int offset, int count) {
            System.arraycopy(bytes, position, target, offset, count);
        }
    }
}
