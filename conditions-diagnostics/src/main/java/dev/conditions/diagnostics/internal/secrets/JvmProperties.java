package dev.conditions.diagnostics.internal.secrets;

import java.util.Set;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;

/** Tells the system properties that the JVM and Boot set from those that a user has set. */
public final class JvmProperties {

    private static final Set<String> PREFIXES =
            Set.of("java", "jdk", "sun", "os", "user", "file", "line", "path", "native", "stdout", "stderr");

    private JvmProperties() {}

    public static boolean isOwn(PropertySource<?> source, String key) {
        if (!source.getName().equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME)) {
            return false;
        }
        int dot = key.indexOf('.');
        return dot >= 0
                ? PREFIXES.contains(key.substring(0, dot))
                : key.equals("PID") || key.startsWith("APPLICATION_") || key.contains("LOG_");
    }
}
