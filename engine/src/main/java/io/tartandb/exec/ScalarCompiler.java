package io.tartandb.exec;

import io.tartandb.function.CallSite;
import io.tartandb.function.ScalarFunction;
import io.tartandb.jit.NotInlined;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Scalar;
import io.tartandb.plan.Usage;
import io.tartandb.plan.Variable;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.TextValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import io.tartandb.value.rule.Arithmetic;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import io.tartandb.value.rule.Numbers;
import java.util.Arrays;
import java.util.List;

/** Compiles scalars to evaluators. What each operator means is in {@code value.rule}. */
final class ScalarCompiler {
    private final PlanCompiler compiler;

    ScalarCompiler(PlanCompiler compiler) {
        this.compiler = compiler;
    }

    @NotInlined
    Evaluator compile(Scalar scalar) {
        if (scalar instanceof Variable variable) {
            int slot = variable.slot();
            return frame -> frame[slot];
        }
        if (scalar instanceof Scalar.Constant constant) {
            Value value = constant.value();
            return frame -> value;
        }
        if (scalar instanceof Scalar.Parameter parameter) {
            Execution execution = compiler.execution();
            int number = parameter.number();
            return frame -> execution.parameter(number);
        }
        if (scalar instanceof Scalar.Compare compare) {
            return compare(compare.operator(), compile(compare.left()), compile(compare.right()), compare.collation());
        }
        if (scalar instanceof Scalar.Binary binary) {
            return binary(binary.operator(), compile(binary.left()), compile(binary.right()));
        }
        if (scalar instanceof Scalar.Coerce coerce) {
            Evaluator operand = compile(coerce.operand());
            Affinity affinity = coerce.affinity();
            return frame -> affinity.apply(operand.evaluate(frame));
        }
        if (scalar instanceof Scalar.Call call) {
            Usage usage = Usage.of(call);
            return usage.isConstant() ? remembered(call(call), usage) : call(call);
        }
        return compileRarer(scalar);
    }

    private Evaluator compileRarer(Scalar scalar) {
        if (scalar instanceof Scalar.Unary unary) {
            Evaluator operand = compile(unary.operand());
            return frame -> unary.operation().apply(operand.evaluate(frame));
        }
        if (scalar instanceof Scalar.Cast cast) {
            Evaluator operand = compile(cast.operand());
            return frame -> cast.affinity().cast(operand.evaluate(frame));
        }
        if (scalar instanceof Scalar.And and) {
            return connective(false, compiler.evaluators(and.operands()));
        }
        if (scalar instanceof Scalar.Or or) {
            return connective(true, compiler.evaluators(or.operands()));
        }
        if (scalar instanceof Scalar.Case choice) {
            return choice(choice);
        }
        if (scalar instanceof Scalar.Coalesce coalesce) {
            return coalesce(compiler.evaluators(coalesce.operands()));
        }
        if (scalar instanceof Scalar.InList in) {
            return new InListEvaluator(compiler, in);
        }
        if (scalar instanceof Scalar.Let let) {
            return let(let.variable().slot(), compile(let.value()), compile(let.body()));
        }
        if (scalar instanceof Scalar.Raise raise) {
            return raise(raise.action(), compile(raise.message()));
        }
        if (scalar instanceof Scalar.Tentative tentative) {
            return tentative(compile(tentative.condition()));
        }
        if (scalar instanceof Scalar.CheckedSum checked) {
            return checkedSum(compile(checked.sum()));
        }
        if (scalar instanceof Scalar.Exists exists) {
            return exists(exists);
        }
        return scalar instanceof Scalar.FirstRow row
                ? firstRow(row)
                : new InQueryEvaluator(compiler, (Scalar.InQuery) scalar);
    }

    private static Evaluator compare(Comparison operator, Evaluator left, Evaluator right, Collation collation) {
        return frame -> operator.apply(left.evaluate(frame), right.evaluate(frame), collation);
    }

    private static Evaluator binary(Arithmetic operator, Evaluator left, Evaluator right) {
        return frame -> operator.apply(left.evaluate(frame), right.evaluate(frame));
    }

