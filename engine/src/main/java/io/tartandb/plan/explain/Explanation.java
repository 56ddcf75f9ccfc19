package io.tartandb.plan.explain;

import io.tartandb.catalog.Index;
import io.tartandb.function.source.ScanRequest;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Physical;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Pushdown;
import io.tartandb.plan.Rewriter;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.SharedTable;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Describes a plan as EXPLAIN QUERY PLAN does, in SQLite's words where it has them. */
public final class Explanation implements Rewriter {
    /** One line, with the node that it is about if there is one. Ids count from 1, and a parent of 0 means the top. */
    public record Line(
            int id, int parent, String detail, @Nullable Plan node) {}

    private final List<Line> lines = new ArrayList<>();
    private final Set<SharedTable> described = new HashSet<>();
    private final boolean everyOperator;
    /** The slots that anything reads. */
    private final BitSet read;

    private int parent;

    private Explanation(boolean everyOperator, BitSet read) {
        this.read = read;
        this.everyOperator = everyOperator;
    }

    /** Joins, filters and limits get lines only with {@code everyOperator}. */
    public static List<Line> of(Plan plan, List<Scalar> results, boolean everyOperator) {
        Explanation explanation =
                new Explanation(everyOperator, Usage.of(plan, results).read());
        explanation.plan(plan);
        explanation.scalars(results);
        return explanation.lines;
    }

    @Override
    public Scalar scalar(Scalar scalar) {
        if (scalar instanceof Scalar.Subquery query) {
            String correlation = Usage.of(query.plan(), List.of()).free().isEmpty() ? "" : "CORRELATED ";
            under(
                    correlation + (query instanceof Scalar.InQuery ? "LIST" : "SCALAR") + " SUBQUERY",
                    () -> scalar.map(this));
            return scalar;
        }
        return scalar.map(this);
    }

    @Override
    public Plan plan(Plan plan) {
        if (plan instanceof Physical physical) {
            physical(physical);
            return plan;
        }
        int first = lines.size();
        addLines(plan);
        boolean leads = plan.inputs().isEmpty()
                || plan instanceof Plan.Lookup
                || !(plan instanceof Plan.Stage || plan instanceof Plan.Join);
        if (everyOperator && (plan instanceof Plan.Join || plan instanceof Plan.Filter || plan instanceof Plan.Limit)) {
            add(
                    plan instanceof Plan.Join join
                            ? join.kind() + " JOIN"
                            : plan instanceof Plan.Filter ? "FILTER" : "LIMIT");
        }
        int own = leads ? first : lines.size() - 1;
        if (first < lines.size() && lines.get(own).node == null) {
            lines.set(own, new Line(own + 1, lines.get(own).parent, lines.get(own).detail, plan));
        }
        return plan;
    }

    private void physical(Physical plan) {
        if (plan instanceof Physical.ColumnScan scan && scan.input() instanceof Plan.Access access) {
            add(
                    "SCAN " + access.scan().label()
                            + (access.scan().period() == null ? " USING COLUMNS" : " USING BATCHES OF VERSIONS"),
                    access);
            scalars(access.conditions());
        } else if (plan instanceof Physical.Boundary boundary) {
            plan(boundary.input());
        } else if (plan instanceof Physical.Choice choice) {
            plan(choice.first());
            under(
                    choice instanceof Physical.GuardChoice
                            ? "OR FOR OTHER VALUES"
                            : choice instanceof Physical.RepeatChoice ? "OR IF RUN OFTEN" : "OR FOR A WIDE RANGE",
                    () -> plan(choice.second()));
        } else if (plan instanceof Physical.Race race) {
            plan(race.favourite());
            scalars(race.conditions());
            race.rivals().forEach(rival -> under("OR IF SHORTER", () -> plan(rival.plan())));
        } else {
            Plan.Access counted = ((Physical.Count) plan).input();
            add(describe(counted.scan(), (AccessPath.Seek) counted.path(), true) + " TO COUNT ENTRIES", plan);
            counted.map(this);
        }
    }

