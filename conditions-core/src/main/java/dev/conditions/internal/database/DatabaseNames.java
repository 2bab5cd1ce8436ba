package dev.conditions.internal.database;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the names that users give to databases into one spelling each. */
public final class DatabaseNames {

    private static final PropertyName CUSTOM_TYPES = PropertyName.of("conditions.database.custom-types");

    private static final Map<String, Database> KNOWN = Stream.concat(
                    Arrays.stream(Database.values()).map(database -> Map.entry(normalise(database.name()), database)),
                    Stream.of(
                            Map.entry("MONGO", Database.MONGODB),
                            Map.entry("POSTGRES", Database.POSTGRESQL),
                            Map.entry("PG", Database.POSTGRESQL),
                            Map.entry("MSSQL", Database.SQLSERVER)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final PropertyReader properties;

    public DatabaseNames(PropertyReader properties) {
        this.properties = properties;
    }

    private static String normalise(String name) {
        return name.replace(" ", "").replace("-", "").replace("_", "").toUpperCase(Locale.ROOT);
    }

    /** The names' own spellings; an unknown one is an error. */
    public List<String> requireAll(List<ResolvedProperty> names) {
        List<String> types = new ArrayList<>(names.size());
        for (ResolvedProperty name : names) {
            types.add(require(name));
        }
        return types;
    }

    private String require(ResolvedProperty name) {
        String normalised = normalise(name.text());
        Database database = KNOWN.get(normalised);
        if (database != null) {
            return database.name();
        }
        List<String> custom = customTypes();
        if (custom.contains(normalised)) {
            return normalised;
        }
        throw new InvalidConditionException(
                name.name() + " is " + name.words().describe() + ", which is not a known database",
                suggestion(normalised, custom) + " List a type of your own in " + CUSTOM_TYPES + ".");
    }

    private static String suggestion(String unknown, List<String> custom) {
        // Full-width letters are the plain ones to a reader.
        String typed = Spelling.squash(Normalizer.normalize(unknown, Normalizer.Form.NFKC));
        List<String> near = Stream.concat(KNOWN.keySet().stream().sorted(), custom.stream())
                .filter(known -> isNear(typed, Spelling.squash(known)))
                .toList();
        return Spelling.nearest(typed, near)
                .map(name -> KNOWN.containsKey(name) ? KNOWN.get(name).name() : Texts.escape(name))
                .map(name -> "Did you mean " + name + "?")
                .orElse("Use a constant of @DatabaseType.");
    }

    /** At most one character in three differs. */
    private static boolean isNear(String typed, String known) {
        int allowed = Math.max(typed.length(), known.length()) / 3;
        return Math.abs(typed.length() - known.length()) <= allowed && Spelling.distance(typed, known) <= allowed;
    }

    /** The types that a URL stands for: its product, a custom type named like its scheme, both or none. */
    public List<String> of(DatabaseUrl url) {
        List<String> types = new ArrayList<>(2);
        Database database = url.database();
        if (database != null) {
            types.add(database.name());
        }
        String scheme = normalise(url.scheme());
        if (!KNOWN.containsKey(scheme) && customTypes().contains(scheme)) {
            types.add(scheme);
        }
        return types;
    }

    private List<String> customTypes() {
        return properties.elements(CUSTOM_TYPES).texts().stream()
                .map(DatabaseNames::normalise)
                .toList();
    }
}
