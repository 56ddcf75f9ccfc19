package io.tartandb.plan.bind;

import io.tartandb.function.ScalarFunction;
import io.tartandb.function.SqlFunction;
import io.tartandb.function.Trait;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.function.source.SourceHost;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Scalar;
import io.tartandb.sql.ast.Expression;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Binds the calls that a virtual table answers itself: MATCH on one of its columns, and its own functions of one. */
final class VirtualCalls {
    private static final String MATCH = "match";

    private VirtualCalls() {}

    /** Returns null for any other call. */
    static @Nullable Typed bind(Scope scope, Expression.Call call) {
        List<Expression> written = call.arguments();
        String name = call.function().key();
        int subject = name.equals(MATCH) && written.size() == 2 ? 1 : 0;
        BoundQuery.Output column = subject < written.size() && written.get(subject) instanceof Expression.Column named
                ? scope.resolve(named)
                : null;
        Plan.SourceScan scan = column == null
                ? null
                : scope.context().variables().virtualScanOf(column.value().scalar());
        if (column == null || scan == null || call.over() != null || call.filter() != null) {
            return null;
        }
        VirtualTable table = (VirtualTable) scan.source();
        int position = scan.defines().indexOf(column.value().scalar());
        ScalarFunction function = subject == 1 ? match(table, position) : auxiliary(table, name, position);
        if (function == null) {
            return null;
        }
        if (table.namespaceWrittenBy(name) >= 0) {
            scope.context().variables().written().set(table.namespaceWrittenBy(name));
        }
        List<Scalar> arguments = new ArrayList<>(
                Lists.map(written, argument -> scope.bind(argument).scalar()));
        if (subject == 1) {
            arguments.add(scan.defines().get(scan.defines().size() - 1));
        }
        return Typed.plain(new Scalar.Call(function, arguments, Collation.BINARY, false));
    }

    private static @Nullable ScalarFunction match(VirtualTable table, int column) {
        if (!table.searches(new ScanRequest.Search(ScanRequest.Search.Operator.MATCH, column))) {
            return null;
        }
        return function(
                MATCH,
                Trait.SEARCHES,
                host -> arguments -> arguments[2].isNull()
                        ? Value.NULL
                        : Value.of(table.matches(host, column, arguments[0], arguments[2].asLong())));
    }

    private static @Nullable ScalarFunction auxiliary(VirtualTable table, String name, int column) {
        Function<SourceHost, ScalarFunction.Body> body = table.function(name, column);
        return body == null ? null : function(name, Trait.AUXILIARY, body);
    }

    private static ScalarFunction function(String name, int trait, Function<SourceHost, ScalarFunction.Body> body) {
        return new ScalarFunction(
                        name,
                        1,
                        SqlFunction.UNLIMITED,
                        ScalarFunction.Stability.STATEMENT,
                        site -> body.apply(site.environment().host()))
                .with(trait);
    }
}
