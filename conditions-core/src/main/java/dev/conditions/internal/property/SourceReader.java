package dev.conditions.internal.property;

import dev.conditions.internal.property.PropertyName.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.env.RandomValuePropertySource;
import org.springframework.boot.origin.PropertySourceOrigin;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Finds what one property source holds at and below a name, by Boot's rules for that kind of source. */
final class SourceReader {

    private final PropertySource<?> source;

    /** Boot's own view of the source, which knows how variables are spelt and which prefix they carry. */
    private final ConfigurationPropertySource bootView;

    private final boolean listsKeys;

    /** The keys that the index is made of; null if they cannot change, or are not known. Values are never cached. */
    private final Object @Nullable [] indexed;

    /** Built on first use, since a higher source may give every answer. */
    private volatile @Nullable KeyIndex index;

    SourceReader(PropertySource<?> source) {
        this.source = source;
        this.bootView = ConfigurationPropertySources.from(List.<PropertySource<?>>of(source))
                .iterator()
                .next();
        this.listsKeys =
                source instanceof EnumerablePropertySource && bootView instanceof IterableConfigurationPropertySource;
        this.indexed = listsKeys && !isImmutable(source) ? currentKeys() : null;
    }

    @SuppressWarnings("ReferenceEquality") // The process's environment is known by its identity.
    private static boolean isImmutable(PropertySource<?> source) {
        // Boot 3 and Boot 4 declare isImmutable() in different interfaces.
        return (source instanceof OriginTrackedMapPropertySource file && file.isImmutable())
                || source.getSource() == System.getenv();
    }

    private Object[] currentKeys() {
        return source instanceof MapPropertySource map
                ? map.getSource().keySet().toArray()
                : ((EnumerablePropertySource<?>) source).getPropertyNames();
    }

    void forEachKey(BiConsumer<PropertySource<?>, String> visitor) {
        if (listsKeys && source instanceof EnumerablePropertySource<?> enumerable) {
            for (String key : enumerable.getPropertyNames()) {
                visitor.accept(source, key);
            }
        }
    }

    boolean isCurrent() {
        return indexed == null || Arrays.equals(indexed, currentKeys());
    }

    /** Where two keys spell one name, the one that Boot prefers comes first. */
    List<SourceEntry> find(PropertyName name) {
        if (!listsKeys || !(source instanceof EnumerablePropertySource<?> enumerable)) {
            return probe(name);
        }
        KeyIndex known = index;
        if (known == null) {
            known = new KeyIndex(enumerable.getPropertyNames(), source instanceof SystemEnvironmentPropertySource);
            index = known;
        }
        List<String> keys = known.near(name);
        if (keys.isEmpty() && source instanceof MapPropertySource) {
            return List.of();
        }
        return source instanceof SystemEnvironmentPropertySource && name.style != Style.EXACT
                ? variables(name, keys)
                : listed(name, keys);
    }

    private List<SourceEntry> listed(PropertyName name, List<String> keys) {
        String preferred = name.preferredKey;
        List<SourceEntry> found = new ArrayList<>(keys.size());
        // A source may answer to more than it lists, as a composite that holds the environment's variables does.
        if (name.style != Style.EXACT || keys.contains(preferred)) {
            add(found, preferred, ConfigurationPropertyName.EMPTY, true);
        }
        if (keys.isEmpty() || (keys.size() == 1 && keys.contains(preferred))) {
            return found;
        }
        List<SourceEntry> rest = new ArrayList<>(keys.size());
        Set<ConfigurationPropertyName> seen = new HashSet<>();
        for (String key : keys) {
            ConfigurationPropertyName below = key.equals(preferred) ? null : placeOf(key, name);
            if (below != null) {
                add(rest, key, below, true);
                if (!seen.add(below) && name.style == Style.RELAXED) {
                    // Spelt in two ways, of which only Boot knows the winner.
                    ask(found, name.canonical(), name.canonical().append(below), true);
                }
            }
        }
        found.addAll(rest);
        return found;
    }

    /** The part of a key below the name, or null if the key is neither the name nor below it. */
    private static @Nullable ConfigurationPropertyName placeOf(String key, PropertyName name) {
        if (name.style == Style.EXACT) {
            String spelt = Misreadings.withoutByteOrderMark(key);
            if (!spelt.equals(name.written()) && !spelt.startsWith(name.written() + "[")) {
                return null;
            }
        }
        ConfigurationPropertyName candidate = ConfigurationPropertyName.adapt(key, '.');
        boolean within = name.canonical().equals(candidate) || name.canonical().isAncestorOf(candidate);
        return within ? below(name.canonical(), candidate) : null;
    }

    private List<SourceEntry> variables(PropertyName name, List<String> keys) {
        List<SourceEntry> found = new ArrayList<>();
        if (name.style == Style.VARIABLE && keys.contains(name.written())) {
            add(found, name.written(), ConfigurationPropertyName.EMPTY, true);
        } else {
            ask(found, name.canonical(), name.canonical(), true);
        }
        if (keys.size() == 1 && !found.isEmpty()) {
            return found;
        }
        var underscored =
                ConfigurationPropertyName.adapt(name.canonical().toString().replace('-', '.'), '.');
        List<SourceEntry> lessPreferred = new ArrayList<>();
        for (ConfigurationPropertyName candidate : (IterableConfigurationPropertySource) bootView) {
            if (name.canonical().isAncestorOf(candidate)) {
                ask(found, name.canonical(), candidate, true);
            } else if (underscored.isAncestorOf(candidate)) {
                ask(lessPreferred, underscored, candidate, false);
            }
        }
        found.addAll(lessPreferred);
        if (name.style == Style.VARIABLE) {
            boolean list = found.stream().anyMatch(setting -> setting.index() == 0);
            found.removeIf(setting -> !setting.below().isEmpty() && !(list && setting.index() >= 0));
        }
        return found;
    }

    /** A source that cannot list its keys can be asked for a value and for a list's elements, but not for a map. */
    private List<SourceEntry> probe(PropertyName name) {
        if (source instanceof RandomValuePropertySource && !name.written().startsWith("random.")) {
            return List.of();
        }
        List<SourceEntry> found = new ArrayList<>();
        if (name.style != Style.RELAXED) {
            add(found, name.written(), ConfigurationPropertyName.EMPTY, true);
        }
        if (found.isEmpty() && name.style != Style.EXACT && !ask(found, name.canonical(), name.canonical(), true)) {
            int position = 0;
            while (ask(found, name.canonical(), name.canonical().append("[" + position + "]"), true)) {
                position++;
            }
        }
        return found;
    }

    private boolean ask(
            List<SourceEntry> found, ConfigurationPropertyName root, ConfigurationPropertyName name, boolean mapKey) {
        ConfigurationProperty property = bootView.getConfigurationProperty(name);
        if (property == null) {
            return false;
        }
        String key = property.getOrigin() instanceof PropertySourceOrigin origin
                ? origin.getPropertyName()
                : name.toString();
        add(found, key, below(root, name), mapKey);
        return true;
    }

    private static ConfigurationPropertyName below(ConfigurationPropertyName root, ConfigurationPropertyName name) {
        return name.subName(root.getNumberOfElements());
    }

    private void add(List<SourceEntry> found, String key, ConfigurationPropertyName below, boolean mapKey) {
        Object raw = source.getProperty(key);
        if (raw != null) {
            new SourceEntry(source, key, below, raw, mapKey).flattenInto(found);
        }
    }
}
