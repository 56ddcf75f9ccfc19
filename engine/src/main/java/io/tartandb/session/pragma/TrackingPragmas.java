package io.tartandb.session.pragma;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.session.command.CommandContext;
import io.tartandb.table.index.async.AsynchronousMethod;
import io.tartandb.table.repair.ClockRepair;
import io.tartandb.table.transaction.Backlogs;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.text.TimeStamps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The PRAGMAs about histories, change feeds and asynchronous indexes. */
final class TrackingPragmas {
    static final String NAMES = "tracked_tables guarded_tables index_backlogs apply_backlogs repair_clock";

    private TrackingPragmas() {}

    static @Nullable Pragma find(String name) {
        return switch (name) {
            case "tracked_tables" ->
                Pragma.of(
                        "name system_versioning change_feed deleted_before",
                        Pragma.Argument.NONE,
                        TrackingPragmas::trackedTables);
            case "guarded_tables" -> Pragma.of("name", Pragma.Argument.NONE, TrackingPragmas::guardedTables);
            case "index_backlogs" -> Pragma.of("name changes", Pragma.Argument.NONE, TrackingPragmas::backlogs);
            case "apply_backlogs" -> Pragma.of("", Pragma.Argument.NONE, TrackingPragmas::applyBacklogs);
            case "repair_clock" -> Pragma.of("", Pragma.Argument.NONE, TrackingPragmas::repairClock);
            default -> null;
        };
    }

    private static List<Value[]> trackedTables(Pragma.Call call) {
        return call.namespace().schema().tables().stream()
                .filter(Table::isTracked)
                .map(table -> Pragma.row(
                        table.name(),
                        table.hasWholeHistory(),
                        table.hasChangeFeed() && table.trackingState().feedBackfill() == 0,
                        table.horizonMicros() == CatalogEntry.NO_HORIZON
                                ? null
                                : TimeStamps.toText(table.horizonMicros())))
                .toList();
    }

    private static List<Value[]> guardedTables(Pragma.Call call) {
        return call.namespace().schema().tables().stream()
                .filter(Table::hasHistoryGuard)
                .map(table -> Pragma.row(table.name()))
                .toList();
    }

    private static List<Value[]> backlogs(Pragma.Call call) {
        return Lists.map(Backlogs.indexesIn(call.namespace().schema()), index -> {
            Pages pages = requireNonNull(call.context().read(call.namespace())).pages();
            return Pragma.row(index.name(), AsynchronousMethod.backlogSize(pages, index));
        });
    }

    private static List<Value[]> applyBacklogs(Pragma.Call call) {
        for (Namespace namespace : call.namespaces()) {
            if (!Backlogs.indexesIn(namespace.schema()).isEmpty()) {
                Backlogs.apply(call.context().write(namespace), () -> {
                    call.context().watchdog().tick();
                    return true;
                });
            }
        }
        return List.of();
    }

    private static List<Value[]> repairClock(Pragma.Call call) {
        CommandContext context = call.context();
        if (context.inTransaction()) {
            throw new TartanException(ErrorCode.TRANSACTION_STATE, "cannot repair the clock within a transaction");
        }
        boolean compress = context.options().settings().compression();
        new ClockRepair(context.write(call.namespace()), compress, context.watchdog()::tick).run();
        return List.of();
    }
}