    private void addLines(Plan plan) {
        if (plan instanceof Plan.Access access) {
            access(access);
        } else if (plan instanceof Plan.Lookup lookup) {
            under(describe(lookup), () -> plan.map(this));
        } else if (plan instanceof Plan.Join join) {
            join(join);
        } else if (plan instanceof Plan.Compound compound && compound.branches().size() > 1) {
            branches(
                    compound.merge().isEmpty() ? "COMPOUND QUERY" : "MERGE",
                    compound.branches(),
                    "LEFT-MOST SUBQUERY",
                    compound.operator().name().replace('_', ' '));
        } else if (plan instanceof Plan.Recursion recursion) {
            branches("RECURSIVE QUERY", recursion.branches(), "SETUP", "RECURSIVE STEP");
        } else if (plan instanceof Plan.Shared shared) {
            shared(shared.table());
        } else {
            plan.map(this);
            describe(plan).ifPresent(this::add);
        }
    }

    private Optional<String> describe(Plan plan) {
        if (plan instanceof Plan.SourceAccess access) {
            return Optional.of(describe(access));
        }
        if (plan instanceof Plan.Values values) {
            return Optional.of(
                    values.rows().size() == 1
                            ? "SCAN CONSTANT ROW"
                            : "SCAN " + values.rows().size() + " CONSTANT ROWS");
        }
        if (plan instanceof Plan.Aggregate aggregate && !aggregate.keys().isEmpty()) {
            return Optional.of(
                    aggregate.grouping() == Plan.Grouping.STREAM ? "STREAM GROUP BY" : "USE HASH TABLE FOR GROUP BY");
        }
        if (plan instanceof Plan.Aggregate && everyOperator) {
            return Optional.of("AGGREGATE");
        }
        if (plan instanceof Plan.Distinct) {
            return Optional.of("USE HASH TABLE FOR DISTINCT");
        }
        if (plan instanceof Plan.Sort sort) {
            int sorted = sort.keys().size() - sort.presorted();
            String part = sort.presorted() == 0 ? "" : sorted == 1 ? "LAST TERM OF " : "LAST " + sorted + " TERMS OF ";
            return Optional.of("USE TEMP B-TREE FOR " + part + "ORDER BY");
        }
        return plan instanceof Plan.Window window ? Optional.of(describe(window)) : Optional.empty();
    }

    private static String describe(Plan.Window window) {
        return switch (window.partitioning()) {
            case STREAM -> "STREAM WINDOW";
            case HASH -> "USE HASH TABLE FOR WINDOW";
            case SORT -> "SORT FOR WINDOW";
        };
    }

    private static String describe(Plan.SourceAccess access) {
        Pushdown pushdown = access.pushdown();
        List<Variable> row = access.defines();
        List<String> searches = new ArrayList<>();
        List<String> alternatives = new ArrayList<>();
        for (ScanRequest.Search search : access.scan().searches()) {
            (search.isAlternative() ? alternatives : searches)
                    .add(row.get(search.column()) + " " + search.operator() + " ?");
        }
        if (!alternatives.isEmpty()) {
            searches.add("(" + String.join(" OR ", alternatives) + ")");
        }
        List<String> constraints = Lists.concat(
                searches,
                Lists.map(
                        pushdown.constraints(),
                        each -> row.get(each.column())
                                + (each.operator() == Comparison.IS
                                        ? " IS ?"
                                        : each.operator().symbol() + "?")));
        List<String> order =
                Lists.map(pushdown.order(), key -> row.get(key.column()) + (key.descending() ? " DESC" : ""));
        return "SCAN " + access.scan().label() + " VIRTUAL TABLE"
                + (constraints.isEmpty() ? "" : " (" + String.join(" AND ", constraints) + ")")
                + (order.isEmpty() ? "" : " ORDER BY " + String.join(", ", order))
                + (pushdown.limit() == null ? "" : " LIMIT ?");
    }

    private static String describe(Plan.Lookup lookup) {
        return lookup.keys().isEmpty()
                ? "MATERIALIZE"
                : "HASH JOIN (" + String.join(" AND ", Lists.map(lookup.keys(), key -> nameOf(key.key()) + "=?")) + ")"
                        + (lookup.build() == Plan.Lookup.Build.EITHER_SIDE ? " BUILT ON EITHER SIDE" : "");
    }

