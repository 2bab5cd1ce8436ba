package dev.conditions.support;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;
import org.springframework.util.ClassUtils;

/** The conditional annotations that the library has, found on the class path. */
public final class LibraryAnnotations {

    private LibraryAnnotations() {}

    public static List<Class<?>> all() throws IOException {
        List<Class<?>> annotations = new ArrayList<>();
        var readers = new SimpleMetadataReaderFactory();
        for (Resource file :
                new PathMatchingResourcePatternResolver().getResources("classpath*:dev/conditions/*/*.class")) {
            AnnotationMetadata type = readers.getMetadataReader(file).getAnnotationMetadata();
            if (type.isAnnotation() && !type.hasEnclosingClass() && type.hasAnnotation(Conditional.class.getName())) {
                annotations.add(ClassUtils.resolveClassName(type.getClassName(), null));
            }
        }
        return annotations;
    }
}
