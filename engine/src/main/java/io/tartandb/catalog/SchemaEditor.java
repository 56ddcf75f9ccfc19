package io.tartandb.catalog;

import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.parser.ParsedCommand;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Makes the next version of a {@link Schema} from changes to rows of the catalog.
 *
 * <p>The schema's maps are persistent, so each change takes logarithmic time and leaves the earlier version whole. A
 * {@link Table} depends on its own entry and those of its indexes. Only the tables that a change touches are built again,
 * and only at the end, since a table is incomplete between the rows that one statement writes.
 */
public final class SchemaEditor {
    private static final String CHANGES_SQL = "CREATE TABLE " + Schema.CHANGES_TABLE + "(" + Schema.CHANGES_COLUMNS
            + ", " + Schema.HIDDEN_CHANGES_COLUMNS + ")";

    private final Schema earlier;
    private final Predicate<Definition.CreateIndex> isAuxiliary;
    private final Set<String> touchedTables = new LinkedHashSet<>();
    private PersistentMap<Long, SchemaObject> byRowid;
    private PersistentMap<String, SchemaObject> byName;
    private PersistentMap<String, SchemaObject> triggers;
    private PersistentMap<String, PersistentMap<Long, SchemaObject>> byOwner;
    private PersistentMap<String, Table> tables;

    /**
     * @param start what the changes apply to
     * @param earlier a schema whose parsed definitions are used again where the text is the same
     * @param isAuxiliary says which indexes belong among {@link Table#auxiliaryIndexes}
     */
    public SchemaEditor(Schema start, Schema earlier, Predicate<Definition.CreateIndex> isAuxiliary) {
        this.earlier = earlier;
        this.isAuxiliary = isAuxiliary;
        Schema.Contents contents = start.contents();
        this.byRowid = contents.byRowid();
        this.byName = contents.byName();
        this.triggers = contents.triggers();
        this.byOwner = contents.byOwner();
        this.tables = contents.tables();
    }

    /** Adds an entry, in the place of any with its rowid. */
    public void put(CatalogEntry entry) {
        remove(entry.rowid());
        SchemaObject object = new SchemaObject(entry, definitionOf(entry));
        byRowid = byRowid.with(entry.rowid(), object);
        if (object.isTrigger()) {
            triggers = triggers.with(object.key(), object);
        } else {
            byName = byName.with(object.key(), object);
        }
        String owner = object.ownerKey();
        if (owner != null) {
            byOwner = byOwner.with(owner, dependantsOf(owner).with(entry.rowid(), object));
        }
        touch(object);
    }

    public void remove(long rowid) {
        SchemaObject object = byRowid.get(rowid);
        if (object == null) {
            return;
        }
        byRowid = byRowid.without(rowid);
        if (object.isTrigger()) {
            triggers = triggers.without(object.key());
        } else {
            byName = byName.without(object.key());
        }
        String owner = object.ownerKey();
        if (owner != null) {
            PersistentMap<Long, SchemaObject> rest = dependantsOf(owner).without(rowid);
            byOwner = rest.isEmpty() ? byOwner.without(owner) : byOwner.with(owner, rest);
        }
        touch(object);
    }

    public Schema finish(int version, int catalogPage) {
        for (String key : touchedTables) {
            SchemaObject object = byName.get(key);
            tables = object != null && object.definition() instanceof Definition.CreateTable definition
                    ? tables.with(key, build(key, definition, object.entry()))
                    : tables.without(key);
        }
        return new Schema(version, catalogPage, new Schema.Contents(byRowid, byName, triggers, byOwner, tables));
    }

    private void touch(SchemaObject object) {
        if (!object.isTrigger()) {
            touchedTables.add(Objects.requireNonNullElse(object.ownerKey(), object.key()));
        }
    }

    private PersistentMap<Long, SchemaObject> dependantsOf(String owner) {
        PersistentMap<Long, SchemaObject> found = byOwner.get(owner);
        return found == null ? new PersistentMap<>() : found;
    }

    private @Nullable Definition definitionOf(CatalogEntry entry) {
        String sql = entry.sql();
        if (sql == null) {
            return null;
        }
        SchemaObject known = earlier.namesake(entry);
        return known != null && sql.equals(known.entry().sql())
                ? known.definition()
                : parse(entry.name().equals(Schema.CHANGES_TABLE) ? CHANGES_SQL : sql);
    }

    static Definition parse(String sql) {
        ParsedCommand parsed = SqlParser.parse(sql);
        if (parsed != null && parsed.command() instanceof Definition definition) {
            return definition;
        }
        throw new TartanException(ErrorCode.CORRUPT, "malformed database schema: " + sql);
    }

    private Table build(String key, Definition.CreateTable definition, CatalogEntry entry) {
        List<Definition.CreateIndex> keyed = new ArrayList<>();
        List<Definition.CreateIndex> auxiliary = new ArrayList<>(0);
        for (SchemaObject dependant : dependantsOf(key).values()) {
            if (dependant.definition() instanceof Definition.CreateIndex index) {
                (isAuxiliary.test(index) ? auxiliary : keyed).add(index);
            }
        }
        return TableBuilder.build(definition, entry, index -> located(index, entry), keyed, auxiliary);
    }

    private Index located(Index index, CatalogEntry table) {
        if (index.origin() == Index.Origin.PRIMARY_KEY && table.keyRootPage() != 0) {
            return index.withRoots(table.keyRootPage(), 0);
        }
        SchemaObject object = byName.get(Ascii.lower(index.name()));
        if (object == null) {
            throw Schema.missing(index.name());
        }
        return index.withRoots(object.entry().rootPage(), object.entry().sideRootPage());
    }
}
