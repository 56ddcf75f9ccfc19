package io.tartandb.session.pragma;

import io.tartandb.catalog.Column;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.exec.write.RowRules;
import io.tartandb.pager.Pages;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.session.command.CommandContext;
import io.tartandb.sql.ast.Definition;
import io.tartandb.table.feed.ChangeFeed;
import io.tartandb.table.history.HistoryCheck;
import io.tartandb.table.index.IndexWriter;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.table.repair.IndexDigest;
import io.tartandb.table.repair.StructureCheck;
import io.tartandb.table.row.TableReader;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.NumberText;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * PRAGMA integrity_check and quick_check: the structure of the trees, each row against its table's rules and, unless
 * quick, each row against its indexes. The argument is a table's name, or the most problems to report.
 */
final class IntegrityCheck {
    private static final int DEFAULT_LIMIT = 100;

    private final CommandContext context;
    private final boolean quick;
    private final long limit;
    private final List<String> messages = new ArrayList<>();
    private long problems;

    private IntegrityCheck(CommandContext context, boolean quick, long limit) {
        this.context = context;
        this.quick = quick;
        this.limit = limit;
    }

    static List<Value[]> run(Pragma.Call call, boolean quick) {
        String argument = Objects.requireNonNullElse(call.argument(), "0");
        boolean isLimit = NumberText.scan(argument).end() > 0;
        long limit = isLimit ? NumberText.leadingInteger(argument) : 0;
        IntegrityCheck check = new IntegrityCheck(call.context(), quick, limit > 0 ? limit : DEFAULT_LIMIT);
        if (isLimit) {
            call.namespaces().forEach(namespace -> check.check(namespace, null));
        } else {
            check.checkSubject(call);
        }
        return check.messages.isEmpty() ? Pragma.single("ok") : Lists.map(check.messages, Pragma::row);
    }

    private void checkSubject(Pragma.Call call) {
        Table table = SchemaPragmas.subjectOf(call);
        if (table == null) {
            throw Errors.noSuchTable(call.subject());
        }
        Namespace home = Objects.requireNonNullElse(context.catalog().searchRelation(call.subject()), call.namespace());
        Definition.CreateVirtualTable virtual = home.schema().virtualTable(table.name());
        if (virtual != null) {
            checkVirtual(home, virtual);
        } else if (table.rootPage() != 0) {
            check(home, table);
        }
    }

    private void check(Namespace namespace, @Nullable Table only) {
        Transaction transaction = context.read(namespace);
        if (transaction == null) {
            return;
        }
        StructureCheck structure = checkStructure(namespace, transaction.pages(), only);
        for (Table table : only == null ? namespace.schema().tables() : List.of(only)) {
            if (structure.entries(table.rootPage()).isPresent()) {
                new TableCheck(table, structure).run(transaction.pages());
            }
        }
        if (only == null) {
            namespace.schema().virtualTables().forEach(table -> checkVirtual(namespace, table));
        }
    }

    /** As in SQLite, one whose module or tokenizer is missing is passed over. */
    private void checkVirtual(Namespace namespace, Definition.CreateVirtualTable table) {
        try {
            context.catalog()
                    .connect(namespace, table)
                    .check(context.newCompilation().execution());
        } catch (TartanException e) {
            if (e.code() == ErrorCode.CORRUPT) {
                report(String.valueOf(e.getMessage()), messages::add);
            } else if (e.code().resultCode() != ErrorCode.INVALID_STATEMENT.resultCode()) {
                throw e;
            }
        }
    }

    /** As in SQLite, the faults in a database's structure share one row. */
    private StructureCheck checkStructure(Namespace namespace, Pages pages, @Nullable Table only) {
        StringJoiner faults = new StringJoiner("\n", "*** in database " + namespace.name() + " ***\n", "");
        long before = problems;
        StructureCheck structure =
                new StructureCheck(pages, fault -> report(fault, faults::add), context.watchdog()::tick);
        if (only == null) {
            structure.checkDatabase(namespace.schema());
        } else {
            structure.checkTable(only);
        }
        if (problems > before) {
            messages.add(faults.toString());
        }
        return structure;
    }

    private void report(String problem, Consumer<String> target) {
        if (problems < limit) {
            problems++;
            target.accept(problem);
        }
    }

    private void reportUnless(boolean sound, Supplier<String> problem) {
        if (!sound) {
            report(problem.get(), messages::add);
        }
    }

    /** Checks the rows of a table whose tree is sound, against those of its indexes whose trees are. */
    private final class TableCheck {
        private final Table table;
        private final StructureCheck structure;
        private final RowRules rules;
        private final List<IndexWriter> indexes;

