package dev.conditions.diagnostics.internal.classpath;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ResourceUtils;
import org.springframework.util.StringUtils;

/** The jar or folder that holds a class. */
final class ClassRoot {

    private final URL url;
    private final @Nullable JarFile jar;
    private final @Nullable File folder;

    private ClassRoot(URL url, @Nullable JarFile jar, @Nullable File folder) {
        this.url = url;
        this.jar = jar;
        this.folder = folder;
    }

    /** Null if the class has no file in either, as in a native image. */
    static @Nullable ClassRoot of(String className, @Nullable ClassLoader classLoader) {
        URL file = classLoader != null ? classLoader.getResource(pathOf(className)) : null;
        if (file == null) {
            return null;
        }
        try {
            // The handler of Boot's nested jars does not resolve "..", so the path is cut off as text.
            String text = file.toString();
            int end = text.length();
            for (int levels = StringUtils.countOccurrencesOf(className, "."); levels >= 0; levels--) {
                end = text.lastIndexOf('/', end - 1);
            }
            URL root = new URL(file, text.substring(0, end + 1));
            if (ResourceUtils.URL_PROTOCOL_FILE.equals(root.getProtocol())) {
                return new ClassRoot(root, null, ResourceUtils.getFile(root));
            }
            // The connection's jar is shared, and must not be closed.
            return file.openConnection() instanceof JarURLConnection connection
                    ? new ClassRoot(root, connection.getJarFile(), null)
                    : null;
        } catch (IOException unreadable) {
            return null;
        }
    }

    static String pathOf(String className) {
        return ClassUtils.convertClassNameToResourcePath(className) + ClassUtils.CLASS_FILE_SUFFIX;
    }

    URL url() {
        return url;
    }

    boolean holds(String className) {
        if (jar == null) {
            return new File(folder, pathOf(className)).isFile();
        }
        // A launcher may show a folder within the jar as a root.
        String inner = url.getPath().contains("!/WEB-INF/classes") ? "WEB-INF/classes/" : "";
        return jar.getEntry(pathOf(className)) != null
                || (!inner.isEmpty() && jar.getEntry(inner + pathOf(className)) != null);
    }

    String name() {
        String[] parts =
                StringUtils.tokenizeToStringArray(StringUtils.uriDecode(url.getPath(), StandardCharsets.UTF_8), "/!");
        return parts.length > 0 ? parts[parts.length - 1] : "/";
    }
}
