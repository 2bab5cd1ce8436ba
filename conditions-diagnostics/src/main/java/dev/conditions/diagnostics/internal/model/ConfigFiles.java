package dev.conditions.diagnostics.internal.model;

import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The configuration that is written down and did not arrive. */
public record ConfigFiles(List<Document> dormant, List<MissingImport> missingImports) {

    /**
     * A file, or one document in it, that Boot has not loaded.
     *
     * @param profiles the expressions of which one would have it loaded
     */
    public record Document(String file, List<String> profiles, PropertyReader properties) {}

    /**
     * An optional import that was not found.
     *
     * @param nearest the file of almost that name, if there is one
     */
    public record MissingImport(
            Value setting, String location, @Nullable Document nearest) {}
}