        TableCheck(Table table, StructureCheck structure) {
            this.table = table;
            this.structure = structure;
            this.rules = context.newCompilation().rulesOf(table);
            this.indexes = new ArrayList<>(Lists.filter(
                    rules.indexWriters(),
                    index -> structure.entries(index.index().rootPage()).isPresent()));
        }

        void run(Pages pages) {
            for (IndexWriter index : indexes) {
                index.open(pages);
                if (index.index().where() == null) {
                    checkCount(
                            index.index(), structure.entries(table.rootPage()).orElseThrow());
                }
            }
            checkAuxiliaryIndexes(pages);
            checkPast(pages);
            // Without an index's collation, its structure and its count are all that can be known.
            indexes.removeIf(index -> index.index().unknownCollation() != null);
            List<IndexDigest> digests = quick ? List.of() : Lists.map(indexes, IndexDigest::new);
            forEachRow(pages, (row, number) -> {
                checkRules(row);
                for (int i = 0; i < digests.size(); i++) {
                    digests.get(i).add(row);
                }
            });
            checkIndexes(pages, digests);
        }

        private void forEachRow(Pages pages, ObjLongConsumer<Value[]> visitor) {
            TableReader reader = new TableReader(pages.forOnePass(), table);
            Value[] row = rules.newRow();
            for (long number = 1; problems < limit && reader.next(row); number++) {
                context.watchdog().tick();
                rules.addVirtualColumns(row);
                visitor.accept(row, number);
            }
        }

        /** Only an index that its digest does not clear is searched for each row, which finds the rows at fault. */
        private void checkIndexes(Pages pages, List<IndexDigest> digests) {
            List<IndexWriter> suspects = new ArrayList<>();
            for (int i = 0; i < digests.size(); i++) {
                if (!digests.get(i).matches(pages, context.watchdog()::tick)) {
                    suspects.add(indexes.get(i));
                }
            }
            if (!suspects.isEmpty()) {
                forEachRow(pages, (row, number) -> suspects.forEach(index -> checkEntry(index, row, number)));
            }
            for (int i = 0; i < digests.size(); i++) {
                if (indexes.get(i).index().where() != null) {
                    checkCount(indexes.get(i).index(), digests.get(i).count());
                }
            }
        }

        private void checkAuxiliaryIndexes(Pages pages) {
            if (quick
                    || table.allIndexes().stream()
                            .anyMatch(
                                    index -> structure.entries(index.rootPage()).isEmpty())) {
                return;
            }
            for (Index index : table.auxiliaryIndexes()) {
                IndexMethods.auxiliary(index)
                        .verify(
                                pages,
                                table,
                                index,
                                problem -> report(problem, messages::add),
                                context.watchdog()::check);
            }
        }

        private void checkPast(Pages pages) {
            long rows = structure.entries(table.rootPage()).orElseThrow();
            if (!quick
                    && table.hasWholeHistory()
                    && structure.entries(table.history().rootPage()).isPresent()) {
                new HistoryCheck(pages, table, context.watchdog()::tick)
                        .run(rows, problem -> report(problem, messages::add));
            }
            reportUnless(
                    !table.name().equals(Schema.CHANGES_TABLE) || ChangeFeed.isWhole(pages, table, rows),
                    () -> "changes are missing from " + table);
        }

        private void checkCount(Index index, long expected) {
            reportUnless(
                    structure.entries(index.rootPage()).orElseThrow() == expected,
                    () -> "wrong # of entries in index " + index.name());
        }

        private void checkRules(Value[] row) {
            for (int i = 0; i < table.columns().size(); i++) {
                Column column = table.column(i);
                if (column.notNull() != null && row[i].isNull()) {
                    report("NULL value in " + table + "." + column.name(), messages::add);
                }
                if (table.strict() && !column.typeRule().accepts(row[i])) {
                    String type = Ascii.upper(column.declaredType());
                    report("non-" + type + " value in " + table + "." + column.name(), messages::add);
                }
            }
            if (!rules.passesChecks(row)) {
                report("CHECK constraint failed in " + table, messages::add);
            }
        }

        private void checkEntry(IndexWriter entries, Value[] row, long number) {
            if (!entries.covers(row)) {
                return;
            }
            Index index = entries.index();
            Value firstEqual = index.unique() ? entries.findEqual(row) : Value.NULL;
            if (!firstEqual.equals(row[table.rowidPosition()])) {
                boolean present = entries.contains(row);
                reportUnless(present, () -> "row " + number + " missing from index " + index.name());
                reportUnless(!present || firstEqual.isNull(), () -> "non-unique entry in index " + index.name());
            }
        }
    }
}
