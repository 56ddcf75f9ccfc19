package io.tartandb.table.index.registry;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.io.lock.Mutex;
import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Name;
import io.tartandb.table.index.AuxiliaryMethod;
import io.tartandb.table.index.IndexMethod;
import io.tartandb.table.index.KeyedMethod;
import io.tartandb.table.index.async.AsynchronousMethod;
import io.tartandb.table.index.columnar.ColumnarMethod;
import io.tartandb.table.index.hash.HashMethod;
import io.tartandb.table.index.tree.TreeMethod;
import io.tartandb.table.index.vector.VectorMethod;
import io.tartandb.tree.KeyRange;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.List;

/** The index methods that there are, by name. Safe for any thread. */
public final class IndexMethods {
    private static final Mutex REGISTERING = new Mutex();

    private static volatile List<IndexMethod> methods =
            List.of(new TreeMethod(), new HashMethod(), new ColumnarMethod(), new VectorMethod());

    private IndexMethods() {}

    /** Adds a method for the whole JVM, and returns what takes it away again. */
    public static Runnable register(IndexMethod method) {
        setPresent(method, true);
        return () -> setPresent(method, false);
    }

    private static void setPresent(IndexMethod method, boolean present) {
        REGISTERING.lock();
        try {
            List<IndexMethod> changed = new ArrayList<>(methods);
            changed.remove(method);
            if (present) {
                changed.add(method);
            }
            methods = List.copyOf(changed);
        } finally {
            REGISTERING.unlock();
        }
    }

    public static IndexMethod of(Index index) {
        return maintained(named(index.method()), index.asynchronous());
    }

    public static IndexMethod of(Definition.CreateIndex definition) {
        Name written = definition.method();
        IndexMethod method = named(written == null ? Index.DEFAULT_METHOD : written.text());
        for (String option : definition.options().keySet()) {
            if (!method.options().contains(option)) {
                throw Errors.invalid("no such index option for " + Ascii.upper(method.name()) + ": " + option);
            }
        }
        return maintained(method, definition.asynchronous());
    }

    /** The method of one of {@link Table#indexes}, or of a history. */
    public static KeyedMethod keyed(Index index) {
        return (KeyedMethod) of(index);
    }

    /** The method of one of {@link Table#auxiliaryIndexes}. */
    public static AuxiliaryMethod auxiliary(Index index) {
        return (AuxiliaryMethod) of(index);
    }

    /** An opened reader of a keyed index's entries. */
    public static KeyRange openRange(Index index, Pages pages) {
        KeyRange range = keyed(index).newRange(index);
        range.open(pages);
        return range;
    }

    /** Adds to each auxiliary index of a table whatever it lacks. */
    public static void buildAuxiliary(WriteTransaction pages, Table table, Runnable checkCancelled) {
        for (Index index : table.auxiliaryIndexes()) {
            auxiliary(index).build(pages, table, index, checkCancelled);
        }
    }

    public static IndexMethod named(String name) {
        List<IndexMethod> known = methods;
        for (int i = 0; i < known.size(); i++) {
            String candidate = known.get(i).name();
            if (name.equals(candidate) || Ascii.equalsIgnoreCase(name, candidate)) {
                return known.get(i);
            }
        }
        List<String> names =
                known.stream().map(method -> Ascii.upper(method.name())).toList();
        throw Errors.invalid("no such index method: " + name + " (there are "
                + String.join(", ", names.subList(0, names.size() - 1)) + " and " + names.get(names.size() - 1) + ")");
    }

    private static IndexMethod maintained(IndexMethod method, boolean asynchronous) {
        return asynchronous ? AsynchronousMethod.around(method) : method;
    }
}
