package dev.conditions.diagnostics.internal.model;

import java.net.URL;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotationMetadata;

/** Where the application's own code lies. */
public interface Application {

    Owner ownerOf(String source);

    /** The packages that it scans for components. */
    List<String> scannedPackages();

    /** The classes that it was started with. */
    List<String> sources();

    /** Its jars or folders. */
    List<URL> roots();

    /** The packages that an annotation with {@code basePackages} and {@code basePackageClasses} names. */
    Set<String> packagesOf(MergedAnnotation<?> scan, AnnotationMetadata declaring);

    static boolean isIn(String className, Collection<String> packages) {
        for (String name : packages) {
            if (name.isEmpty() || (className.startsWith(name) && className.startsWith(".", name.length()))) {
                return true;
            }
        }
        return false;
    }
}
