package io.tartandb.search.query;

import io.tartandb.search.index.DocumentCursor;
import io.tartandb.search.index.Positions;
import io.tartandb.search.index.Postings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds the documents of a query, and says where each of its phrases lies in the current one. */
public final class Matcher {
    /** Opens the postings of a token. All must run in one direction. */
    public interface Source {
        Postings postings(byte[] token, boolean isPrefix);
    }

    private static final Positions NOWHERE = new Positions();

    private final Source source;
    private final Runnable tick;
    private final List<PhraseCursor> phrases = new ArrayList<>();

    /** For each phrase: itself, or the NEAR that it is in. */
    private final List<TextQuery> groups = new ArrayList<>();

    private final List<QueryCursor> groupCursors = new ArrayList<>();
    private final BitSet excluded = new BitSet();
    private final List<QueryCursor> nodes = new ArrayList<>();
    private final QueryCursor root;

    public Matcher(TextQuery query, Source source, Runnable tick) {
        this.source = source;
        this.tick = tick;
        this.root = open(query);
    }

    private QueryCursor open(TextQuery query) {
        QueryCursor node = openNode(query);
        nodes.add(node);
        return node;
    }

    private QueryCursor openNode(TextQuery query) {
        if (query instanceof TextQuery.And and) {
            return new BooleanCursors.And(openAll(and.operands()), tick);
        }
        if (query instanceof TextQuery.Or or) {
            return new BooleanCursors.Or(openAll(or.operands()), tick);
        }
        if (query instanceof TextQuery.Not not) {
            QueryCursor[] operands = new QueryCursor[not.operands().size()];
            operands[0] = open(not.operands().get(0));
            int first = phrases.size();
            System.arraycopy(openAll(not.operands().subList(1, operands.length)), 0, operands, 1, operands.length - 1);
            excluded.set(first, phrases.size());
            return new BooleanCursors.Not(operands, tick);
        }
        QueryCursor group = query instanceof TextQuery.Cluster near
                ? new NearCursor.Cluster(openPhrases(near.phrases()), near.distance(), tick)
                : query instanceof TextQuery.Chain near
                        ? new NearCursor.Chain(openPhrases(near.phrases()), near.distances(), tick)
                        : openPhrases(List.of((TextQuery.Phrase) query))[0];
        while (groups.size() < phrases.size()) {
            groups.add(query);
            groupCursors.add(group);
        }
        return group;
    }

    private QueryCursor[] openAll(List<TextQuery> queries) {
        QueryCursor[] cursors = new QueryCursor[queries.size()];
        for (int i = 0; i < cursors.length; i++) {
            cursors[i] = open(queries.get(i));
        }
        return cursors;
    }

    private PhraseCursor[] openPhrases(List<TextQuery.Phrase> written) {
        PhraseCursor[] cursors = new PhraseCursor[written.size()];
        for (int i = 0; i < cursors.length; i++) {
            tick.run();
            cursors[i] = new PhraseCursor(written.get(i), phrases.size(), source, tick);
            phrases.add(cursors[i]);
        }
        return cursors;
    }

    public DocumentCursor documents() {
        return root;
    }

    public int phraseCount() {
        return phrases.size();
    }

    /** In tokens. */
    public int lengthOf(int phrase) {
        return phrases.get(phrase).length();
    }

    /** Whether a phrase is on the right of a NOT. */
    public boolean isExcluded(int phrase) {
        return excluded.get(phrase);
    }

    /** For each phrase, the number of documents that have it, whatever the rest of the query says. */
    public long[] documentCounts() {
        long[] counts = new long[phrases.size()];
        for (int i = 0; i < counts.length; i++) {
            counts[i] = phrases.get(i).countAll(tick);
        }
        nodes.forEach(DocumentCursor::restart);
        return counts;
    }

    /** A matcher of its own for a phrase, with the others of its NEAR if it is in one. */
    public Matcher group(int phrase) {
        return new Matcher(groups.get(phrase), source, tick);
    }

    /** For each phrase, the starts of the instances that have a part in making a document match. They last until the next seek. */
    public Positions[] instances(long key) {
        return instancesUnder(List.of(root), key);
    }

    /** As {@link #instances}, with those in the branches of an OR that do not match. */
    public Positions[] allInstances(long key) {
        return instancesUnder(root.contains(key) ? groupCursors : List.of(), key);
    }

    private Positions[] instancesUnder(List<QueryCursor> cursors, long key) {
        Positions[] found = new Positions[phrases.size()];
        Arrays.fill(found, NOWHERE);
        for (QueryCursor cursor : cursors) {
            if (cursor.contains(key)) {
                cursor.report((phrase, starts) -> found[phrase.number] = starts);
            }
        }
        return found;
    }

    /** No fewer than the instances of a phrase in the document that the last seek found, without reading their positions. */
    public int mostInstances(int phrase) {
        PhraseCursor cursor = phrases.get(phrase);
        return cursor.isAt(root.key()) ? cursor.mostInstances() : 0;
    }

    /** No more than the tokens of that document, which must have the phrase. */
    public int leastLength(int phrase) {
        return phrases.get(phrase).leastLength();
    }
}
