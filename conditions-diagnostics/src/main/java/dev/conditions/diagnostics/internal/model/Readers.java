package dev.conditions.diagnostics.internal.model;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;

/** What reads a context's settings, from the cheapest to learn to the dearest. */
public interface Readers {

    /**
     * A registered {@code @ConfigurationProperties} bean.
     *
     * @param owner whose class it is
     * @param exact whether the object is of that very class, which a factory method does not promise
     */
    record PropertiesBean(Class<?> type, Owner owner, boolean exact) {}

    /**
     * A key in Boot's metadata.
     *
     * @param type empty if none is given
     * @param declaredBy the properties class from which it was generated, if it was
     * @param retired whether it is no longer read
     */
    record Described(
            String name,
            String type,
            @Nullable String declaredBy,
            boolean retired,
            @Nullable String replacement,
            @Nullable String reason) {

        boolean isMap() {
            return type.startsWith("java.util.") && (type.contains("Map") || type.endsWith("Properties"));
        }

        /** Whether keys may lie below it. */
        boolean isContainer() {
            return isMap() || type.contains("<") || type.endsWith("[]") || type.equals("java.lang.Object");
        }
    }

    /** What has been bound to the beans so far, by Boot or in a dry run. A bean that was not created has no part in it. */
    Collection<ConfigurationProperty> bound();

    /** Adds the registered beans' properties classes, and the placeholders and binder calls of the application's beans. */
    void addBeans(KeyNode tree);

    List<Described> metadata();

    /** The keys that stand anywhere in the application's code and files. */
    KeyNode mentioned();

    /** The keys that decide conditions. */
    KeyNode switches();

    /** The keys of skipped candidates, and those in the code of the libraries' beans. */
    KeyNode remote();

    /** Whether the application's code holds this very text. */
    boolean isText(String text);

    /** The placeholders of the {@code @Value}s that the application takes as a {@code String}. */
    KeyNode injectedAsText();

    /** The plain scalar that stands in a YAML file for a setting; null if there is none, or the file cannot be read. */
    @Nullable
    String asWritten(Setting setting);

    /** Whether a placeholder configurer has the key among properties of its own, which the environment lacks. */
    boolean isConfigurersOwn(String key);
}
