package dev.conditions.diagnostics.internal.classpath;

import dev.conditions.diagnostics.internal.Faults;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.asm.ClassReader;
import org.springframework.asm.ClassVisitor;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.SpringAsmInfo;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.ClassUtils;

/** The parts of a class file that Spring's metadata leaves out. A file that cannot be read has none. */
public final class ClassFile {

    private static final int UTF8_TAG = 1;
    private static final int STRING_TAG = 8;

    private final byte[] bytes;
    private final @Nullable ClassReader reader;

    public ClassFile(String className, @Nullable ClassLoader classLoader) {
        this.bytes = Faults.orElse(
                new byte[0], new ClassPathResource(ClassRoot.pathOf(className), classLoader)::getContentAsByteArray);
        this.reader = bytes.length > 0 ? new ClassReader(bytes) : null;
    }

    public boolean isPublic() {
        return reader == null || (reader.getAccess() & Opcodes.ACC_PUBLIC) != 0;
    }

    List<String> supertypes() {
        return Stream.ofNullable(reader)
                .flatMap(file ->
                        Stream.concat(Arrays.stream(file.getInterfaces()), Stream.ofNullable(file.getSuperName())))
                .map(ClassUtils::convertResourcePathToClassName)
                .toList();
    }

    /** Whether these ASCII characters stand anywhere in the file, which is told without parsing it. */
    public boolean holds(String text) {
        return new String(bytes, StandardCharsets.ISO_8859_1).contains(text);
    }

    /** The string literals of the code. */
    public Set<String> strings() {
        return constants(STRING_TAG);
    }

    /** All texts, with the names of classes and members. */
    public Set<String> names() {
        return constants(UTF8_TAG);
    }

    /** The strings of the code and the annotations. An annotation's are not marked, so they are told from names by their shape. */
    public Set<String> texts() {
        Set<String> texts = strings();
        names().stream()
                .filter(text ->
                        text.contains("${") || (text.contains(".") && !text.endsWith(".java") && !text.endsWith(".kt")))
                .forEach(texts::add);
        return texts;
    }

    private Set<String> constants(int tag) {
        Set<String> texts = new LinkedHashSet<>();
        for (int item = 1; reader != null && item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            if (offset > 0 && reader.readByte(offset - 1) == tag) {
                int start = tag == STRING_TAG ? reader.getItem(reader.readUnsignedShort(offset)) : offset;
                texts.add(Faults.orElse(
                        "", new DataInputStream(new ByteArrayInputStream(bytes, start, bytes.length))::readUTF));
            }
        }
        return texts;
    }

    /** What the methods of this name do, or all methods. */
    public MethodCode code(@Nullable String methodName) {
        var code = new MethodCode();
        if (reader != null) {
            reader.accept(
                    new ClassVisitor(SpringAsmInfo.ASM_VERSION) {
                        @Override
                        public @Nullable MethodVisitor visitMethod(
                                int access, String name, String descriptor, String signature, String[] exceptions) {
                            return methodName == null || name.equals(methodName) ? code.with(descriptor) : null;
                        }
                    },
                    ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        }
        return code;
    }
}
