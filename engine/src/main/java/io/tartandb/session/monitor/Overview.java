package io.tartandb.session.monitor;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The attributes of a database's MBean: the two tables, and the figures from them that are worth a graph or an alarm. */
public record Overview(
        long connections,
        long running,
        long waitingToWrite,
        double writerMillis,
        double oldestSnapshotMillis,
        long calls,
        long errors,
        double totalMillis,
        List<Activity> activity,
        List<ShapeTotals> statementStatistics) {
    static Overview of(List<Activity> activity, List<ShapeTotals> shapes) {
        return new Overview(
                activity.size(),
                countIn(Activity.RUNNING, activity),
                countIn(Activity.WAITING, activity),
                activity.stream()
                        .mapToDouble(each -> orZero(each.writerMillis()))
                        .max()
                        .orElse(0),
                activity.stream()
                        .mapToDouble(each -> orZero(each.snapshotMillis()))
                        .max()
                        .orElse(0),
                shapes.stream().mapToLong(ShapeTotals::calls).sum(),
                shapes.stream().mapToLong(ShapeTotals::errors).sum(),
                shapes.stream().mapToDouble(ShapeTotals::totalMillis).sum(),
                activity,
                shapes);
    }

    private static long countIn(String state, List<Activity> activity) {
        return activity.stream().filter(each -> each.state().equals(state)).count();
    }

    private static double orZero(@Nullable Double millis) {
        return millis == null ? 0 : millis;
    }
}
