package dev.conditions.internal.property;

import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.Origin;
import org.springframework.core.env.PropertySource;

/**
 * Where a deployment gives a setting, as in a line of a manifest or an env file.
 *
 * @param variable the variable that it arrives as; empty for any other setting
 * @param place such as {@code prod.env:4}
 * @param file empty if it is in none
 * @param line counted from 1; 0 if it is not known
 * @param secret whether its value is hidden under any key
 * @param unknown whether its value only stands in for one that the platform supplies
 */
public record DeclaredOrigin(String variable, String place, String file, int line, boolean secret, boolean unknown)
        implements Origin {

    /** Only the command's process has one, as a service. */
    public interface Lookup {
        @Nullable
        DeclaredOrigin of(PropertySource<?> source, String key);

        /** The values that the deployment gives as secret files, and that are therefore in no setting. */
        List<String> secretsInFiles();
    }

    private static final @Nullable Lookup LOOKUP = ServiceLoader.load(
                    Lookup.class, DeclaredOrigin.class.getClassLoader())
            .findFirst()
            .orElse(null);

    /** Null unless the command has read the setting from a deployment. */
    public static @Nullable DeclaredOrigin of(PropertySource<?> source, String key) {
        return LOOKUP != null ? LOOKUP.of(source, key) : null;
    }

    public static List<String> secretsInFiles() {
        return LOOKUP != null ? LOOKUP.secretsInFiles() : List.of();
    }

    @Override
    public String toString() {
        return Texts.escape(variable.isEmpty() ? place : variable + ", " + place);
    }
}
