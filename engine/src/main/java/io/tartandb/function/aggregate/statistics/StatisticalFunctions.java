package io.tartandb.function.aggregate.statistics;

import io.tartandb.function.AggregateFunction;
import io.tartandb.function.Trait;

/** Defines the aggregates of spread and regression. They read text as {@code avg} does, and skip rows that have a NULL. */
public final class StatisticalFunctions {
    /** The names that {@link #define} takes. */
    public static final String NAMES = """
            corr covar_pop covar_samp regr_avgx regr_avgy regr_count regr_intercept regr_r2 regr_slope regr_sxx \
            regr_sxy regr_syy stddev stddev_pop stddev_samp stdev var_pop var_samp variance""";

    private StatisticalFunctions() {}

    public static AggregateFunction define(String name) {
        return switch (name) {
            case "variance" ->
                describe(name, Statistic.byWelford(StatisticalFunctions::varianceOrZero), "The variance of a sample.");
            case "stdev" ->
                describe(
                        name,
                        Statistic.byWelford((moments, group) -> Math.sqrt(varianceOrZero(moments, group))),
                        "The standard deviation of a sample.");
            case "var_samp" ->
                single(
                        name,
                        StatisticalFunctions::sampleVariance,
                        "The variance of a sample, or NULL of fewer than two values.");
            case "var_pop" -> single(name, StatisticalFunctions::populationVariance, "The variance of a population.");
            case "stddev", "stddev_samp" ->
                single(
                        name,
                        (moments, group) -> Math.sqrt(sampleVariance(moments, group)),
                        "The standard deviation of a sample, or NULL of fewer than two values.");
            case "stddev_pop" ->
                single(
                        name,
                        (moments, group) -> Math.sqrt(populationVariance(moments, group)),
                        "The standard deviation of a population.");
            case "covar_pop" ->
                paired(
                        name,
                        (moments, group) -> moments.products(group) / moments.count(group),
                        "The covariance of a population.");
            case "covar_samp" ->
                paired(
                        name,
                        (moments, group) -> ratio(moments.products(group), moments.count(group) - 1),
                        "The covariance of a sample, or NULL of fewer than two pairs.");
            case "corr" ->
                paired(
                        name,
                        StatisticalFunctions::correlation,
                        "Pearson's correlation, or NULL if either does not vary.");
            case "regr_count" ->
                describe(
                        name,
                        Statistic.countOfPairs(),
                        "How many pairs have no NULL. The other `regr_` functions see only those.");
            case "regr_avgx" -> paired(name, Moments::meanX, "The mean of `x`.");
            case "regr_avgy" -> paired(name, Moments::meanY, "The mean of `y`.");
            case "regr_sxx" ->
                paired(name, Moments::squaresX, "The sum of the squares of the deviations of `x` from its mean.");
            case "regr_syy" ->
                paired(name, Moments::squaresY, "The sum of the squares of the deviations of `y` from its mean.");
            case "regr_sxy" ->
                paired(name, Moments::products, "The sum of the products of the deviations of `x` and `y`.");
            case "regr_slope" ->
                paired(
                        name,
                        StatisticalFunctions::slope,
                        "The slope of the least-squares line, or NULL if `x` does not vary.");
            case "regr_intercept" ->
                paired(
                        name,
                        (moments, group) -> moments.meanY(group) - slope(moments, group) * moments.meanX(group),
                        "The `y` of the least-squares line where `x` is 0.");
            case "regr_r2" ->
                paired(
                        name,
                        StatisticalFunctions::determination,
                        "The share of the variance of `y` that the least-squares line explains.");
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static AggregateFunction single(String name, Statistic.Formula formula, String help) {
        return describe(name, Statistic.of(false, formula), help);
    }

    private static AggregateFunction paired(String name, Statistic.Formula formula, String help) {
        return describe(name, Statistic.of(true, formula), help);
    }

    private static AggregateFunction describe(String name, Statistic statistic, String help) {
        int count = statistic.argumentCount();
        return new AggregateFunction(name, count, count, statistic)
                .withKernel(statistic)
                .withResultOfNoRows(statistic.resultOf(new Moments(count == 2), 0))
                .with(Trait.EXTENSION)
                .withHelp(count == 2 ? "y, x" : "x", help);
    }

    private static double ratio(double dividend, double divisor) {
        return divisor == 0 ? Double.NaN : dividend / divisor;
    }

    private static double varianceOrZero(Moments moments, int group) {
        return moments.count(group) > 1 ? sampleVariance(moments, group) : 0;
    }

    private static double sampleVariance(Moments moments, int group) {
        return ratio(moments.squaresX(group), moments.count(group) - 1);
    }

    private static double populationVariance(Moments moments, int group) {
        return moments.squaresX(group) / moments.count(group);
    }

    private static double slope(Moments moments, int group) {
        return ratio(moments.products(group), moments.squaresX(group));
    }

    /** One root rounds less than two, but the product under it may leave the range of reals. */
    private static double correlation(Moments moments, int group) {
        double product = moments.squaresX(group) * moments.squaresY(group);
        double spread = product >= Double.MIN_NORMAL && product <= Double.MAX_VALUE
                ? Math.sqrt(product)
                : Math.sqrt(moments.squaresX(group)) * Math.sqrt(moments.squaresY(group));
        return Math.max(-1, Math.min(1, ratio(moments.products(group), spread)));
    }

    private static double determination(Moments moments, int group) {
        double correlation = correlation(moments, group);
        return moments.squaresX(group) > 0 && moments.squaresY(group) == 0 ? 1 : correlation * correlation;
    }
}
