package io.tartandb.session.dbstat;

import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.ScanArguments;
import io.tartandb.function.source.ScanPlan;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.search.fulltext.Words;
import io.tartandb.session.pragma.Pragmas;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.Numbers;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** {@code dbstat(schema, aggregate)}, with SQLite's columns. Given {@code name = ?}, it reads that table or index alone. */
public final class DbStat implements VirtualTable.Eponymous {
    public static final String NAME = "dbstat";

    private static final List<Column> COLUMNS = Lists.map(
            List.of("name path pageno pagetype ncell payload unused mx_payload pgoffset pgsize".split(" ")),
            Column::of);

    private final Pragmas.ContextLender lender;
    private final String defaultSchema;

    public DbStat(Pragmas.ContextLender lender) {
        this(lender, "main");
    }

    private DbStat(Pragmas.ContextLender lender, String defaultSchema) {
        this.lender = lender;
        this.defaultSchema = defaultSchema;
    }

    /** The argument, if there is one, names the database to describe. */
    @Override
    public VirtualTable connect(Declaration declaration) {
        List<String> arguments = declaration.arguments();
        return arguments.isEmpty() ? this : new DbStat(lender, Words.unquoted(arguments.get(0)));
    }

    @Override
    public List<Shadow> shadows() {
        return List.of();
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<String> parameters() {
        return List.of("schema", "aggregate");
    }

    @Override
    public boolean isInnocuous() {
        return false;
    }

    @Override
    public boolean isHashable() {
        return false;
    }

    @Override
    public ScanPlan plan(ScanRequest request) {
        return new Scan(request.constraints().indexOf(new ScanRequest.Constraint(0, Comparison.EQUAL)));
    }

    private final class Scan implements ScanPlan {
        /** The position of the constraint on the name, or -1. */
        private final int byName;

        Scan(int byName) {
            this.byName = byName;
        }

        @Override
        public boolean takes(int constraint) {
            return constraint == byName;
        }

        @Override
        public double rows() {
            return byName < 0 ? UNKNOWN_ROWS * UNKNOWN_ROWS : UNKNOWN_ROWS;
        }

        @Override
        public double cost() {
            return rows();
        }

        /** As in SQLite, a schema that does not exist has no pages. */
        @Override
        public RowCursor open(ScanArguments arguments) {
            Value schema = Objects.requireNonNullElse(arguments.parameters()[0], Value.of(defaultSchema));
            boolean aggregate =
                    Numbers.isTrue(Objects.requireNonNullElse(arguments.parameters()[1], Value.NULL));
            List<Owner> owners = new ArrayList<>();
            lender.with(context -> {
                Namespace namespace = context.catalog().findNamespace(schema.asText());
                if (namespace != null && context.read(namespace) != null) {
                    owners.addAll(Owner.allIn(namespace));
                }
                return List.of();
            });
            owners.removeIf(owner ->
                    byName >= 0 && !Value.of(owner.name()).equals(arguments.operands()[0]));
            return new StatCursor(arguments.host(), owners, aggregate);
        }
    }
}
