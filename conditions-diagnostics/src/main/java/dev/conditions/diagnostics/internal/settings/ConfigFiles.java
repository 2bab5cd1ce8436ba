package dev.conditions.diagnostics.internal.settings;

import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The configuration that is written down and did not arrive.
 *
 * @param replaced what Boot reads unless {@link #LOCATION} or {@link #NAME} is set; empty if neither is
 */
public record ConfigFiles(List<Document> dormant, List<MissingImport> missingImports, List<Document> replaced) {

    public static final String LOCATION = "spring.config.location";
    public static final String NAME = "spring.config.name";

    /**
     * A file, or one document in it, that Boot has not loaded.
     *
     * @param profiles the expressions of which one would have it loaded
     */
    public record Document(String file, List<String> profiles, PropertyReader properties) {

        public ResolvedProperty value(String key) {
            return ContextSettings.valueIn(properties, key);
        }
    }

    /**
     * An optional import that was not found.
     *
     * @param nearest the file of almost that name, if there is one
     */
    public record MissingImport(
            ResolvedProperty setting,
            String location,
            @Nullable Document nearest) {}
}
