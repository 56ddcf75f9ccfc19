package io.tartandb.session.pragma;

import io.tartandb.memory.MemoryPool;
import io.tartandb.pager.Pager;
import io.tartandb.pager.archive.Archiver;
import io.tartandb.pager.page.Page;
import io.tartandb.plan.Namespace;
import io.tartandb.session.option.Option;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.TimeStamps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The PRAGMAs about the log, the cache and the health of a database. */
final class StoragePragmas {
    static final String NAMES = """
            integrity_check quick_check flush wal_checkpoint checkpoint was_recovered
            size_on_disk storage_statistics background_failures memory_usage archive_status
            """;

    private StoragePragmas() {}

    static @Nullable Pragma find(String name) {
        return switch (name) {
            case "integrity_check", "quick_check" ->
                Pragma.of(name, Pragma.Argument.SUBJECT, call -> IntegrityCheck.run(call, name.equals("quick_check")));
            case "flush" -> Pragma.of("", Pragma.Argument.NONE, StoragePragmas::flush);
            case "wal_checkpoint", "checkpoint" ->
                Pragma.of("busy log checkpointed", Pragma.Argument.SETS_AND_SHOWS, StoragePragmas::checkpoint);
            case "background_failures" ->
                report(name, pager -> Pragma.single(pager.backgroundFailures().count()));
            case "memory_usage" -> Pragma.of("kind holder bytes", Pragma.Argument.NONE, call -> memoryUsage());
            case "archive_status" ->
                Pragma.of("folder kept_here archived_until failure", Pragma.Argument.NONE, StoragePragmas::archive);
            case "was_recovered" -> report(name, pager -> Pragma.single(pager.wasRecovered()));
            case "size_on_disk" ->
                report(name, pager -> Pragma.single(pager.statistics().diskBytes()));
            case "storage_statistics" ->
                report("cached_bytes cache_misses log_bytes commits checkpoints", StoragePragmas::statistics);
            default -> null;
        };
    }

    private static Pragma report(String columns, Function<Pager, List<Value[]>> rows) {
        return Pragma.of(columns, Pragma.Argument.NONE, call -> rows.apply(pagerOf(call)));
    }

    /** Until the temporary database is first written, it is like an empty one in memory. */
    static Pager pagerOf(Pragma.Call call) {
        Transaction transaction = call.context().readUntracked(call.namespace());
        return transaction == null ? Pager.inMemory() : transaction.store().pager();
    }

    /** The whole JVM's, the largest first. */
    private static List<Value[]> memoryUsage() {
        return MemoryPool.SHARED.holdings().stream()
                .sorted(Comparator.comparingLong(MemoryPool.Holding::bytes).reversed())
                .map(held -> Pragma.row(Ascii.lower(held.use().name()), held.owner(), held.bytes()))
                .toList();
    }

    private static List<Value[]> archive(Pragma.Call call) {
        Transaction transaction = call.context().readUntracked(call.namespace());
        Archiver.Status status =
                transaction == null ? null : transaction.store().archiveStatus();
        return status == null
                ? List.of()
                : Pragma.single(
                        status.folder(),
                        status.isKeptHere(),
                        status.archivedMicros() == 0 ? null : TimeStamps.toText(status.archivedMicros()),
                        status.failure());
    }

    private static List<Value[]> statistics(Pager pager) {
        Pager.Statistics now = pager.statistics();
        return Pragma.single(now.cachedBytes(), now.cacheMisses(), now.logBytes(), now.commits(), now.checkpoints());
    }

    /** The transactions on the file that was named, or else on every file. */
    private static List<Transaction> filesOf(Pragma.Call call) {
        List<Transaction> files = new ArrayList<>();
        for (Namespace namespace : call.namespaces()) {
            Transaction transaction = call.context().readUntracked(namespace);
            if (transaction != null && !transaction.store().file().isEmpty()) {
                files.add(transaction);
            }
        }
        return files;
    }

    private static List<Value[]> flush(Pragma.Call call) {
        filesOf(call).forEach(file -> file.store().pager().flush());
        return List.of();
    }

    /** PASSIVE, the default, does not wait for a writer. Sizes are in pages, as SQLite's frames are. */
    private static List<Value[]> checkpoint(Pragma.Call call) {
        String mode = Ascii.lower(Objects.requireNonNullElse(call.argument(), ""));
        boolean waits = Set.of("full", "restart", "truncate").contains(mode);
        long timeoutMillis = waits ? call.context().options().get(Option.BUSY_TIMEOUT) : 0;
        List<Transaction> files = filesOf(call);
        if (files.stream().anyMatch(Transaction::isWriting)) {
            throw new TartanException(ErrorCode.TRANSACTION_STATE, "database table is locked");
        }
        boolean busy = false;
        long logged = 0;
        long folded = 0;
        for (Transaction file : files) {
            Pager pager = file.store().pager();
            long pages = (pager.statistics().logBytes() + Page.SIZE - 1) / Page.SIZE;
            boolean done = pager.checkpoint(timeoutMillis, call.context().watchdog()::check, mode.equals("truncate"));
            busy |= !done;
            logged += done && mode.equals("truncate") ? 0 : pages;
            folded += done && !mode.equals("truncate") ? pages : 0;
        }
        return files.isEmpty() ? Pragma.single(0, -1, -1) : Pragma.single(busy, logged, folded);
    }
}