    private void join(Plan.Join join) {
        plan(join.left());
        int first = lines.size();
        plan(join.right());
        if (join.kind() != Plan.JoinKind.INNER && first < lines.size()) {
            Line line = lines.get(first);
            lines.set(first, new Line(line.id, line.parent, line.detail + " " + join.kind() + "-JOIN", line.node));
        }
        scalars(join.conditions());
    }

    private void access(Plan.Access access) {
        Plan.Scan scan = access.scan();
        if (access.path() instanceof AccessPath.Combination combination) {
            under(
                    combination.intersect() ? "MULTI-INDEX AND" : "MULTI-INDEX OR",
                    () -> combination.seeks().forEach(seek -> add(describe(scan, seek, false))));
        } else {
            add(describe(scan, access.path().seeks().get(0), scan.period() == null)
                    + (access.path() instanceof AccessPath.Skipping ? " SKIPPING DUPLICATES" : ""));
        }
        access.map(this);
    }

    private String describe(Plan.Scan scan, AccessPath.Seek seek, boolean mayCover) {
        Plan.BoundIndex index = seek.index();
        boolean covering = mayCover
                && index != null
                && Arrays.stream(scan.storedPositions(read))
                        .allMatch(position -> index.index().termHolding(position) >= 0);
        boolean primary =
                index != null && scan.table().withoutRowid() && index.index().origin() == Index.Origin.PRIMARY_KEY;
        String tree = index == null
                ? " USING INTEGER PRIMARY KEY"
                : primary
                        ? " USING PRIMARY KEY"
                        : (seek.isByDigest()
                                        ? " USING " + Ascii.upper(index.index().method()) + " INDEX "
                                        : covering ? " USING COVERING INDEX " : " USING INDEX ")
                                + index.index().name();
        if (seek.isFullScan()) {
            return "SCAN " + scan.label() + (index == null || primary ? "" : tree);
        }
        IntFunction<String> term =
                position -> index == null || position == index.terms().size()
                        ? "rowid"
                        : nameOf(index.terms().get(position));
        List<String> parts = new ArrayList<>();
        int settled = seek.equalities().size();
        for (int i = 0; i < settled; i++) {
            parts.add(
                    seek.equalities().get(i).equals(AccessPath.Choices.ANY)
                            ? "ANY(" + term.apply(i) + ")"
                            : term.apply(i) + "=?");
        }
        if (seek.low() != null || seek.prefix() != null) {
            parts.add(describe(seek.low(), ">", settled, term));
        }
        if (seek.high() != null || seek.prefix() != null) {
            parts.add(describe(seek.high(), "<", settled, term));
        }
        return "SEARCH " + scan.label() + tree + " (" + String.join(" AND ", parts) + ")";
    }

    private static String describe(
            AccessPath.@Nullable Bound bound, String operator, int position, IntFunction<String> term) {
        List<String> names = new ArrayList<>(List.of(term.apply(position)));
        for (AccessPath.Bound next = bound == null ? null : bound.next(); next != null; next = next.next()) {
            names.add(term.apply(position + names.size()));
        }
        return names.size() == 1
                ? names.get(0) + operator + "?"
                : "(" + String.join(",", names) + ")" + operator + "(?" + ",?".repeat(names.size() - 1) + ")";
    }

    private static String nameOf(Scalar term) {
        return term instanceof Scalar.Coerce coerce
                ? nameOf(coerce.operand())
                : term instanceof Variable ? term.toString() : "<expr>";
    }

    private void shared(SharedTable table) {
        if (described.add(table)) {
            under("MATERIALIZE " + table.name(), () -> table.body().map(this));
        }
        add("SCAN " + table.name());
    }

    private void branches(String title, List<Plan.Branch> branches, String first, String others) {
        under(title, () -> {
            for (int i = 0; i < branches.size(); i++) {
                Plan.Branch branch = branches.get(i);
                under(i == 0 ? first : others, () -> branch.map(this));
            }
        });
    }

    private void add(String detail) {
        add(detail, null);
    }

    private void add(String detail, @Nullable Plan node) {
        lines.add(new Line(lines.size() + 1, parent, detail, node));
    }

    private void under(String detail, Runnable children) {
        add(detail);
        int outer = parent;
        parent = lines.size();
        children.run();
        parent = outer;
    }
}
