package io.tartandb.table.repair;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.TableBuilder;
import io.tartandb.pager.FreeList;
import io.tartandb.pager.Pages;
import io.tartandb.pager.ReadTransaction;
import io.tartandb.pager.page.Page;
import io.tartandb.pager.page.Roots;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.TableOption;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.table.copy.CopyOptions;
import io.tartandb.table.copy.Loader;
import io.tartandb.table.feed.ChangeFeed;
import io.tartandb.table.history.HistoryEditor;
import io.tartandb.table.transaction.CatalogTable;
import io.tartandb.table.transaction.Store;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.tree.Section;
import io.tartandb.tree.TreeSalvage;
import io.tartandb.tree.encoding.KeyReader;
import io.tartandb.tree.encoding.KeyWriter;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Limits;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Saves the schema and every readable row of a damaged database into an empty one, whose indexes it leaves to be built.
 *
 * <p>A leaf that has lost its parent goes back to its table if it can belong to no other. Otherwise its rows go to a
 * table named {@code lost_and_found}, of (page, id, c0, c1, ...).
 */
public final class Salvage {
    private static final String LOST_AND_FOUND = "lost_and_found";
    private static final int MAX_PROBLEMS = 100;

    /**
     * What was saved.
     *
     * @param rows those that are back in their tables
     * @param strayRows those in {@code lost_and_found}
     */
    public record Outcome(long rows, long strayRows, List<String> problems) {}

    private record Gap(Table table, TreeSalvage.Span span) {}

    private final Pages source;
    private final Transaction target;
    private final Loader loader;
    private final TreeSalvage trees;
    private final Set<String> problems = new LinkedHashSet<>();
    private long rows;
    private long strayRows;
    private int strayFields;

    private Salvage(Pages source, Transaction target, CopyOptions options) {
        this.source = source;
        this.target = target;
        this.loader = new Loader(target, true, options);
        this.trees = new TreeSalvage(source, this::note, options.checkCancelled());
    }

    public static Outcome run(Store damaged, Store empty, CopyOptions options) {
        try (ReadTransaction source = damaged.pager().newReader();
                Transaction target = new Transaction(empty)) {
            source.begin();
            target.beginWrite(0, options.checkCancelled());
            Salvage salvage = new Salvage(source, target, options);
            damaged.pager().damageAtOpening().forEach(salvage::note);
            salvage.saveAll();
            salvage.dropWhatLostLargeValues(options);
            target.commit(false);
            return new Outcome(salvage.rows, salvage.strayRows, List.copyOf(salvage.problems));
        }
    }

    private void note(TartanException damage) {
        if (problems.size() < MAX_PROBLEMS) {
            problems.add(damage.getMessage());
        }
    }

    private void dropWhatLostLargeValues(CopyOptions options) {
        for (Table table :
                problems.isEmpty() ? List.<Table>of() : target.schema().tables()) {
            if (table.isVersioned()) {
                new HistoryEditor(target, table, options.compress(), options.checkCancelled()).dropUnreadable();
            } else if (table.name().equals(Schema.CHANGES_TABLE)) {
                ChangeFeed.forgetUnreadable(target, table, options.checkCancelled());
            }
        }
    }

    private void saveAll() {
        int problemsBefore = problems.size();
        List<CatalogEntry> entries = readCatalog();
        boolean catalogIsWhole = problems.size() == problemsBefore;
        Schema schema = loader.createCatalog(mended(entries), source.roots());
        List<Gap> gaps = new ArrayList<>();
        for (CatalogEntry entry : entries) {
            if (entry.isStoredTable()) {
                Table table = requireNonNull(schema.table(entry.name()));
                trees.walk(entry.rootPage(), into(table)).forEach(span -> gaps.add(new Gap(table, span)));
                if (entry.sideRootPage() != 0) {
                    saveSideTree(entry.sideRootPage(), table);
                }
            }
        }
        if (!catalogIsWhole || !gaps.isEmpty()) {
            saveOrphans(catalogIsWhole ? gaps : List.of());
        }
    }

    /** The header may be lost, and with it the time that all later stamps must follow. A history's indexes are left to be built. */
    private void saveSideTree(int root, Table table) {
        KeyReader entry = new KeyReader();
        KeyWriter key = new KeyWriter();
        Consumer<KeyWriter> side = loader.into(requireNonNull(table.sideTree()));
        trees.walkKeys(root, bytes -> {
            key.set(bytes, 0, bytes.length);
            if (!Section.RUNS.holds(bytes)) {
                side.accept(key);
            }
            if (!Section.anyHolds(bytes, 0)) {
                entry.reset(bytes, 0, bytes.length);
                table.rowKey().forEach(term -> entry.skip(false));
                raiseCounters(entry.readInteger(), 0);
            }
        });
    }

