package io.tartandb.files.parquet;

import static java.util.Objects.requireNonNull;

import io.tartandb.spi.ColumnData;
import io.tartandb.value.TextValue;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.Encoding;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.jspecify.annotations.Nullable;

/**
 * Reads the entries of one leaf in one row group. Each entry has two levels, which say at what depth a list repeats and down to
 * what depth it is defined, and only one that is defined all the way has a value.
 */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer wraps a whole array.
final class ChunkReader implements FieldReader {
    private static final int[] NO_LEVELS = {};

    private final Field leaf;
    private final LeafType type;
    private final PageStream pages;
    private long entriesLeft;
    private int leftInPage;
    private @Nullable ColumnData dictionary;
    private int dictionarySize;
    private @Nullable RunDecoder repetitionRuns;
    private @Nullable RunDecoder definitionRuns;

    /** A page has one of these two. */
    private @Nullable RunDecoder numberRuns;

    private @Nullable StoredValues stored;
    private int[] repetitions = NO_LEVELS;
    private int[] definitions = NO_LEVELS;

    ChunkReader(RandomAccessFile file, Field leaf, LeafType type, ColumnMetaData chunk) throws IOException {
        if (chunk.getType() != leaf.element().getType()) {
            throw new IOException("the column " + leaf.name() + " is not of the type that the schema gives");
        }
        this.leaf = leaf;
        this.type = type;
        pages = new PageStream(file, chunk);
        entriesLeft = chunk.getNum_values();
    }

    @Override
    public int available() throws IOException {
        while (leftInPage == 0 && entriesLeft > 0) {
            PageHeader header = pages.next();
            ByteBuffer bytes = ByteBuffer.wrap(pages.bytes(), 0, header.getUncompressed_page_size())
                    .order(ByteOrder.LITTLE_ENDIAN);
            if (header.getType() == PageType.DICTIONARY_PAGE) {
                readDictionary(header.getDictionary_page_header().getNum_values(), bytes);
            } else if (header.getType() == PageType.DATA_PAGE) {
                DataPageHeader page = header.getData_page_header();
                repetitionRuns = prefixedLevels(leaf.repetition(), page.getRepetition_level_encoding(), bytes);
                definitionRuns = prefixedLevels(leaf.definition(), page.getDefinition_level_encoding(), bytes);
                startValues(page.getEncoding(), page.getNum_values(), bytes);
            } else if (header.getType() == PageType.DATA_PAGE_V2) {
                DataPageHeaderV2 page = header.getData_page_header_v2();
                repetitionRuns = levels(leaf.repetition(), page.getRepetition_levels_byte_length(), bytes);
                definitionRuns = levels(leaf.definition(), page.getDefinition_levels_byte_length(), bytes);
                startValues(page.getEncoding(), page.getNum_values(), bytes);
            }
        }
        return leftInPage;
    }

    /** Dates become text here, once, so that the rows can stay numbers. */
    private void readDictionary(int size, ByteBuffer bytes) throws IOException {
        if (size > bytes.remaining()) {
            throw new EOFException();
        }
        ColumnData entries =
                type.convert(new StoredValues(leaf.element(), Encoding.PLAIN, bytes, size).read(size), size);
        boolean texts = entries instanceof ColumnData.Values && size > 0 && entries.get(0) instanceof TextValue;
        dictionary = texts ? Columns.pack(size, i -> entries.get(i).asBytes()) : entries;
        dictionarySize = size;
    }

    private static @Nullable RunDecoder prefixedLevels(int deepest, Encoding encoding, ByteBuffer bytes)
            throws IOException {
        if (deepest > 0 && encoding != Encoding.RLE) {
            throw new IOException("its levels are in the encoding " + encoding + ", which is not supported");
        }
        return deepest == 0 ? null : levels(deepest, bytes.getInt(), bytes);
    }

    private static @Nullable RunDecoder levels(int deepest, int length, ByteBuffer bytes) throws IOException {
        int start = bytes.position();
        bytes.position(start + length);
        int width = Integer.SIZE - Integer.numberOfLeadingZeros(deepest);
        return deepest == 0 ? null : new RunDecoder(bytes.array(), start, start + length, width);
    }

    private void startValues(Encoding encoding, int entries, ByteBuffer bytes) throws IOException {
        if (entries < 0 || entries > entriesLeft) {
            throw new IOException("a page has more values than its column");
        }
        leftInPage = entries;
        entriesLeft -= entries;
        numberRuns = null;
        stored = null;
        if (!bytes.hasRemaining()) {
            return;
        }
        if (encoding == Encoding.RLE_DICTIONARY || encoding == Encoding.PLAIN_DICTIONARY) {
            numberRuns = new RunDecoder(bytes.array(), bytes.position() + 1, bytes.limit(), bytes.get());
        } else {
            stored = new StoredValues(leaf.element(), encoding, bytes, entries);
        }
    }

    /** An entry that has no value is NULL. */
    @Override
    public ColumnData read(int count) throws IOException {
        leftInPage -= count;
        repetitions = repetitionRuns == null ? NO_LEVELS : repetitionRuns.read(count);
        definitions = definitionRuns == null || definitionRuns.skipIfAll(leaf.definition(), count)
                ? NO_LEVELS
                : definitionRuns.read(count);
        int[] positions = new int[definitions.length];
        int present = count - definitions.length;
        for (int i = 0; i < positions.length; i++) {
            positions[i] = definitions[i] == leaf.definition() ? present++ : -1;
        }
        if (present == 0) {
            return Columns.pick(new ColumnData.Integers(new long[0], null), positions, true);
        } else if (numberRuns == null) {
            ColumnData values = type.convert(requireNonNull(stored).read(present), present);
            return present == count ? values : Columns.pick(values, positions, true);
        }
        int[] numbers = readNumbers(numberRuns, present);
        numbers = present == count ? numbers : Columns.pick(numbers, positions, -1);
        return dictionary instanceof ColumnData.Texts texts
                ? new ColumnData.Coded(texts, numbers)
                : Columns.pick(requireNonNull(dictionary), numbers, present < count);
    }

    private int[] readNumbers(RunDecoder runs, int count) throws IOException {
        int[] numbers = runs.read(count);
        int signs = 0;
        for (int number : numbers) {
            signs |= number | (dictionarySize - 1 - number);
        }
        if (signs < 0) {
            throw new IOException("a page refers to a value that is not in its dictionary");
        }
        return numbers;
    }

    /** The level of one of the entries that were read last. */
    int repetition(int entry) {
        return repetitions.length == 0 ? 0 : repetitions[entry];
    }

    int definition(int entry) {
        return definitions.length == 0 ? leaf.definition() : definitions[entry];
    }

    LeafType type() {
        return type;
    }
}
