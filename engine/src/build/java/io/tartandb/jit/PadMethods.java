package io.tartandb.jit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * The build step behind {@link NotInlined}. It takes the annotation away as it pads a method, so a second run changes nothing, and a
 * change to this step needs a clean build.
 */
final class PadMethods extends ClassVisitor {
    private static final String ANNOTATION = "Lio/tartandb/jit/NotInlined;";

    /** HotSpot's {@code FreqInlineSize}. */
    private static final int LONGEST_INLINED_BYTES = 325;

    private boolean hasPadded;

    private PadMethods(ClassVisitor next) {
        super(Opcodes.ASM9, next);
    }

    /** Rewrites the class files beneath a directory. */
    public static void main(String[] arguments) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                ClassReader reader = new ClassReader(Files.readAllBytes(file));
                ClassWriter writer = new ClassWriter(reader, 0);
                PadMethods padding = new PadMethods(writer);
                reader.accept(padding, 0);
                if (padding.hasPadded) {
                    Files.write(file, writer.toByteArray());
                }
            }
        }
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, String signature, String[] exceptions) {
        return new MethodVisitor(api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
            private boolean isMarked;

            @Override
            public AnnotationVisitor visitAnnotation(String type, boolean visible) {
                isMarked |= type.equals(ANNOTATION);
                return type.equals(ANNOTATION) ? null : super.visitAnnotation(type, visible);
            }

            @Override
            public void visitMaxs(int maxStack, int maxLocals) {
                if (isMarked) {
                    appendDeadCode(getDelegate());
                    hasPadded = true;
                }
                super.visitMaxs(Math.max(maxStack, isMarked ? 1 : 0), maxLocals);
            }
        };
    }

    /** The verifier checks dead code too, so it needs a frame and must not run off the end. */
    private static void appendDeadCode(MethodVisitor method) {
        method.visitFrame(Opcodes.F_FULL, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"});
        for (int i = 0; i < LONGEST_INLINED_BYTES; i++) {
            method.visitInsn(Opcodes.NOP);
        }
        method.visitInsn(Opcodes.ATHROW);
    }
}
