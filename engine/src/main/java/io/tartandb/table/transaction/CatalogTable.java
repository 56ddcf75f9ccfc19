package io.tartandb.table.transaction;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.SchemaEditor;
import io.tartandb.catalog.TrackingState;
import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.page.Roots;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.TableOption;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.table.index.AuxiliaryMethod;
import io.tartandb.table.index.IndexMethod;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.tree.TableCursor;
import io.tartandb.tree.TreeKind;
import io.tartandb.tree.encoding.RecordReader;
import io.tartandb.tree.encoding.RecordWriter;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads and changes the catalog, and notes each change in the {@link UncommittedSchema}. It is a table of (type, name, tbl_name, rootpage, sql), and the rest of a {@link CatalogEntry} in fields that SQL cannot see. */
public final class CatalogTable {
    /** Not a lambda, since linking one would slow every cold start. */
    private static final Predicate<Definition.CreateIndex> IS_AUXILIARY = new Predicate<>() {
        @Override
        public boolean test(Definition.CreateIndex index) {
            return IndexMethods.of(index) instanceof AuxiliaryMethod;
        }
    };

    private final Transaction transaction;
    private final TableCursor cursor = new TableCursor();

    /** The transaction must be writing. */
    public CatalogTable(Transaction transaction) {
        this.transaction = transaction;
    }

    /** Reads the schema, reusing all that it can of an earlier one. */
    static Schema read(Pages pages, Schema earlier) {
        Roots roots = pages.roots();
        List<CatalogEntry> entries = new ArrayList<>();
        TableCursor cursor = new TableCursor();
        RecordReader record = new RecordReader();
        cursor.open(pages, roots.catalogPage());
        for (boolean more = roots.catalogPage() != 0 && cursor.first(); more; more = cursor.next()) {
            cursor.read(record);
            entries.add(entryOf(cursor.rowid(), record));
        }
        if (earlier.version() == roots.schemaVersion()
                && earlier.catalogPage() == roots.catalogPage()
                && earlier.entries().equals(entries)) {
            return earlier;
        }
        SchemaEditor editor = newEditor(Schema.EMPTY, earlier);
        for (CatalogEntry entry : entries) {
            editor.put(entry);
        }
        return editor.finish(roots.schemaVersion(), roots.catalogPage());
    }

    static SchemaEditor newEditor(Schema start, Schema earlier) {
        return new SchemaEditor(start, earlier, IS_AUXILIARY);
    }

    /** What a schema would be without some virtual tables. */
    public static Schema without(Schema schema, List<String> virtualTables) {
        SchemaEditor editor = newEditor(schema, schema);
        for (String name : virtualTables) {
            CatalogEntry entry = schema.entry(name);
            if (entry != null) {
                editor.remove(entry.rowid());
            }
        }
        return editor.finish(schema.version(), schema.catalogPage());
    }

    public static CatalogEntry entryOf(long rowid, RecordReader record) {
        Value[] fields = new Value[12];
        for (int i = 0; i < fields.length; i++) {
            fields[i] = record.value(i, Value.NULL);
        }
        return new CatalogEntry(
                rowid,
                Definition.ObjectType.valueOf(Ascii.upper(fields[0].asText())),
                fields[1].asText(),
                fields[2].asText(),
                (int) fields[3].asLong(),
                fields[4].isNull() ? null : fields[4].asText(),
                (int) fields[5].asLong(),
                (int) fields[6].asLong(),
                fields[7].isNull() ? CatalogEntry.NO_HORIZON : fields[7].asLong(),
                fields[8].asLong(),
                fields[9].isNull()
                        ? TrackingState.NONE
                        : new TrackingState(
                                List.of(fields[9].asText().split(";", -1)), fields[10].asLong(), fields[11].asLong()));
    }

    /** Drops every entry and every page, leaving only an empty catalog. */
    public void clearDatabase() {
        transaction.beginCatalogChange().forget();
        transaction.writer().clear();
        open();
    }

    /** Makes an empty tree, and returns its root. */
    public int createTree(TreeKind kind) {
        open();
        int root = kind.create(transaction.writer());
        if (kind == TreeKind.TABLE) {
            transaction.changelogForWriting(root).noteUnknownChanges();
        }
        return root;
    }

