package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.Faults;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the files in which Boot and its libraries describe their keys. */
public final class KeyMetadata {

    private KeyMetadata() {}

    /** A file that is no such JSON describes nothing. */
    public static List<KeyReaders.Described> parse(String json) {
        List<KeyReaders.Described> keys = new ArrayList<>();
        Object file = Faults.orElse("", () -> JsonReader.parse(json));
        Set<String> generated = new HashSet<>();
        for (Object group : list(file, "groups")) {
            String type = text(group, "type");
            if (type != null && text(group, "sourceType") != null) {
                generated.add(type);
            }
        }
        for (Object key : list(file, "properties")) {
            String name = text(key, "name");
            String source = text(key, "sourceType");
            Object deprecation = member(key, "deprecation");
            if (name != null) {
                keys.add(new KeyReaders.Described(
                        name,
                        Objects.requireNonNullElse(text(key, "type"), ""),
                        generated.contains(source) ? source : null,
                        "error".equalsIgnoreCase(text(deprecation, "level")),
                        text(deprecation, "replacement"),
                        text(deprecation, "reason")));
            }
        }
        return keys;
    }

    private static @Nullable Object member(@Nullable Object object, String name) {
        return object instanceof Map<?, ?> members ? members.get(name) : null;
    }

    private static List<?> list(Object object, String name) {
        return member(object, name) instanceof List<?> list ? list : List.of();
    }

    private static @Nullable String text(@Nullable Object object, String name) {
        return member(object, name) instanceof String text && !text.equals("null") ? text : null;
    }
}
