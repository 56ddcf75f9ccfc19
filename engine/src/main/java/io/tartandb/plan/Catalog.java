package io.tartandb.plan;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.function.FunctionRegistry;
import io.tartandb.function.source.TableSource;
import io.tartandb.io.Host;
import io.tartandb.search.Modules;
import io.tartandb.spi.FileFormats;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.text.Ascii;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that the names in a statement can refer to.
 *
 * @param namespaces by number
 * @param tableSources gives the table source of a name, or null
 * @param unicodeCase whether upper, lower and LIKE know letters beyond ASCII, outside the definitions of tables and indexes
 * @param externalAccess whether a statement may name a file
 * @param accessCheck null if the connection has no authorizer
 */
public record Catalog(
        List<Namespace> namespaces,
        FunctionRegistry functions,
        Function<String, @Nullable TableSource> tableSources,
        Modules modules,
        SchemaTrust schemaTrust,
        boolean unicodeCase,
        boolean externalAccess,
        @Nullable AccessCheck accessCheck) {
    /** What the definitions in a database file may do. The file may have come from a stranger. */
    public enum SchemaTrust {
        /** Call innocuous functions alone. */
        NONE,
        /** Call any function, which is the default. */
        FUNCTIONS,
        /** Read data files too, which the user must have asked for. */
        FILES
    }

    /** A trigger, with the namespace that holds it. */
    public record Trigger(Namespace namespace, Definition.CreateTrigger definition) {
        public CatalogEntry entry() {
            return requireNonNull(
                    namespace.schema().triggerEntry(definition.name().name().text()));
        }
    }

    public Catalog withNamespaces(List<Namespace> others) {
        return new Catalog(
                others, functions, tableSources, modules, schemaTrust, unicodeCase, externalAccess, accessCheck);
    }

    public @Nullable Namespace findNamespace(String name) {
        for (Namespace namespace : namespaces) {
            if (Ascii.equalsIgnoreCase(name, namespace.name())) {
                return namespace;
            }
        }
        return null;
    }

    public Namespace namespace(Name name) {
        Namespace namespace = findNamespace(name.text());
        if (namespace == null) {
            throw Errors.invalid("unknown database " + name);
        }
        return namespace;
    }

    /** The first namespace that passes a test: the one that the name gives, or else temp, main and the rest in turn. */
    public @Nullable Namespace search(QualifiedName name, Predicate<Schema> holds) {
        for (int i = 0; i < namespaces.size(); i++) {
            Namespace namespace = namespaces.get(i <= Namespace.TEMP ? Namespace.TEMP - i : i);
            if ((name.schema() == null || name.schema().is(namespace.name())) && holds.test(namespace.schema())) {
                return namespace;
            }
        }
        return null;
    }

    /** The namespace of a table or view. */
    public @Nullable Namespace searchRelation(QualifiedName name) {
        String text = name.name().text();
        return search(name, schema -> schema.hasRelation(text));
    }

    public VirtualTable connect(Namespace home, Definition.CreateVirtualTable definition) {
        Declaration declaration =
                new Declaration(definition, home.number(), home.name(), home.schema(), this::virtualTable);
        return tableSources.apply(definition.module().text()) instanceof VirtualTable.Eponymous module
                ? module.connect(declaration)
                : modules.connect(declaration);
    }

    private @Nullable VirtualTable virtualTable(String schemaName, String name) {
        Namespace home = findNamespace(schemaName);
        Definition.CreateVirtualTable definition =
                home == null ? null : home.schema().virtualTable(name);
        return home == null || definition == null ? null : connect(home, definition);
    }

    /** The shadow tables of a virtual table. None is known of one whose module this connection lacks. */
    public List<String> shadowsOf(Namespace home, Definition.CreateVirtualTable definition) {
        try {
            return Lists.filter(
                    Lists.map(
                            connect(home, definition).shadows(),
                            shadow -> shadow.nameUnder(definition.name().name().text())),
                    name -> home.schema().table(name) != null);
        } catch (TartanException unknown) {
            return List.of();
        }
    }

    /** Whether a table holds the data of a virtual table. */
    public boolean isShadow(Namespace home, String table) {
        Definition.CreateVirtualTable owner =
                home.schema().virtualTable(table.substring(0, Math.max(0, table.lastIndexOf('_'))));
        return owner != null
                && shadowsOf(home, owner).stream().anyMatch(shadow -> Ascii.equalsIgnoreCase(shadow, table));
    }

    /** The namespace of a table that must be versioned. */
    public Namespace homeOfVersioned(QualifiedName name) {
        Namespace home = searchRelation(name);
        if (home == null) {
            throw Errors.noSuchTable(name);
        }
        Table table = home.schema().table(name.name().text());
        if (table == null || !table.isVersioned()) {
            throw Errors.invalid(name + " has no history: it is not a table WITH SYSTEM VERSIONING");
        }
        if (!table.hasWholeHistory()) {
            throw Errors.invalid(name + " has no history yet: ALTER TABLE ... ADD SYSTEM VERSIONING has not finished");
        }
        return home;
    }

    /** Comes before a statement touches any file that it names. */
    public void requireExternalAccess() {
        if (!externalAccess) {
            throw Errors.invalid("not authorized: external_access is off, so SQL cannot use files");
        }
    }

    public FileFormats fileFormats() {
        requireExternalAccess();
        FileFormats formats = Host.fileFormats();
        if (formats == null) {
            throw new TartanException(ErrorCode.UNSUPPORTED, "data files need the library io.tartandb:tartan-files");
        }
        return formats;
    }

    public Catalog withoutUnicodeCase() {
        return new Catalog(
                namespaces, functions, tableSources, modules, schemaTrust, false, externalAccess, accessCheck);
    }

    /** The collation of a name. One that is not registered is an error only where something compares by it. */
    public Collation collation(String name) {
        Collation collation = name.equals(Collation.BINARY.name()) ? Collation.BINARY : functions.findCollation(name);
        return collation == null ? Collation.unknown(name) : collation;
    }

    /** The triggers on a table or view, in the order that they fire: temporary ones, and then the newest first. */
    public List<Trigger> triggersOn(Namespace namespace, String table) {
        List<Trigger> triggers = new ArrayList<>();
        Namespace temp = namespaces.get(Namespace.TEMP);
        for (Definition.CreateTrigger trigger : namespace.schema().triggersOn(table)) {
            if (isOn(namespace, trigger, namespace)) {
                triggers.add(0, new Trigger(namespace, trigger));
            }
        }
        if (namespace.number() != Namespace.TEMP) {
            int count = 0;
            for (Definition.CreateTrigger trigger : temp.schema().triggersOn(table)) {
                if (isOn(temp, trigger, namespace)) {
                    triggers.add(count++, new Trigger(temp, trigger));
                }
            }
        }
        return triggers;
    }

    private boolean isOn(Namespace home, Definition.CreateTrigger trigger, Namespace namespace) {
        Namespace found = homeOfTable(new Trigger(home, trigger));
        return found != null && found.number() == namespace.number();
    }

    /**
     * The namespace of a trigger's table, or null if the table is gone. A temporary trigger stays with the table that it
     * was created on, whatever that name has come to mean.
     */
    public @Nullable Namespace homeOfTable(Trigger trigger) {
        if (trigger.namespace.number() != Namespace.TEMP) {
            return trigger.namespace;
        }
        CatalogEntry entry = trigger.entry();
        for (Namespace namespace : namespaces) {
            if (namespace.serial() == entry.tableDatabase()) {
                return namespace.schema().hasRelation(entry.tableName()) ? namespace : null;
            }
        }
        return null;
    }
}
