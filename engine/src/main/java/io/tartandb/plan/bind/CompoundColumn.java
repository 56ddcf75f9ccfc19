package io.tartandb.plan.bind;

import io.tartandb.plan.Lists;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Scalars;
import io.tartandb.plan.Variable;
import io.tartandb.value.TextValue;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Numbers;
import java.util.List;

/** One column of a compound, of a recursive table or of VALUES: what each term gives for it, from first to last. */
record CompoundColumn(List<Typed> terms) {
    static CompoundColumn at(int position, List<BoundQuery> queries) {
        return new CompoundColumn(
                Lists.map(queries, query -> query.outputs().get(position).value()));
    }

    /** As the compound's own operators and ORDER BY see it, with the first collation that any term has. */
    Typed inside() {
        return terms.stream()
                .filter(value -> value.collation() != null)
                .findFirst()
                .orElse(terms.get(0))
                .withAffinity(affinity())
                .withTime(Typed.timeOfAny(terms));
    }

    /** As a query that reads the compound sees it, with the first term's collation or none. */
    Typed outside(Scalar scalar) {
        return new Typed(scalar, affinity(), terms.get(0).collation(), false, Typed.timeOfAny(terms));
    }

    /** The first affinity there is, unless it would convert what another term looks as if it could give. */
    Affinity affinity() {
        Affinity first = terms.stream()
                .map(Typed::affinity)
                .filter(each -> each != Affinity.NONE)
                .findFirst()
                .orElse(Affinity.NONE);
        boolean converts = first == Affinity.TEXT || first.isNumeric();
        return converts && terms.stream().anyMatch(term -> mayGive(term, first == Affinity.TEXT))
                ? Affinity.BLOB
                : first;
    }

    /** Whether a term looks as if it could give a number, or else text. */
    private static boolean mayGive(Typed term, boolean number) {
        if (term.affinity() != Affinity.NONE) {
            return allows(term.affinity(), number);
        }
        // The column of a subquery hides the expression that has been put in its place.
        boolean hidden = term.collation() != null && !term.explicit() && !(term.scalar() instanceof Variable);
        return hidden || mayGive(term.scalar(), number);
    }

    private static boolean mayGive(Scalar scalar, boolean number) {
        if (scalar instanceof Scalar.Constant constant) {
            return number ? Numbers.isNumber(constant.value()) : constant.value() instanceof TextValue;
        }
        if (scalar instanceof Scalar.Case choice) {
            return mayGive(choice.otherwise(), number)
                    || choice.results().stream().anyMatch(result -> mayGive(result, number));
        }
        if (scalar instanceof Scalar.Let let) {
            return mayGive(let.body(), number);
        }
        boolean test =
                scalar instanceof Scalar.InList || scalar instanceof Scalar.InQuery || scalar instanceof Scalar.Exists;
        return test ? number : allows(Scalars.knownAffinity(scalar), number);
    }

    private static boolean allows(Affinity affinity, boolean number) {
        return number ? affinity != Affinity.TEXT : !affinity.isNumeric();
    }
}
