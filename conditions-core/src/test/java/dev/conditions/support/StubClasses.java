package dev.conditions.support;

import java.util.Set;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;

/** Makes classes that stand for a library. Initialising one fails, so a test notices if that happens. */
public final class StubClasses extends ClassLoader {

    private final Set<String> names;

    public StubClasses(ClassLoader parent, String... names) {
        super(parent);
        this.names = Set.of(names);
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!names.contains(name)) {
            throw new ClassNotFoundException(name);
        }
        byte[] bytes = bytesOf(name);
        return defineClass(name, bytes, 0, bytes.length);
    }

    public static byte[] bytesOf(String name) {
        var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name.replace('.', '/'), null, "java/lang/Object", null);
        MethodVisitor initialiser = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        initialiser.visitInsn(Opcodes.ACONST_NULL);
        initialiser.visitInsn(Opcodes.ATHROW);
        initialiser.visitMaxs(0, 0);
        return writer.toByteArray();
    }
}
