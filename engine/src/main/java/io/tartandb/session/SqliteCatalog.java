package io.tartandb.session;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.IndexBuilder;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.TableBuilder;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.parser.ParsedCommand;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.sqlite.SqliteReader;
import io.tartandb.table.index.registry.IndexMethods;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A SQLite file's catalog, sorted into what Tartan can hold and what it cannot. */
final class SqliteCatalog {
    private static final int FIELDS = 5;

    private final SqliteReader file;
    private final List<CatalogEntry> entries = new ArrayList<>();
    private final List<Definition.CreateVirtualTable> virtualTables = new ArrayList<>();
    private final List<String> leftOut = new ArrayList<>();
    private final Map<String, Table> tables = new HashMap<>();
    private final Set<String> namesLeftOut = new HashSet<>();

    SqliteCatalog(SqliteReader file) {
        this.file = file;
        file.scan(SqliteReader.CATALOG_ROOT, false, (rowid, fields) -> read(fields));
    }

    /** The entries to create. Those of tables have their root pages in the SQLite file. */
    List<CatalogEntry> entries() {
        return entries;
    }

    /** They are not among the entries, though their shadow tables are. */
    List<Definition.CreateVirtualTable> virtualTables() {
        return virtualTables;
    }

    List<String> leftOut() {
        return leftOut;
    }

    private void read(List<Value> fields) {
        if (fields.size() != FIELDS) {
            throw file.damaged("a row of its schema has " + fields.size() + " fields");
        }
        String type = fields.get(0).asText();
        String name = fields.get(1).asText();
        String owner = fields.get(2).asText();
        if (type.equals("index") && fields.get(4).isNull()) {
            return; // A constraint's index comes with its table.
        }
        if (namesLeftOut.contains(Ascii.lower(owner))) {
            leftOut.add(type + " " + name + ": it belongs to " + owner);
            return;
        }
        try {
            add(name, owner, (int) fields.get(3).asLong(), fields.get(4).asText());
        } catch (TartanException e) {
            if (e.code() != ErrorCode.UNSUPPORTED) {
                throw file.damaged("the definition of " + name + " is malformed: " + e.getMessage());
            }
            leftOut.add(type + " " + name + ": " + e.getMessage());
            if (!type.equals("trigger")) {
                namesLeftOut.add(Ascii.lower(name));
            }
        }
    }

    private void add(String name, String owner, int root, String sql) {
        ParsedCommand parsed = SqlParser.parse(sql);
        Command command = parsed == null ? null : parsed.command();
        Table indexed = tables.get(Ascii.lower(owner));
        if (command instanceof Definition.CreateTable definition
                && definition.name().name().is(name)
                && !definition.tracksChanges()) {
            String rewritten = new BinaryKeys(definition, builtIn -> true, leftOut::add).sql();
            if (!rewritten.equals(definition.sql())) {
                add(name, owner, root, rewritten);
                return;
            }
            Table table = TableBuilder.build(definition);
            if (tables.put(Ascii.lower(name), table) != null) {
                throw Errors.invalid("the table already exists");
            }
            entries.add(CatalogEntry.of(Definition.ObjectType.TABLE, name, owner, sql)
                    .withRoots(root, 0));
            entries.addAll(CatalogEntry.ofConstraints(table));
        } else if (command instanceof Definition.CreateIndex index
                && indexed != null
                && index.table().is(owner)) {
            IndexMethods.of(index).validate(indexed, IndexBuilder.build(index, indexed.columns()));
            entries.add(CatalogEntry.of(Definition.ObjectType.INDEX, name, owner, sql));
        } else if (command instanceof Definition.CreateVirtualTable table
                && table.name().name().is(name)) {
            virtualTables.add(table);
        } else if (command instanceof Definition.CreateView) {
            entries.add(CatalogEntry.of(Definition.ObjectType.VIEW, name, owner, sql));
        } else if (command instanceof Definition.CreateTrigger) {
            entries.add(CatalogEntry.of(Definition.ObjectType.TRIGGER, name, owner, sql));
        } else {
            throw Errors.invalid("it does not match its name or its table");
        }
    }
}