    /** Adds an entry after all others, with the new and empty trees that its text calls for. */
    public void add(CatalogEntry entry) {
        open();
        Command definition = definitionOf(entry);
        CatalogEntry stored;
        if (entry.type() == Definition.ObjectType.INDEX) {
            IndexMethod method = methodOf(definition);
            stored = entry.withRoots(method.create(transaction.writer()), 0)
                    .withSide(method.createSide(transaction.writer()), entry.horizonMicros());
        } else {
            int root = definition instanceof Definition.CreateTable ? createTree(TreeKind.TABLE) : 0;
            boolean hasKey = definition instanceof Definition.CreateTable table && table.withoutRowid();
            boolean hasSideTree = definition instanceof Definition.CreateTable table
                    && (table.options().contains(TableOption.SYSTEM_VERSIONING)
                            || entry.name().equals(Schema.CHANGES_TABLE));
            stored = entry.withRoots(root, hasKey ? createTree(TreeKind.INDEX) : 0)
                    .withSide(hasSideTree ? createTree(TreeKind.INDEX) : 0, entry.horizonMicros());
        }
        put(stored.withRowid(cursor.last() ? cursor.rowid() + 1 : 1));
    }

    private static @Nullable Command definitionOf(CatalogEntry entry) {
        return entry.sql() == null
                ? null
                : requireNonNull(SqlParser.parse(entry.sql())).command();
    }

    /** The index of a constraint has no definition. */
    private static IndexMethod methodOf(@Nullable Command definition) {
        return definition instanceof Definition.CreateIndex index
                ? IndexMethods.of(index)
                : IndexMethods.named(Index.DEFAULT_METHOD);
    }

    /** Stores a changed entry in the place of the one with its rowid. */
    public void replace(CatalogEntry entry) {
        open();
        put(entry);
        if (entry.isStoredTable()) {
            transaction.changelogForWriting(entry.rootPage()).noteUnknownChanges();
        }
    }

    /** Deletes an entry, and frees the trees that it names. */
    public void drop(CatalogEntry entry) {
        open();
        if (cursor.seek(entry.rowid())) {
            cursor.delete();
        }
        noteChange(entry.rowid(), null);
        if (entry.type() == Definition.ObjectType.INDEX) {
            methodOf(definitionOf(entry)).drop(transaction.writer(), entry.rootPage(), entry.sideRootPage());
            return;
        }
        if (entry.isStoredTable()) {
            transaction.changelogForWriting(entry.rootPage()).noteUnknownChanges();
            TreeKind.TABLE.drop(transaction.writer(), entry.rootPage());
        }
        if (entry.keyRootPage() != 0) {
            TreeKind.INDEX.drop(transaction.writer(), entry.keyRootPage());
        }
        if (entry.sideRootPage() != 0) {
            TreeKind.INDEX.drop(transaction.writer(), entry.sideRootPage());
        }
    }

    private void put(CatalogEntry entry) {
        RecordWriter record = new RecordWriter();
        record.add(Value.of(Ascii.lower(entry.type().name())));
        record.add(Value.of(entry.name()));
        record.add(Value.of(entry.tableName()));
        record.add(Value.of(entry.rootPage()));
        record.add(Value.of(entry.sql()));
        record.add(Value.of(entry.keyRootPage()));
        record.add(Value.of(entry.sideRootPage()));
        record.add(entry.horizonMicros() == CatalogEntry.NO_HORIZON ? Value.NULL : Value.of(entry.horizonMicros()));
        TrackingState tracking = entry.tracking();
        boolean hasTracking = !tracking.historyIndexes().isEmpty() || tracking.hasBackfill();
        if (entry.tableDatabase() != 0 || hasTracking) {
            record.add(Value.of(entry.tableDatabase()));
        }
        if (hasTracking) {
            record.add(Value.of(String.join(";", tracking.historyIndexes())));
            record.add(Value.of(tracking.historyBackfill()));
            record.add(Value.of(tracking.feedBackfill()));
        }
        cursor.seek(entry.rowid());
        cursor.put(entry.rowid(), record, false);
        noteChange(entry.rowid(), entry);
    }

    private void noteChange(long rowid, @Nullable CatalogEntry entry) {
        transaction.beginCatalogChange().note(transaction.writer().roots().schemaVersion(), rowid, entry);
    }

    /** Starts a change: makes the catalog's own tree if there is none, and moves the schema's version on. */
    private void open() {
        transaction.beginCatalogChange();
        WriteTransaction pages = transaction.writer();
        int root = pages.roots().catalogPage() != 0 ? pages.roots().catalogPage() : TreeKind.TABLE.create(pages);
        pages.setRoots(pages.roots().withCatalog(root, pages.roots().schemaVersion() + 1));

        transaction.changelogForWriting(root).noteUnknownChanges();
        cursor.open(pages, root);
    }
}
