package io.tartandb.plan;

import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Arithmetic;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.UnaryOperation;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Ways to build, take apart and rewrite scalars. */
public final class Scalars {
    /** The most nodes that an expression may have and still be computed twice rather than kept. */
    private static final int MAX_COPIED_NODES = 24;

    /** Up to so many scalars are quicker to search than to hash. */
    private static final int MAX_SEARCHED = 16;

    private static final Rewriter OUTSIDE_SCHEMA = new Rewriter() {
        @Override
        public Scalar scalar(Scalar part) {
            Scalar mapped = part.map(this);
            return mapped instanceof Scalar.Call call
                    ? new Scalar.Call(call.function(), call.arguments(), call.collation(), false)
                    : mapped;
        }

        @Override
        public Plan plan(Plan plan) {
            return plan;
        }
    };

    private Scalars() {}

    public static Scalar coerce(Scalar operand, Affinity affinity) {
        if (affinity == Affinity.NONE || affinity == Affinity.BLOB) {
            return operand;
        }
        if (operand instanceof Scalar.Constant constant) {
            return new Scalar.Constant(affinity.apply(constant.value()));
        }
        return new Scalar.Coerce(operand, affinity);
    }

    /** As {@link #coerce}, where the result is only compared, so that an integer and an equal real are as good. */
    public static Scalar coerceForComparison(Scalar operand, Affinity affinity) {
        Affinity known = knownAffinity(operand);
        boolean settled = affinity.isNumeric() ? known.isNumeric() : known == affinity;
        return settled ? operand : coerce(operand, affinity.isNumeric() ? Affinity.NUMERIC : affinity);
    }

    /** An affinity that would not change how the scalar's values compare. */
    public static Affinity knownAffinity(Scalar scalar) {
        if (scalar instanceof Variable variable) {
            return variable.stored();
        }
        if (scalar instanceof Scalar.Parameter) {
            return Affinity.NONE;
        }
        if (scalar instanceof Scalar.Coerce coerce) {
            return coerce.affinity();
        }
        if (scalar instanceof Scalar.Cast cast) {
            return cast.affinity();
        }
        if (scalar instanceof Scalar.Binary binary) {
            return binary.operator() == Arithmetic.CONCATENATE ? Affinity.TEXT : Affinity.NUMERIC;
        }
        boolean truth = scalar instanceof Scalar.Compare || scalar instanceof Scalar.And || scalar instanceof Scalar.Or;
        return truth || scalar instanceof Scalar.Unary ? Affinity.NUMERIC : Affinity.NONE;
    }

    /** The affinity that has been applied to the values of all of some scalars, if they are variables that have the same. */
    public static Affinity storedAffinity(List<Scalar> scalars) {
        Affinity first = scalars.get(0) instanceof Variable variable ? variable.stored() : Affinity.NONE;
        for (Scalar scalar : scalars) {
            if (!(scalar instanceof Variable variable && variable.stored() == first)) {
                return Affinity.NONE;
            }
        }
        return first;
    }

    public static Scalar not(Scalar operand) {
        return operand instanceof Scalar.Compare compare
                ? new Scalar.Compare(compare.operator().negated(), compare.left(), compare.right(), compare.collation())
                : new Scalar.Unary(UnaryOperation.NOT, operand);
    }

    public static Scalar isNotNull(Scalar operand) {
        return new Scalar.Compare(Comparison.IS_NOT, operand, Scalar.Constant.NULL, Collation.BINARY);
    }

    public static Scalar isNull(Scalar operand) {
        return new Scalar.Compare(Comparison.IS, operand, Scalar.Constant.NULL, Collation.BINARY);
    }

    /** The conditions that must all be true for this one to be. */
    public static List<Scalar> conjuncts(Scalar condition) {
        if (!(condition instanceof Scalar.And and)) {
            return List.of(condition);
        }
        List<Scalar> conjuncts = new ArrayList<>();
        for (Scalar operand : and.operands()) {
            conjuncts.addAll(conjuncts(operand));
        }
        return conjuncts;
    }

    /** A condition that is true when all of these, one or more, are. */
    public static Scalar allOf(List<Scalar> conditions) {
        return conditions.size() == 1 ? conditions.get(0) : new Scalar.And(conditions);
    }

    /** A condition that is true when any of these, one or more, is. */
    public static Scalar anyOf(List<Scalar> conditions) {
        return conditions.size() == 1 ? conditions.get(0) : new Scalar.Or(conditions);
    }

    /** The conditions of which one must be true for this one to be. */
    public static List<Scalar> disjuncts(Scalar condition) {
        if (!(condition instanceof Scalar.Or or)) {
            return List.of(condition);
        }
        List<Scalar> disjuncts = new ArrayList<>();
        for (Scalar operand : or.operands()) {
            disjuncts.addAll(disjuncts(operand));
        }
        return disjuncts;
    }

