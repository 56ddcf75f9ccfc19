package io.tartandb.session;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Index;
import io.tartandb.catalog.Table;
import io.tartandb.function.Definitions;
import io.tartandb.function.source.IteratorSource;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.session.command.CommandContext;
import io.tartandb.session.pragma.Pragmas;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.table.index.vector.Neighbour;
import io.tartandb.table.index.vector.VectorMethod;
import io.tartandb.table.index.vector.VectorSearch;
import io.tartandb.table.transaction.ReadSet;
import io.tartandb.table.transaction.Transaction;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.vector.FloatVectors;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code vector_top_k(index, vector, k [, candidates])}: the rows that a vector index finds nearest, the nearest first. */
final class NearestRowsSource extends IteratorSource {
    static final String NAME = "vector_top_k";

    private final Pragmas.ContextLender lender;

    NearestRowsSource(Pragmas.ContextLender lender) {
        super(
                List.of(new Column("id", Affinity.INTEGER, false), new Column("distance", Affinity.REAL, false)),
                List.of("idx", "vector", "k", "candidates"));
        this.lender = lender;
    }

    @Override
    public boolean isInnocuous() {
        return false;
    }

    @Override
    public boolean readsDatabase() {
        return true;
    }

    @Override
    protected Iterator<Value[]> iterator(@Nullable Value[] arguments) {
        Value index = required(arguments[0]);
        Value vector = required(arguments[1]);
        Value count = required(arguments[2]);
        Value candidates = Objects.requireNonNullElse(arguments[3], Value.NULL);
        return lender.with(context -> Lists.map(
                        nearest(open(context, index.asText()), vector, count, candidates), row -> new Value[] {
                            Value.of(row.id()), Value.of(row.distance()), index, vector, count, candidates
                        }))
                .iterator();
    }

    private static Value required(@Nullable Value argument) {
        if (argument == null) {
            throw Errors.invalid(NAME + "() needs the name of an index, a vector and a number of rows");
        }
        return argument;
    }

    private static List<Neighbour> nearest(VectorSearch search, Value vector, Value k, Value candidates) {
        long count = countOf(k, "k");
        long effort = candidates.isNull() ? search.usualCandidates(count) : countOf(candidates, "candidates");
        return vector.isNull() ? List.of() : search.nearest(FloatVectors.bytesOf(vector), count, effort);
    }

    private static long countOf(Value argument, String name) {
        if (!(Affinity.INTEGER.apply(argument) instanceof IntegerValue count) || count.value() < 0) {
            throw Definitions.invalid(NAME + "(): " + name + " must be a whole number, and not negative");
        }
        return count.value();
    }

    /** Finds an index by its name, which may follow that of its schema and a dot. */
    private static VectorSearch open(CommandContext context, String written) {
        int dot = written.indexOf('.');
        QualifiedName name = dot >= 0 && context.catalog().findNamespace(written.substring(0, dot)) != null
                ? new QualifiedName(Name.of(written.substring(0, dot)), Name.of(written.substring(dot + 1)))
                : new QualifiedName(null, Name.of(written));
        Namespace home = context.catalog()
                .search(name, schema -> schema.entry(name.name().text()) != null);
        CatalogEntry entry =
                home == null ? null : home.schema().entry(name.name().text());
        Table table = home == null || entry == null ? null : home.schema().table(entry.tableName());
        if (home != null && table != null) {
            for (Index index : table.auxiliaryIndexes()) {
                if (name.name().is(index.name()) && index.method().equals(VectorMethod.NAME)) {
                    return open(context, Objects.requireNonNull(context.readUntracked(home)), table, index);
                }
            }
        }
        throw Errors.invalid("no such vector index: " + written);
    }

    /** A change to any row could change the answer, so the whole table counts as read. */
    private static VectorSearch open(CommandContext context, Transaction transaction, Table table, Index index) {
        ReadSet readSet = transaction.readSet();
        if (readSet != null) {
            readSet.addRows(table.rootPage(), Long.MIN_VALUE, Long.MAX_VALUE);
        }
        return new VectorSearch(transaction.pages(), table, index, context.watchdog()::tick);
    }
}
