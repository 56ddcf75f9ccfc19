package io.tartandb.table.index.vector;

import io.tartandb.catalog.Index;
import io.tartandb.pager.Pages;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The tree under an index's root, which holds the members of each list, and the way back from a member to its list.
 *
 * <pre>
 * entry:  | list | member | {@link BitCode} |
 * home:   | minus the list's level | member | list |
 * </pre>
 *
 * So a list's entries lie together, and are read a leaf at a time.
 */
final class Entries {
    static final long NO_LIST = 0;

    private final Index index;
    private final IndexCursor cursor = new IndexCursor();
    private final KeyWriter key = new KeyWriter();
    private final KeyReader reader = new KeyReader();

    Entries(Pages pages, Index index) {
        this.index = index;
        cursor.open(pages, index.rootPage());
    }

    void add(int level, long list, long member, byte[] code) {
        start(list, member);
        key.append(code, 0, code.length);
        insert();
        start(-level, member);
        key.addInteger(list);
        insert();
    }

    /** Takes a member out of its list, and returns that list, or {@link #NO_LIST}. */
    long remove(int level, long member) {
        long list = homeOf(level, member);
        if (list != NO_LIST) {
            cursor.delete();
            if (!seek(list, member)) {
                throw VectorMethod.corrupt(index, "list " + list + " lacks " + member);
            }
            cursor.delete();
        }
        return list;
    }

    /** The list at a level that has a member, or {@link #NO_LIST}. */
    long homeOf(int level, long member) {
        return seek(-level, member) ? reader.readInteger() : NO_LIST;
    }

    boolean holds(long list, long member, byte[] code) {
        return seek(list, member)
                && Arrays.equals(Arrays.copyOfRange(reader.bytes(), reader.position(), reader.end()), code);
    }

    boolean isEmpty(long list) {
        return !enter(list);
    }

    int size(long list) {
        int size = 0;
        for (boolean more = enter(list); more; more = step(list)) {
            size++;
        }
        return size;
    }

    long[] members(long list) {
        long[] members = new long[size(list)];
        int count = 0;
        for (boolean more = enter(list); more; more = step(list)) {
            members[count++] = reader.readInteger();
        }
        return members;
    }

    /** Offers each member of a list to a ranking, and returns how many there were. The query must be centred on the list. */
    int offerAll(long list, BitCode query, Ranking ranking) {
        int size = 0;
        for (boolean more = enter(list); more; more = step(list)) {
            long member = readMember(list, query);
            ranking.offer(member, query.lowerBound(reader.bytes(), reader.position()));
            size++;
        }
        return size;
    }

    /** The members that {@link BitCode#mayPreferQuery}. The query must be centred on the list. */
    List<Long> membersDrawnTo(BitCode query, long list) {
        List<Long> drawn = new ArrayList<>();
        for (boolean more = enter(list); more; more = step(list)) {
            long member = readMember(list, query);
            if (query.mayPreferQuery(reader.bytes(), reader.position())) {
                drawn.add(member);
            }
        }
        return drawn;
    }

    /** Leaves the reader at the member's code. */
    private long readMember(long list, BitCode query) {
        long member = reader.readInteger();
        if (reader.end() - reader.position() != query.codeBytes()) {
            throw VectorMethod.corrupt(index, "list " + list + " has a code of the wrong length");
        }
        return member;
    }

    private boolean enter(long list) {
        key.clear();
        key.addInteger(list);
        cursor.seek(key);
        return cursor.settle() && isIn(list);
    }

    private boolean step(long list) {
        return cursor.next() && isIn(list);
    }

    /** Goes to the key that starts with two numbers, and leaves the reader after them. */
    private boolean seek(long section, long member) {
        start(section, member);
        cursor.seek(key);
        return cursor.settle() && isIn(section) && reader.readInteger() == member;
    }

    private boolean isIn(long section) {
        cursor.read(reader);
        return reader.readInteger() == section;
    }

    private void start(long section, long member) {
        key.clear();
        key.addInteger(section);
        key.addInteger(member);
    }

    private void insert() {
        cursor.seek(key);
        cursor.insert(key);
    }
}