    /** Whether the scalar may be copied and moved: it is small, repeatable, and runs no query. */
    public static boolean isCopyable(Scalar scalar) {
        if (scalar instanceof Variable || scalar instanceof Scalar.Constant || scalar instanceof Scalar.Parameter) {
            return true;
        }
        Usage usage = Usage.of(scalar);
        return usage.nodeCount() <= MAX_COPIED_NODES && !usage.isVolatile() && !usage.hasSubquery();
    }

    /** Replaces variables, inside subqueries too. */
    public static Scalar substitute(Scalar scalar, Map<Variable, Scalar> replacements) {
        return new Rewriter() {
            @Override
            public Scalar scalar(Scalar part) {
                if (part instanceof Scalar.Compare compare) {
                    return new Scalar.Compare(
                            compare.operator(), operand(compare.left()), operand(compare.right()), compare.collation());
                }
                if (part instanceof Scalar.InList in) {
                    return new Scalar.InList(operand(in.operand()), scalars(in.candidates()), in.collation());
                }
                if (part instanceof Scalar.InQuery in) {
                    return new Scalar.InQuery(
                            Lists.map(in.operands(), this::operand),
                            plan(in.plan()),
                            scalars(in.values()),
                            in.collations());
                }
                return part instanceof Variable variable ? replacements.getOrDefault(variable, part) : part.map(this);
            }

            /** A replacement may need no conversion where the variable did, which can bring an index into play. */
            private Scalar operand(Scalar part) {
                return part instanceof Scalar.Coerce coerce && coerce.affinity() != Affinity.REAL
                        ? coerceForComparison(scalar(coerce.operand()), coerce.affinity())
                        : scalar(part);
            }

            @Override
            public Plan plan(Plan plan) {
                return plan.map(this);
            }
        }.scalar(scalar);
    }

    /** Replaces whole expressions, outside subqueries. */
    public static Scalar replace(Scalar scalar, List<Scalar> from, List<? extends Scalar> to) {
        return replacing(from, to).scalar(scalar);
    }

    /** A rewriter that does as {@link #replace}, and leaves the inputs of a node alone. */
    public static Rewriter replacing(List<Scalar> from, List<? extends Scalar> to) {
        return new Rewriter() {
            @Override
            public Scalar scalar(Scalar part) {
                int index = from.indexOf(part);
                return index >= 0 ? to.get(index) : part.map(this);
            }

            @Override
            public Plan plan(Plan plan) {
                return plan;
            }
        };
    }

    /** An expression of the schema as a query would have written it, so that the two can be found equal. */
    public static Scalar outsideSchema(Scalar scalar) {
        return OUTSIDE_SCHEMA.scalar(scalar);
    }

    public static List<Scalar> outsideSchema(List<Scalar> scalars) {
        return OUTSIDE_SCHEMA.scalars(scalars);
    }

    /** The scalars directly within one. */
    public static List<Scalar> partsOf(Scalar scalar) {
        List<Scalar> parts = new ArrayList<>();
        scalar.map(new Rewriter() {
            @Override
            public Scalar scalar(Scalar part) {
                parts.add(part);
                return part;
            }

            @Override
            public Plan plan(Plan plan) {
                return plan;
            }
        });
        return parts;
    }

    /** The slots of some variables. */
    public static BitSet slotsOf(List<Variable> variables) {
        BitSet slots = new BitSet();
        for (int i = variables.size() - 1; i >= 0; i--) {
            slots.set(variables.get(i).slot());
        }
        return slots;
    }

    /** A copy of a set of slots. {@code clone} is a call into the JVM in all but fully optimized code. */
    public static BitSet copyOf(BitSet slots) {
        BitSet copy = new BitSet();
        copy.or(slots);
        return copy;
    }

    public static boolean isNullConstant(Scalar scalar) {
        return scalar instanceof Scalar.Constant constant && constant.value().isNull();
    }

    /** The scalars that are not among some others, by identity, which spares comparing their trees. */
    public static List<Scalar> without(List<Scalar> scalars, List<Scalar> others) {
        if (others.isEmpty()) {
            return scalars;
        }
        if (others.size() <= MAX_SEARCHED) {
            List<Scalar> rest = new ArrayList<>(0);
            for (int i = 0; i < scalars.size(); i++) {
                if (!isAmong(scalars.get(i), others)) {
                    rest.add(scalars.get(i));
                }
            }
            return rest;
        }
        Set<Scalar> excluded = Collections.newSetFromMap(new IdentityHashMap<>(others.size()));
        excluded.addAll(others);
        return Lists.filter(scalars, scalar -> !excluded.contains(scalar));
    }

    @SuppressWarnings("ReferenceEquality") // As in without.
    private static boolean isAmong(Scalar scalar, List<Scalar> others) {
        for (int i = 0; i < others.size(); i++) {
            if (others.get(i) == scalar) {
                return true;
            }
        }
        return false;
    }
}
