package io.tartandb.catalog;

import static java.util.Objects.requireNonNull;

import io.tartandb.sql.ast.Definition;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everything that one version of a database's catalog describes. Names are looked up in any case. A {@link SchemaEditor} makes the next version. */
public final class Schema {
    public static final String SEQUENCE_TABLE = "sqlite_sequence";
    public static final String CHANGES_TABLE = "sqlite_changes";

    /** The columns of that table as its text in the catalog has them. */
    public static final String CHANGES_COLUMNS =
            "seq INTEGER PRIMARY KEY, commit_time TEXT, table_name TEXT, operation TEXT,"
                    + " row_key TEXT, old_row TEXT, new_row TEXT";

    /** It also has these, in a file of any age. They are hidden from {@code *}. */
    static final String HIDDEN_CHANGES_COLUMNS = "commit_author TEXT, commit_reason TEXT";

    public static final Schema EMPTY = new Schema(
            0,
            0,
            new Contents(
                    new PersistentMap<>(),
                    new PersistentMap<>(),
                    new PersistentMap<>(),
                    new PersistentMap<>(),
                    new PersistentMap<>()));

    private static final Set<String> CATALOG_NAMES = Set.of("sqlite_schema", "sqlite_master", "sqlrite_master");
    private static final Set<String> TEMP_CATALOG_NAMES = Set.of("sqlite_temp_schema", "sqlite_temp_master");
    private static final String CATALOG_SQL =
            "CREATE TABLE sqlite_master(type TEXT, name TEXT, tbl_name TEXT, rootpage INT, sql TEXT)";

    private final int version;
    private final int catalogPage;
    private final Contents contents;

    /** Listed when first asked for. Threads that race make equal, immutable lists. */
    private @Nullable List<Table> tableList;

    /**
     * Names are in lower case.
     *
     * @param byName tables, views and indexes, which share one set of names
     * @param byOwner the indexes and triggers on each table or view, by rowid
     */
    record Contents(
            PersistentMap<Long, SchemaObject> byRowid,
            PersistentMap<String, SchemaObject> byName,
            PersistentMap<String, SchemaObject> triggers,
            PersistentMap<String, PersistentMap<Long, SchemaObject>> byOwner,
            PersistentMap<String, Table> tables) {}

    Schema(int version, int catalogPage, Contents contents) {
        this.version = version;
        this.catalogPage = catalogPage;
        this.contents = contents;
    }

    Contents contents() {
        return contents;
    }

    /** The object that has an entry's name. */
    @Nullable
    SchemaObject namesake(CatalogEntry entry) {
        return (entry.type() == Definition.ObjectType.TRIGGER ? contents.triggers : contents.byName)
                .get(Ascii.lower(entry.name()));
    }

    static TartanException missing(String name) {
        return new TartanException(ErrorCode.CORRUPT, "malformed database schema: " + name + " is missing");
    }

    public int catalogPage() {
        return catalogPage;
    }

    public int version() {
        return version;
    }

    /** Oldest first. */
    public List<CatalogEntry> entries() {
        return contents.byRowid.values().stream().map(SchemaObject::entry).toList();
    }

    /** The entries of a table's indexes, oldest first. */
    public List<CatalogEntry> indexEntriesOf(String table) {
        return dependantsOf(table).stream()
                .filter(object -> !object.isTrigger())
                .map(SchemaObject::entry)
                .toList();
    }

    private List<SchemaObject> dependantsOf(String table) {
        PersistentMap<Long, SchemaObject> dependants = contents.byOwner.get(Ascii.lower(table));
        return dependants == null ? List.of() : dependants.values();
    }

    /** The entry of a table, view or index. */
    public @Nullable CatalogEntry entry(String name) {
        SchemaObject object = contents.byName.get(Ascii.lower(name));
        return object == null ? null : object.entry();
    }

    /** The parsed {@code sql} of an entry that has one. */
    public Definition definition(CatalogEntry entry) {
        return requireNonNull(requireNonNull(namesake(entry)).definition());
    }

    public @Nullable Table table(String name) {
        return contents.tables.get(Ascii.lower(name));
    }

    /** A table that only damage can have taken away. */
    public Table requiredTable(String name) {
        Table table = table(name);
        if (table == null) {
            throw missing(name);
        }
        return table;
    }

    /** Oldest first. */
    public List<Table> tables() {
        List<Table> listed = tableList;
        if (listed == null) {
            // A damaged catalog may name a table twice.
            Set<Table> found = new LinkedHashSet<>();
            for (SchemaObject object : contents.byRowid.values()) {
                Table table = object.definition() instanceof Definition.CreateTable
                        ? contents.tables.get(object.key())
                        : null;
                if (table != null) {
                    found.add(table);
                }
            }
            listed = List.copyOf(found);
            tableList = listed;
        }
        return listed;
    }

    public Definition.@Nullable CreateView view(String name) {
        SchemaObject object = contents.byName.get(Ascii.lower(name));
        return object != null && object.definition() instanceof Definition.CreateView view ? view : null;
    }

    public Definition.@Nullable CreateVirtualTable virtualTable(String name) {
        SchemaObject object = contents.byName.get(Ascii.lower(name));
        return object != null && object.definition() instanceof Definition.CreateVirtualTable table ? table : null;
    }

    /** Oldest first. */
    public List<Definition.CreateVirtualTable> virtualTables() {
        return definitionsIn(contents.byRowid.values(), Definition.CreateVirtualTable.class);
    }

    /** Whether there is a table, virtual table or view of this name. */
    public boolean hasRelation(String name) {
        return table(name) != null || view(name) != null || virtualTable(name) != null;
    }

    /** Oldest first. */
    public List<Definition.CreateView> views() {
        return definitionsIn(contents.byRowid.values(), Definition.CreateView.class);
    }

    private static <D> List<D> definitionsIn(List<SchemaObject> objects, Class<D> kind) {
        List<D> found = new ArrayList<>(0);
        for (SchemaObject object : objects) {
            if (kind.isInstance(object.definition())) {
                found.add(kind.cast(object.definition()));
            }
        }
        return found;
    }

    public Definition.@Nullable CreateTrigger trigger(String name) {
        SchemaObject object = contents.triggers.get(Ascii.lower(name));
        return object == null ? null : (Definition.CreateTrigger) object.definition();
    }

    public @Nullable CatalogEntry triggerEntry(String name) {
        SchemaObject object = contents.triggers.get(Ascii.lower(name));
        return object == null ? null : object.entry();
    }

    /** The triggers on a table or view of this name, in whichever database that is. Oldest first. */
    public List<Definition.CreateTrigger> triggersOn(String table) {
        return definitionsIn(dependantsOf(table), Definition.CreateTrigger.class);
    }

    /** The catalog itself. Its root page is 0 while it has never held anything. */
    public Table catalogTable() {
        return TableBuilder.build((Definition.CreateTable) SchemaEditor.parse(CATALOG_SQL), catalogPage);
    }

    public static boolean isCatalogName(String name) {
        return CATALOG_NAMES.contains(Ascii.lower(name));
    }

    public static boolean isTempCatalogName(String name) {
        return TEMP_CATALOG_NAMES.contains(Ascii.lower(name));
    }

    /** Whether users are barred from giving an object this name. */
    public static boolean isReservedName(String name) {
        return Ascii.startsWithIgnoreCase(name, "sqlite_") || isCatalogName(name);
    }

    /** How the names of a table's constraint indexes start. A number from 1 follows. */
    public static String automaticIndexPrefix(String table) {
        return "sqlite_autoindex_" + table + "_";
    }
}