    private static Evaluator tentative(Evaluator condition) {
        return frame -> {
            Value outcome = condition.attempt(frame);
            return outcome == null ? Value.of(true) : outcome;
        };
    }

    private static Evaluator checkedSum(Evaluator sum) {
        return frame -> {
            Value result = sum.evaluate(frame);
            if (result instanceof TextValue message) {
                throw new TartanException(ErrorCode.INTEGER_OVERFLOW, message.asText());
            }
            return result;
        };
    }

    private Evaluator call(Scalar.Call call) {
        ScalarFunction.Body body = call.function()
                .factory()
                .apply(new CallSite(compiler.execution(), call.collation(), call.schemaBound()));
        Evaluator[] arguments = compiler.evaluators(call.arguments());
        Value[] values = compiler.execution().newScratchRow(arguments.length);
        return frame -> body.apply(Evaluator.evaluateAll(arguments, frame, values));
    }

    /** OR if a true operand decides, and AND if a false one does. */
    private static Evaluator connective(boolean decisive, Evaluator[] operands) {
        return frame -> {
            Value result = Value.of(!decisive);
            for (Evaluator operand : operands) {
                Value value = operand.evaluate(frame);
                if (value.isNull()) {
                    result = value;
                } else if (Numbers.isTrue(value) == decisive) {
                    return Value.of(decisive);
                }
            }
            return result;
        };
    }

    private Evaluator choice(Scalar.Case choice) {
        Condition[] conditions = Lists.map(choice.conditions(), new ConditionCompiler(compiler)::compile)
                .toArray(new Condition[0]);
        Evaluator[] results = compiler.evaluators(choice.results());
        Evaluator otherwise = compile(choice.otherwise());
        return frame -> {
            for (int i = 0; i < conditions.length; i++) {
                if (conditions[i].holds(frame)) {
                    return results[i].evaluate(frame);
                }
            }
            return otherwise.evaluate(frame);
        };
    }

    private static Evaluator coalesce(Evaluator[] operands) {
        return frame -> {
            for (Evaluator operand : operands) {
                Value value = operand.evaluate(frame);
                if (!value.isNull()) {
                    return value;
                }
            }
            return Value.NULL;
        };
    }

    private static Evaluator let(int slot, Evaluator value, Evaluator body) {
        return frame -> {
            frame[slot] = value.evaluate(frame);
            return body.evaluate(frame);
        };
    }

    private Evaluator raise(ConflictAction action, Evaluator message) {
        return frame -> {
            throw action == ConflictAction.IGNORE
                    ? new SkipRow()
                    : compiler.execution()
                            .fail(
                                    action,
                                    ErrorCode.CONSTRAINT_TRIGGER,
                                    message.evaluate(frame).asText());
        };
    }

    private Evaluator exists(Scalar.Exists exists) {
        Operator query = compiler.operator(exists.plan(), List.of());
        return remembered(
                frame -> {
                    query.open(frame);
                    return Value.of(query.next(frame));
                },
                Usage.of(exists));
    }

    private Evaluator firstRow(Scalar.FirstRow first) {
        Operator query = compiler.operator(first.plan(), first.values());
        Evaluator[] values = compiler.evaluators(first.values());
        Memo memo = Memo.ofSubquery(compiler, Usage.of(first.plan(), first.values()));
        Value[] row = new Value[values.length];
        Slots variables = Slots.of(first.variables());
        Evaluator body = compile(first.body());
        return frame -> {
            if (!memo.stillHolds(frame)) {
                query.open(frame);
                if (query.next(frame)) {
                    Evaluator.evaluateAll(values, frame, row);
                } else {
                    Arrays.fill(row, Value.NULL);
                }
            }
            variables.restore(row, 0, frame);
            return body.evaluate(frame);
        };
    }

    private Evaluator remembered(Evaluator evaluator, Usage usage) {
        Memo memo = Memo.ofSubquery(compiler, usage);
        Value[] last = {Value.NULL};
        return frame -> {
            if (!memo.stillHolds(frame)) {
                last[0] = evaluator.evaluate(frame);
            }
            return last[0];
        };
    }
}
