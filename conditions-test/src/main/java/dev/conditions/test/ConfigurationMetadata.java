package dev.conditions.test;

import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.keys.KeyMetadata;
import dev.conditions.diagnostics.internal.keys.KeyReaders;
import dev.conditions.internal.text.Texts;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.json.JsonWriter;

/** The keys that the metadata files on the class path describe. */
final class ConfigurationMetadata {

    static final String ADDITIONAL = "META-INF/additional-spring-configuration-metadata.json";

    private final Map<ConfigurationPropertyName, KeyReaders.Described> described = new HashMap<>();

    ConfigurationMetadata(ClassPath files) {
        Stream.of("META-INF/spring-configuration-metadata.json", ADDITIONAL)
                .flatMap(path -> files.read(path).stream())
                .flatMap(json -> KeyMetadata.parse(json).stream())
                .filter(key -> !key.retired())
                .forEach(key -> described.put(ConfigurationPropertyName.adapt(key.name(), '.'), key));
    }

    /** A key is also described by the map or list that holds it, and a prefix by the keys below it. */
    boolean describes(NamedKey key) {
        ConfigurationPropertyName name = ConfigurationPropertyName.adapt(key.name(), '.');
        return described.containsKey(name)
                || described.entrySet().stream()
                        .anyMatch(other -> other.getKey().isAncestorOf(name)
                                ? other.getValue().isContainer()
                                : key.mayBePrefix() && name.isAncestorOf(other.getKey()));
    }

    static String entryFor(NamedKey key) {
        Map<String, String> entry = new LinkedHashMap<>();
        entry.put("name", key.name());
        entry.put("type", key.type());
        entry.put("description", "Decides " + Texts.shortName(key.element()) + ".");
        return JsonWriter.standard().writeToString(entry);
    }
}