    private void raiseCounters(long micros, long change) {
        Roots roots = target.writer().roots();
        target.writer()
                .setRoots(roots.withCounters(
                        Math.max(micros, roots.lastCommitMicros()), Math.max(change, roots.lastChange())));
    }

    private List<CatalogEntry> readCatalog() {
        List<CatalogEntry> entries = new ArrayList<>();
        if (source.roots().catalogPage() != 0) {
            trees.walk(
                    source.roots().catalogPage(), (rowid, record) -> entries.add(CatalogTable.entryOf(rowid, record)));
        }
        return entries;
    }

    /** The entries without those that depend on a lost one, and with the indexes and the feed that each table needs. */
    private static List<CatalogEntry> mended(List<CatalogEntry> entries) {
        Set<String> owners = entries.stream()
                .filter(entry ->
                        entry.type() == Definition.ObjectType.TABLE || entry.type() == Definition.ObjectType.VIEW)
                .map(entry -> Ascii.lower(entry.name()))
                .collect(Collectors.toCollection(HashSet::new));
        List<CatalogEntry> mended = new ArrayList<>();
        for (CatalogEntry entry : entries) {
            String sql = entry.sql();
            if (sql != null && owners.contains(Ascii.lower(entry.tableName()))) {
                mended.add(entry.withTracking(entry.tracking().withHistoryIndexes(List.of())));
                if (requireNonNull(SqlParser.parse(sql)).command() instanceof Definition.CreateTable definition) {
                    mended.addAll(CatalogEntry.ofConstraints(TableBuilder.build(definition)));
                    if (definition.options().contains(TableOption.CHANGE_FEED) && owners.add(Schema.CHANGES_TABLE)) {
                        mended.add(ChangeFeed.CATALOG_ENTRY);
                    }
                }
            }
        }
        return mended;
    }

    private TreeSalvage.Rows into(Table table) {
        return (rowid, record) -> {
            loader.put(table.rootPage(), rowid, valuesOf(record, Limits.COLUMNS));
            if (table.name().equals(Schema.CHANGES_TABLE)) {
                raiseCounters(0, rowid);
            }
            rows++;
        };
    }

    private void saveOrphans(List<Gap> gaps) {
        BitSet free = new BitSet();
        // A freed leaf keeps its rows, so without the whole free list any orphan may hold deleted ones.
        List<Gap> trusted = readFreeList(free) ? gaps : List.of();
        BitSet strays = new BitSet();
        for (int page = free.nextClearBit(1); page < source.roots().pageCount(); page = free.nextClearBit(page + 1)) {
            TreeSalvage.Span span = trees.orphanAt(page);
            if (span == null) {
                continue;
            }
            List<Gap> homes =
                    trusted.stream().filter(gap -> gap.span.contains(span)).toList();
            strays.set(page, homes.size() != 1);
            trees.readOrphan(page, homes.size() == 1 ? into(homes.get(0).table) : (rowid, record) -> measure(record));
        }
        if (!strays.isEmpty()) {
            int root = createLostAndFound();
            strays.stream()
                    .forEach(page -> trees.readOrphan(page, (rowid, record) -> putStray(root, page, rowid, record)));
        }
    }

    private boolean readFreeList(BitSet free) {
        try {
            FreeList.forEach(source, page -> {
                source.roots().checkPage(page);
                if (free.get(page)) {
                    throw Page.corrupt(page, "is in the free list twice");
                }
                free.set(page);
            });
        } catch (TartanException e) {
            note(e);
        }
        return free.cardinality() == source.roots().freePageCount();
    }

    private void measure(RecordReader record) {
        while (strayFields < Limits.COLUMNS - 2 && record.moveTo(strayFields)) {
            strayFields++;
        }
    }

    private int createLostAndFound() {
        String name = LOST_AND_FOUND;
        for (int suffix = 0; target.schema().entry(name) != null; suffix++) {
            name = LOST_AND_FOUND + "_" + suffix;
        }
        String fields = IntStream.range(0, strayFields).mapToObj(i -> ", c" + i).collect(Collectors.joining());
        String sql = "CREATE TABLE " + name + "(page INTEGER, id INTEGER" + fields + ")";
        new CatalogTable(target).add(CatalogEntry.of(Definition.ObjectType.TABLE, name, name, sql));
        return target.schema().requiredTable(name).rootPage();
    }

    private void putStray(int root, int page, long rowid, RecordReader record) {
        List<Value> values = valuesOf(record, strayFields);
        values.addAll(0, List.of(Value.of(page), Value.of(rowid)));
        loader.put(root, ++strayRows, values);
    }

    private static List<Value> valuesOf(RecordReader record, int limit) {
        List<Value> values = new ArrayList<>();
        while (values.size() < limit && record.moveTo(values.size())) {
            values.add(record.value());
        }
        return values;
    }
}
