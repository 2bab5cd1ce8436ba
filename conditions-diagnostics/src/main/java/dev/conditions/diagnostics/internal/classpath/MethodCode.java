package dev.conditions.diagnostics.internal.classpath;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.asm.Handle;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.asm.Type;
import org.springframework.util.ClassUtils;

/** The classes that some methods name, create and return. */
public final class MethodCode extends MethodVisitor {

    private final Set<String> signature = new LinkedHashSet<>();
    private final Set<String> created = new LinkedHashSet<>();
    private final Set<String> literals = new LinkedHashSet<>();
    private final Set<String> calls = new HashSet<>();
    private final Set<String> returned = new HashSet<>();

    /** The class whose constructor the last instruction has called; else empty. */
    private String constructed = "";

    MethodCode() {
        super(SpringAsmInfo.ASM_VERSION);
    }

    MethodCode with(String descriptor) {
        Stream.concat(Stream.of(Type.getReturnType(descriptor)), Stream.of(Type.getArgumentTypes(descriptor)))
                .filter(type -> type.getSort() == Type.OBJECT)
                .forEach(type -> signature.add(type.getClassName()));
        return this;
    }

    public Set<String> signature() {
        return signature;
    }

    /** The classes of {@code new A()} and {@code A::new}. */
    public Set<String> created() {
        return created;
    }

    /** The methods that are called, each as {@code class#method}. */
    public Set<String> calls() {
        return calls;
    }

    /** The classes of {@code A.class}. */
    public Set<String> literals() {
        return literals;
    }

    /** The class of which a new object is returned in each case, as by {@code return new Mailer(host)}. */
    public Optional<String> returnedClass() {
        return returned.stream()
                .filter(name -> returned.size() == 1 && !name.isEmpty())
                .findFirst();
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean inInterface) {
        calls.add(ClassUtils.convertResourcePathToClassName(owner) + "#" + name);
        constructed = name.equals("<init>") ? ClassUtils.convertResourcePathToClassName(owner) : "";
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        if (opcode == Opcodes.NEW) {
            created.add(ClassUtils.convertResourcePathToClassName(type));
        }
    }

    @Override
    public void visitLdcInsn(Object constant) {
        if (constant instanceof Type type && type.getSort() != Type.METHOD) {
            literals.add(type.getClassName());
        }
    }

    @Override
    public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
        constructed = "";
        for (Object argument : arguments) {
            if (argument instanceof Handle handle && handle.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
                visitTypeInsn(Opcodes.NEW, handle.getOwner());
            }
        }
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode == Opcodes.ARETURN) {
            returned.add(constructed);
        }
        constructed = "";
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
        constructed = "";
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        constructed = "";
    }

    @Override
    public void visitLabel(Label label) {
        constructed = "";
    }
}
