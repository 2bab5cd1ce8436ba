package dev.conditions.diagnostics.internal.read;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.Handle;
import org.springframework.asm.Label;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.util.ClassUtils;

/** The parts of a class file that Spring's metadata leaves out. */
final class ClassFile {

    private static final int UTF8_TAG = 1;
    private static final int STRING_TAG = 8;

    private final byte[] bytes;
    private final ClassReader reader;

    ClassFile(byte[] bytes) {
        this.bytes = bytes;
        this.reader = new ClassReader(bytes);
    }

    boolean isPublic() {
        return (reader.getAccess() & Opcodes.ACC_PUBLIC) != 0;
    }

    List<String> supertypes() {
        return Stream.concat(Arrays.stream(reader.getInterfaces()), Stream.ofNullable(reader.getSuperName()))
                .map(ClassUtils::convertResourcePathToClassName)
                .toList();
    }

    /** The code's strings. An annotation's are not marked as such, so of the other texts those count that no name has. */
    Set<String> texts() throws IOException {
        Set<String> texts = strings();
        allTexts().stream()
                .filter(text ->
                        text.contains("${") || (text.contains(".") && !text.endsWith(".java") && !text.endsWith(".kt")))
                .forEach(texts::add);
        return texts;
    }

    Set<String> strings() throws IOException {
        Set<String> strings = new LinkedHashSet<>();
        for (int offset : itemsWith(STRING_TAG)) {
            strings.add(textAt(reader.getItem(reader.readUnsignedShort(offset))));
        }
        return strings;
    }

    /** Whether these ASCII characters stand anywhere in it, which is told without parsing. */
    boolean holds(String text) {
        return new String(bytes, StandardCharsets.ISO_8859_1).contains(text);
    }

    /** The classes that its code names as {@code Site.class} does. */
    Set<String> classLiterals() {
        Set<String> classes = new LinkedHashSet<>();
        visit(null, descriptor -> {}, new MethodVisitor(SpringAsmInfo.ASM_VERSION) {
            @Override
            public void visitLdcInsn(Object constant) {
                if (constant instanceof org.springframework.asm.Type type) {
                    classes.add(type.getClassName());
                }
            }
        });
        return classes;
    }

    /** With the names of classes and members. */
    List<String> allTexts() throws IOException {
        List<String> texts = new ArrayList<>();
        for (int offset : itemsWith(UTF8_TAG)) {
            texts.add(textAt(offset));
        }
        return texts;
    }

    private int[] itemsWith(int tag) {
        return IntStream.range(1, reader.getItemCount())
                .map(reader::getItem)
                .filter(offset -> offset > 0 && reader.readByte(offset - 1) == tag)
                .toArray();
    }

    private String textAt(int offset) throws IOException {
        return new DataInputStream(new ByteArrayInputStream(bytes, offset, bytes.length - offset)).readUTF();
    }

    Set<String> createdBy(String methodName) {
        Set<String> created = new LinkedHashSet<>();
        visit(methodName, descriptor -> {}, new MethodVisitor(SpringAsmInfo.ASM_VERSION) {
            @Override
            public void visitTypeInsn(int opcode, String type) {
                if (opcode == Opcodes.NEW) {
                    created.add(ClassUtils.convertResourcePathToClassName(type));
                }
            }
        });
        return created;
    }

    /** The classes of {@code new A()}, {@code A::new} and {@code A.class}, in any method. */
    Set<String> made() {
        Set<String> made = new HashSet<>();
        visit(null, descriptor -> {}, new MethodVisitor(SpringAsmInfo.ASM_VERSION) {
            @Override
            public void visitTypeInsn(int opcode, String type) {
                if (opcode == Opcodes.NEW) {
                    made.add(ClassUtils.convertResourcePathToClassName(type));
                }
            }

            @Override
            public void visitLdcInsn(Object constant) {
                // A class names itself for its logger.
                if (constant instanceof org.springframework.asm.Type type
                        && type.getSort() == org.springframework.asm.Type.OBJECT
                        && !type.getInternalName().equals(reader.getClassName())) {
                    made.add(type.getClassName());
                } else if (constant instanceof Handle handle && handle.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
                    visitTypeInsn(Opcodes.NEW, handle.getOwner());
                }
            }

            @Override
            public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
                Arrays.stream(arguments).filter(Handle.class::isInstance).forEach(this::visitLdcInsn);
            }
        });
        return made;
    }

    /** The class of which the method returns a new object in each case, as {@code return new Mailer(host)} does. */
    Optional<String> returnedBy(String methodName) {
        Set<String> returned = new HashSet<>();
        visit(methodName, descriptor -> {}, new MethodVisitor(SpringAsmInfo.ASM_VERSION) {
            private String constructed = "";

            @Override
            public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean inInterface) {
                constructed = name.equals("<init>") ? ClassUtils.convertResourcePathToClassName(owner) : "";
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
            public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
                constructed = "";
            }

            @Override
            public void visitLabel(Label label) {
                constructed = "";
            }
        });
        return returned.stream()
                .filter(name -> returned.size() == 1 && !name.isEmpty())
                .findFirst();
    }

    Set<String> signatureOf(String methodName) {
        Set<String> classes = new LinkedHashSet<>();
        visit(
                methodName,
                descriptor -> Stream.concat(
                                Stream.of(org.springframework.asm.Type.getReturnType(descriptor)),
                                Arrays.stream(org.springframework.asm.Type.getArgumentTypes(descriptor)))
                        .filter(type -> type.getSort() == org.springframework.asm.Type.OBJECT)
                        .forEach(type -> classes.add(type.getClassName())),
                null);
        return classes;
    }

    private void visit(@Nullable String methodName, Consumer<String> descriptors, @Nullable MethodVisitor code) {
        reader.accept(
                new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
                    @Override
                    public @Nullable MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] exceptions) {
                        if (methodName != null && !name.equals(methodName)) {
                            return null;
                        }
                        descriptors.accept(descriptor);
                        return code;
                    }
                },
                ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    }
}
