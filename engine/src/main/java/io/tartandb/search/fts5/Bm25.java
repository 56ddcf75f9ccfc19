package io.tartandb.search.fts5;

import io.tartandb.search.fulltext.Ranker;
import io.tartandb.search.fulltext.Search;
import io.tartandb.search.index.Positions;
import io.tartandb.search.query.Matcher;
import io.tartandb.value.Value;
import java.util.Arrays;

/**
 * The Okapi BM25 rank, negated so that the best row has the least.
 *
 * <p>Each phrase adds {@code idf * f * (k1 + 1) / (f + k1 * (1 - b + b * length / average))}, where f is the sum of the weights of the
 * columns of its instances. That grows with f and shrinks with the length. So the count and the rounded length that a posting starts
 * with give a bound, and neither the positions nor the row's true length need be read for it.
 */
final class Bm25 implements Ranker {
    private static final double K1 = 1.2;
    private static final double B = 0.75;

    /** The weight of a phrase that more than half of the rows have. */
    private static final double LEAST_IDF = 1e-6;

    private final Search search;
    private final double[] weights;
    private final Rarity rarity;

    /** The greatest weight, or NaN if there can be no bound. */
    private final double boundingWeight;

    /** What all the rows say: each phrase's inverse document frequency, and the average length. */
    private static final class Rarity {
        final double[] idf;
        final double averageLength;

        Rarity(Search search) {
            long[] totals = search.documents().index().totals();
            long rows = totals[0];
            this.averageLength = (double) (Arrays.stream(totals).sum() - rows) / (double) rows;
            long[] counts = search.matcher().documentCounts();
            this.idf = new double[counts.length];
            for (int i = 0; i < idf.length; i++) {
                double weight = Math.log(((double) (rows - counts[i]) + 0.5) / ((double) counts[i] + 0.5));
                idf[i] = weight > 0 ? weight : LEAST_IDF;
            }
        }
    }

    /** The arguments are the weights of the first columns. */
    Bm25(Search search, Value[] arguments) {
        this.search = search;
        this.weights = new double[search.columnCount()];
        this.rarity = search.statistics(Rarity.class, Rarity::new);
        double greatest = search.hasPositions() && search.documents().knowsSizes() ? 0 : Double.NaN;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = i < arguments.length ? arguments[i].asDouble() : 1;
            greatest = weights[i] < 0 ? Double.NaN : Math.max(greatest, weights[i]);
        }
        // A sum of many weights may round to more than their product.
        this.boundingWeight = greatest == Math.rint(greatest) ? greatest : greatest * (1 + 1e-6);
    }

    @Override
    public Value rankOf(long rowid) {
        long length = 0;
        for (long size : search.documents().sizesOf(rowid)) {
            length += size;
        }
        Positions[] instances = search.instances(rowid);
        double score = 0;
        for (int phrase = 0; phrase < instances.length; phrase++) {
            double frequency = 0;
            for (int i = 0; i < instances[phrase].size(); i++) {
                frequency += weights[Positions.column(instances[phrase].get(i))];
            }
            score += frequency == 0 ? 0 : scoreOf(phrase, frequency, (double) length);
        }
        return Value.of(-score);
    }

    /** NaN where there is none, which beats everything since it compares with nothing. */
    @Override
    public double bound() {
        Matcher matcher = search.matcher();
        double score = 0;
        for (int phrase = 0; phrase < rarity.idf.length; phrase++) {
            int count = matcher.mostInstances(phrase);
            score += count == 0 ? 0 : scoreOf(phrase, count * boundingWeight, matcher.leastLength(phrase));
        }
        return -score;
    }

    private double scoreOf(int phrase, double frequency, double length) {
        return rarity.idf[phrase]
                * ((frequency * (K1 + 1.0)) / (frequency + K1 * (1 - B + B * length / rarity.averageLength)));
    }
}
