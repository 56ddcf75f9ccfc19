package io.tartandb.wasm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReader;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.BinaryInstruction;
import org.teavm.model.instructions.BinaryOperation;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.model.instructions.NegateInstruction;
import org.teavm.model.instructions.NumericOperandType;

/** A step of the compiler, which points the engine's JDK calls and operators at those in {@link StandIns}. */
public final class CallRedirection implements ClassHolderTransformer {
    private static final String STAND_INS = StandIns.class.getName();

    @Override
    public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
        if (!type.getName().startsWith("io.tartandb.") || type.getName().equals(STAND_INS)) {
            return;
        }
        ClassReader standIns = context.getHierarchy().getClassSource().get(STAND_INS);
        for (MethodHolder method : type.getMethods()) {
            if (method.hasProgram()) {
                for (BasicBlock block : method.getProgram().getBasicBlocks()) {
                    block.forEach(instruction -> visit(instruction, standIns));
                }
            }
        }
    }

    private static void visit(Instruction instruction, ClassReader standIns) {
        if (instruction instanceof InvokeInstruction call
                && call.getMethod().getClassName().startsWith("java.")) {
            redirect(call, standIns);
        } else if (instruction instanceof BinaryInstruction binary
                && binary.getOperation() == BinaryOperation.MODULO
                && binary.getOperandType() == NumericOperandType.DOUBLE) {
            binary.replace(
                    operator("remainder", binary.getReceiver(), binary.getFirstOperand(), binary.getSecondOperand()));
        } else if (instruction instanceof NegateInstruction negation
                && negation.getOperandType() == NumericOperandType.DOUBLE) {
            negation.replace(operator("negate", negation.getReceiver(), negation.getOperand()));
        }
    }

    private static InvokeInstruction operator(String name, Variable result, Variable... operands) {
        ValueType[] signature = new ValueType[operands.length + 1];
        Arrays.fill(signature, ValueType.DOUBLE);
        InvokeInstruction call = new InvokeInstruction();
        call.setMethod(new MethodReference(STAND_INS, name, signature));
        call.setType(InvocationType.SPECIAL);
        call.setArguments(operands);
        call.setReceiver(result);
        return call;
    }

    private static void redirect(InvokeInstruction call, ClassReader standIns) {
        MethodReference original = call.getMethod();
        List<ValueType> signature = new ArrayList<>(List.of(original.getSignature()));
        List<Variable> arguments = new ArrayList<>(call.getArguments());
        if (call.getInstance() != null) {
            signature.add(0, ValueType.object(original.getClassName()));
            arguments.add(0, call.getInstance());
        }
        MethodDescriptor standIn = new MethodDescriptor(original.getName(), signature.toArray(ValueType[]::new));
        if (standIns.getMethod(standIn) != null) {
            call.setMethod(new MethodReference(STAND_INS, standIn));
            call.setType(InvocationType.SPECIAL);
            call.setInstance(null);
            call.setArguments(arguments.toArray(Variable[]::new));
        }
    }
}
