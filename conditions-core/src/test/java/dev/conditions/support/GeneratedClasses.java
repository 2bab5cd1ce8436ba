package dev.conditions.support;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.springframework.asm.AnnotationVisitor;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.MethodVisitor;
import org.springframework.asm.Opcodes;
import org.springframework.asm.Type;
import org.springframework.context.annotation.Bean;
import org.springframework.util.ReflectionUtils;

/** Writes class files with given annotations, for tests that would otherwise need hundreds of classes. */
public final class GeneratedClasses {

    private final Path directory;

    public GeneratedClasses(Path directory) {
        this.directory = directory;
    }

    /** An annotation is an instance, or a type to be used without attributes. Each bean method returns its name. */
    public void add(String className, List<?> annotations, Map<String, Annotation> beanMethods) throws IOException {
        String name = className.replace('.', '/');
        var type = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, "java/lang/Object", null);
        annotations.forEach(annotation -> annotate(descriptor -> type.visitAnnotation(descriptor, true), annotation));
        MethodVisitor constructor = type.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
        constructor.visitVarInsn(Opcodes.ALOAD, 0);
        constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
        constructor.visitInsn(Opcodes.RETURN);
        constructor.visitMaxs(0, 0);
        beanMethods.forEach((methodName, condition) -> {
            MethodVisitor method = type.visitMethod(Opcodes.ACC_PUBLIC, methodName, "()Ljava/lang/String;", null, null);
            List.of(Bean.class, condition)
                    .forEach(
                            annotation -> annotate(descriptor -> method.visitAnnotation(descriptor, true), annotation));
            method.visitLdcInsn(methodName);
            method.visitInsn(Opcodes.ARETURN);
            method.visitMaxs(0, 0);
        });
        Path file = directory.resolve(name + ".class");
        Files.createDirectories(file.getParent());
        Files.write(file, type.toByteArray());
    }

    public URLClassLoader loader(ClassLoader parent) throws IOException {
        return new URLClassLoader(new URL[] {directory.toUri().toURL()}, parent);
    }

    private static void annotate(Function<String, AnnotationVisitor> opening, Object given) {
        if (given instanceof Annotation annotation) {
            AnnotationVisitor visitor = opening.apply(Type.getDescriptor(annotation.annotationType()));
            for (Method attribute : annotation.annotationType().getDeclaredMethods()) {
                Object value = ReflectionUtils.invokeMethod(attribute, annotation);
                if (!Objects.deepEquals(value, attribute.getDefaultValue())) {
                    write(visitor, attribute.getName(), value);
                }
            }
            visitor.visitEnd();
        } else {
            opening.apply(Type.getDescriptor((Class<?>) given)).visitEnd();
        }
    }

    private static void write(AnnotationVisitor visitor, String name, Object value) {
        if (value instanceof Object[] values) {
            AnnotationVisitor array = visitor.visitArray(name);
            Arrays.stream(values).forEach(element -> write(array, null, element));
            array.visitEnd();
        } else if (value instanceof Annotation) {
            annotate(descriptor -> visitor.visitAnnotation(name, descriptor), value);
        } else if (value instanceof Enum<?> constant) {
            visitor.visitEnum(name, Type.getDescriptor(constant.getDeclaringClass()), constant.name());
        } else {
            visitor.visit(name, value instanceof Class<?> type ? Type.getType(type) : value);
        }
    }
}
