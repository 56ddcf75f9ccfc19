package io.tartandb.function.aggregate.statistics;

/**
 * The exact sums of x, y and their products, from which the {@link Moments} of a sliding frame are worked out.
 *
 * <p>Welford's method run backwards keeps the rounding error of every row that has ever passed, so one outlier would spoil
 * all later frames. Exact sums forget a row entirely, and make the textbook's formula safe.
 */
final class PowerSums {
    /** Up to this magnitude, no product of sums can overflow. */
    private static final double LARGEST = 1e135;

    private final boolean paired;
    private final ExactSum sumX = new ExactSum();
    private final ExactSum sumXx = new ExactSum();
    private final ExactSum sumY = new ExactSum();
    private final ExactSum sumYy = new ExactSum();
    private final ExactSum sumXy = new ExactSum();
    private final ExactSum scratch = new ExactSum();
    private long count;

    /** How many rows are too large to be in the sums. While there are any, the moments are unknown. */
    private long outOfRange;

    PowerSums(boolean paired) {
        this.paired = paired;
    }

    /** @param sign 1 to add the row, and -1 to take it out */
    void change(int sign, double x, double y) {
        count += sign;
        if (Math.abs(x) > LARGEST || Math.abs(y) > LARGEST) {
            outOfRange += sign;
            return;
        }
        sumX.add(sign * x);
        sumXx.addProduct(sign * x, x);
        if (paired) {
            sumY.add(sign * y);
            sumYy.addProduct(sign * y, y);
            sumXy.addProduct(sign * x, y);
        }
    }

    void writeTo(Moments moments) {
        moments.setX((double) count, mean(sumX), Math.max(0, deviations(sumXx, sumX, sumX)));
        if (paired) {
            moments.setY(mean(sumY), Math.max(0, deviations(sumYy, sumY, sumY)), deviations(sumXy, sumX, sumY));
        }
    }

    private double mean(ExactSum sum) {
        return outOfRange > 0 ? Double.NaN : sum.rounded() / (double) count;
    }

    private double deviations(ExactSum products, ExactSum left, ExactSum right) {
        scratch.clear();
        scratch.addMultiple(products, (double) count);
        scratch.subtractProduct(left, right);
        return mean(scratch);
    }
}
