package io.tartandb.session;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.Errors;
import io.tartandb.exec.Execution;
import io.tartandb.exec.batch.BatchOperators;
import io.tartandb.exec.write.Compilation;
import io.tartandb.function.source.RowCursor;
import io.tartandb.io.LargeStack;
import io.tartandb.plan.Catalog;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The queries that one statement's table sources run. Each is compiled once, or once for each cursor that is open at a time. */
final class InnerQueries implements Execution.Queries {
    /** A source may read a view that reads another source, but this many mean a circle. */
    private static final int MAX_DEPTH = 8;

    private final Catalog catalog;
    private final Execution outer;
    private final int depth;
    private @Nullable Map<String, ArrayDeque<Program>> idle;

    private InnerQueries(Catalog catalog, Execution outer, int depth) {
        this.catalog = catalog;
        this.outer = outer;
        this.depth = depth;
    }

    /** A compilation whose sources can run queries of their own. */
    static Compilation compilation(Catalog catalog, Execution execution, int depth) {
        execution.setQueries(new InnerQueries(catalog, execution, depth));
        return new Compilation(catalog, execution, BatchOperators.INSTANCE);
    }

    @Override
    public RowCursor open(String sql, Value[] parameters) {
        idle = idle == null ? new HashMap<>() : idle;
        ArrayDeque<Program> programs = idle.computeIfAbsent(sql, key -> new ArrayDeque<>(1));
        Program program = programs.isEmpty() ? compile(sql, parameters) : programs.pop();
        program.execution().begin(outer.transactions(), parameters);
        return new RowCursor() {
            private Value @Nullable [] row;
            private boolean started;

            @Override
            public boolean next() {
                if (!started) {
                    started = true;
                    program.open();
                }
                row = program.next();
                return row != null;
            }

            @Override
            public Value get(int column) {
                return LargeContent.loaded(requireNonNull(row)[column]);
            }

            @Override
            public void close() {
                program.execution().end();
                programs.push(program);
            }
        };
    }

    private Program compile(String sql, Value[] parameters) {
        if (depth == MAX_DEPTH) {
            throw Errors.invalid("a virtual table is defined by its own rows");
        }
        Execution execution = outer.forInnerQuery(sql);
        execution.begin(outer.transactions(), parameters);
        Command query = requireNonNull(SqlParser.parse(sql)).command();
        return LargeStack.ifRequired(() -> new Program(query, compilation(catalog, execution, depth + 1)));
    }
}
