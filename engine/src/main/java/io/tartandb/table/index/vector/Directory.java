package io.tartandb.table.index.vector;

import io.tartandb.catalog.Index;
import io.tartandb.pager.Pages;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Intrinsics;

/**
 * The tree under an index's side root, which holds its header and the centroid of each list.
 *
 * <pre>
 * header:    | 0 | dimension | height | root list | last list | rows |
 * centroid:  | list | first coordinate | up to 192 floats |
 * </pre>
 *
 * A centroid is cut into pieces so that no key needs an overflow page. The header's fields are a copy, which {@link #load} and
 * {@link #save} exchange with the tree.
 */
final class Directory {
    private static final int HEADER = 0;
    private static final int PIECE_COORDINATES = 192;

    /** No sound index has more levels. */
    private static final int MAX_HEIGHT = 16;

    /** That of the vectors, while there are any. */
    int dimension;

    /** The number of levels, which is 0 while there are no lists. */
    int height;

    long rootList;

    /** Lists are numbered from 1, and no number is used again. */
    long lastList;

    long rows;

    private final Index index;
    private final IndexCursor cursor = new IndexCursor();
    private final KeyWriter key = new KeyWriter();
    private final KeyReader reader = new KeyReader();

    Directory(Pages pages, Index index) {
        this.index = index;
        cursor.open(pages, index.sidePage());
    }

    /** Reads the header, and returns whether there is one. Without one the index is empty. */
    boolean load() {
        boolean found = seek(HEADER);
        dimension = found ? (int) reader.readInteger() : 0;
        height = found ? (int) reader.readInteger() : 0;
        rootList = found ? reader.readInteger() : 0;
        lastList = found ? reader.readInteger() : 0;
        rows = found ? reader.readInteger() : 0;
        if (height < 0 || height > MAX_HEIGHT || dimension < 0 || dimension > VectorColumn.MAX_DIMENSION) {
            throw corrupt("its header is out of range");
        }
        return found;
    }

    void save() {
        delete(HEADER);
        start(HEADER);
        key.addInteger(dimension);
        key.addInteger(height);
        key.addInteger(rootList);
        key.addInteger(lastList);
        key.addInteger(rows);
        insert();
    }

    /** Stores the centroid of a new list, as nearly as floats can, and returns the list's number. */
    long addCentroid(double[] centroid) {
        lastList++;
        for (int first = 0; first < centroid.length; first += PIECE_COORDINATES) {
            start(lastList);
            key.addInteger(first);
            for (int i = first; i < Math.min(centroid.length, first + PIECE_COORDINATES); i++) {
                float finite = (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, centroid[i]));
                key.appendInt(Float.floatToRawIntBits(finite));
            }
            insert();
        }
        return lastList;
    }

    double[] centroid(long list) {
        return readCentroid(list, new double[Space.width(dimension)]);
    }

    /** Fills an array, and returns it. */
    double[] readCentroid(long list, double[] target) {
        for (int first = 0; first < target.length; first += PIECE_COORDINATES) {
            int count = Math.min(PIECE_COORDINATES, target.length - first);
            boolean found = first == 0 ? seek(list) : cursor.next() && isAt(list);
            if (!found || reader.readInteger() != first || reader.end() - reader.position() != count * Float.BYTES) {
                throw corrupt("list " + list + " has no centroid");
            }
            decode(reader.bytes(), reader.position(), target, first, count);
        }
        return target;
    }

    private static void decode(byte[] bytes, int offset, double[] target, int first, int count) {
        for (int i = 0; i < count; i += 2) {
            long pair = Intrinsics.getLong(bytes, offset + i * Float.BYTES);
            target[first + i] = Float.intBitsToFloat((int) (pair >>> Integer.SIZE));
            target[first + i + 1] = Float.intBitsToFloat((int) pair);
        }
    }

    /** Deletes a list's centroid. */
    void delete(long list) {
        while (seek(list)) {
            cursor.delete();
        }
    }

    TartanException corrupt(String reason) {
        return VectorMethod.corrupt(index, reason);
    }

    /** Goes to the first key that starts with a number, and leaves the reader after that. */
    private boolean seek(long number) {
        start(number);
        cursor.seek(key);
        return cursor.settle() && isAt(number);
    }

    private boolean isAt(long number) {
        cursor.read(reader);
        return reader.readInteger() == number;
    }

    private void start(long number) {
        key.clear();
        key.addInteger(number);
    }

    private void insert() {
        cursor.seek(key);
        cursor.insert(key);
    }
}
