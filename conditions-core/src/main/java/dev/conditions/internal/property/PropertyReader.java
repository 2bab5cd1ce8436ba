package dev.conditions.internal.property;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.util.Assert;
import org.springframework.util.PlaceholderResolutionException;

/**
 * Reads properties as binding would: the source with the highest precedence gives a value or a whole list, and the keys
 * of a map merge across sources. A reader sees the keys that existed when it was created, so keep it for one evaluation.
 */
public final class PropertyReader {

    /** Which keys below a name count for it, beside the elements of its list. */
    @FunctionalInterface
    public interface Nesting {

        /** {@code variable} is null for a key that is no environment variable. */
        boolean counts(String name, @Nullable String variable);
    }

    private final ConfigurableEnvironment environment;
    private final List<SourceReader> sources;
    private final ValueRule rule;
    public final ContextState state;

    public PropertyReader(Environment environment, ContextState state) {
        Assert.isInstanceOf(ConfigurableEnvironment.class, environment);
        this.environment = (ConfigurableEnvironment) environment;
        this.sources = state.cache(SourceReaders.class, SourceReaders::new).current(this.environment);
        this.state = state;
        this.rule = new ValueRule(this.environment, state);
    }

    /** Whether the other reader has the same sources, with the same keys. */
    public boolean seesTheSameAs(PropertyReader other) {
        return sources.equals(other.sources);
    }

    /** The value at the name itself, whatever lies below it. */
    public ResolvedProperty own(PropertyName name) {
        for (SourceReader source : sources) {
            for (SourceEntry setting : source.find(name)) {
                if (setting.below().isEmpty()) {
                    return valueOf(name.toString(), setting);
                }
            }
        }
        return ResolvedProperty.absent(name.toString());
    }

    /** The value at the name in each source that has one; the first overrides the others. */
    public List<ResolvedProperty> all(PropertyName name) {
        return settings(name).stream()
                .map(setting -> valueOf(name.toString(), setting))
                .toList();
    }

    List<SourceEntry> settings(PropertyName name) {
        return sources.stream()
                .flatMap(source -> source.find(name).stream()
                        .filter(setting -> setting.below().isEmpty())
                        .limit(1))
                .toList();
    }

    /** The property's single value. Keys below the name are ignored, but a list in its place is an error. */
    public ResolvedProperty value(PropertyName name) {
        if (name.missing != null) {
            return name.missing;
        }
        if (name.hasWildcard()) {
            throw new InvalidConditionException(
                    name + " has a *, where one value is wanted",
                    "Name one entry, or test them all with @ConditionalOnPropertyContains.");
        }
        SourceEntry list = null;
        for (SourceReader source : sources) {
            for (SourceEntry setting : source.find(name)) {
                if (setting.below().isEmpty()) {
                    return valueOf(name.toString(), setting);
                }
                if (list == null && setting.index() == 0) {
                    list = setting;
                }
            }
        }
        if (list != null) {
            throw new InvalidConditionException(
                    name + " is a list (" + list.origin() + "), where one value is wanted",
                    "Give it a single value, or test the list with @ConditionalOnPropertyContains.");
        }
        return ResolvedProperty.absent(name.toString());
    }

    /** As {@link #value}, where a list is no error. */
    public Elements valueOrList(PropertyName name) {
        for (SourceReader source : sources) {
            boolean list = false;
            for (SourceEntry setting : source.find(name)) {
                if (setting.below().isEmpty()) {
                    return Elements.of(valueOf(name.toString(), setting));
                }
                list |= setting.index() == 0;
            }
            if (list) {
                return Elements.list(name.toString(), bySource(name), setting -> valueOf(name.toString(), setting));
            }
        }
        return Elements.of(ResolvedProperty.absent(name.toString()));
    }

    /** As {@link #value}, for {@code os.name} and the like: an environment without it falls back to the JVM's. */
    public ResolvedProperty systemValue(PropertyName name) {
        ResolvedProperty value = value(name);
        return value.isMissing()
                ? ResolvedProperty.of(name.toString(), System.getProperty(name.toString(), ""), "this JVM")
                : value;
    }

    /** The environment variable of exactly this name, whatever the other sources say. */
    public ResolvedProperty variable(String name) {
        String source = StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME;
        return exactly(name, source, environment.getSystemEnvironment(), "as an environment variable");
    }

    /** The system property of exactly this name, whatever the other sources say. */
    public ResolvedProperty systemProperty(String name) {
        String source = StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME;
        return exactly(name, source, environment.getSystemProperties(), "as a system property");
    }

    private ResolvedProperty exactly(String name, String sourceName, Map<String, Object> ofTheJvm, String place) {
        MapPropertySource source = environment.getPropertySources().get(sourceName) instanceof MapPropertySource own
                ? own
                : new MapPropertySource(sourceName, ofTheJvm);
        Object raw = source.getSource().get(name);
        return raw != null
                ? new ResolvedProperty(
                        name, new SourceEntry(source, name, raw), Placeholders.none(raw.toString()), null, rule, false)
                : ResolvedProperty.absent(name, place);
    }

    public boolean hasKeyAtOrBelow(PropertyName name) {
        return !bySource(name).isEmpty();
    }

    /** A value at or below the name that passes the test; failing that, the first one, to say what is wrong with it. */
    public ResolvedProperty find(PropertyName name, Predicate<ResolvedProperty> test) {
        return find(name, test, (any, variable) -> true);
    }

    public ResolvedProperty find(PropertyName name, Predicate<ResolvedProperty> test, Nesting nesting) {
        return name.missing != null
                ? name.missing
                : find(name.toString(), counted(name.toString(), bySource(name), nesting), test);
    }

    /** As {@link #find}, in each entry that the name's wildcard stands for. */
    public List<ResolvedProperty> findInEntries(PropertyName name, Predicate<ResolvedProperty> test, Nesting nesting) {
        return entries(name).stream()
                .map(entry -> find(entry.name(), counted(entry.name(), entry.bySource(), nesting), test))
                .toList();
    }

    private static List<List<SourceEntry>> counted(String name, List<List<SourceEntry>> bySource, Nesting nesting) {
        for (List<SourceEntry> settings : bySource) {
            if (settings.size() > 1 || !settings.get(0).below().isEmpty()) {
                boolean list = settings.stream().anyMatch(setting -> setting.index() == 0);
                settings.removeIf(setting -> !setting.below().isEmpty()
                        && !(list && setting.index() >= 0)
                        && !nesting.counts(
                                name,
                                setting.source() instanceof SystemEnvironmentPropertySource ? setting.key() : null));
            }
        }
        return bySource;
    }

    private ResolvedProperty find(String name, Iterable<List<SourceEntry>> bySource, Predicate<ResolvedProperty> test) {
        ResolvedProperty first = null;
        Set<ConfigurationPropertyName> given = new HashSet<>();
        for (List<SourceEntry> settings : bySource) {
            for (SourceEntry setting : notOverridden(settings, given)) {
                ResolvedProperty value = valueOf(name, setting);
                if (test.test(value)) {
                    return value;
                }
                first = first != null ? first : value;
            }
        }
        return first != null ? first : ResolvedProperty.absent(name);
    }

    /** Drops the values and lists that have been given already, and adds the remaining ones to those. */
    private static List<SourceEntry> notOverridden(List<SourceEntry> settings, Set<ConfigurationPropertyName> given) {
        if (settings.isEmpty()) {
            return settings;
        }
        List<SourceEntry> kept = new ArrayList<>();
        for (SourceEntry setting : settings) {
            if (setting.whole().equals(setting.below()) && given.add(setting.below())) {
                kept.add(setting);
            }
        }
        int values = kept.size();
        for (SourceEntry setting : settings) {
            if (!given.contains(setting.whole())) {
                kept.add(setting);
            }
        }
        kept.subList(values, kept.size()).forEach(element -> given.add(element.whole()));
        return kept;
    }

    /** The elements of a list, or else the keys of a map; with a wildcard, those of all entries. */
    public Elements elements(PropertyName name) {
        return elements(name, (any, variable) -> true);
    }

    public Elements elements(PropertyName name, Nesting nesting) {
        if (name.missing != null) {
            return Elements.of(name.missing);
        }
        if (!name.hasWildcard()) {
            return elements(name.toString(), bySource(name), nesting);
        }
        List<ResolvedProperty> values = entries(name).stream()
                .flatMap(entry -> elements(entry.name(), entry.bySource(), nesting).values().stream())
                .toList();
        return new Elements(values, values.isEmpty() ? ResolvedProperty.absent(name.toString()) : values.get(0));
    }

    private Elements elements(String name, List<List<SourceEntry>> bySource, Nesting nesting) {
        Elements list = Elements.list(name, bySource, setting -> valueOf(name, setting));
        return !list.values().isEmpty() || bySource.isEmpty()
                ? list
                : list.orKeys(name, counted(name, bySource, nesting));
    }

    /** The elements of the indexed list that a text such as {@code ${app.stages:dev}} names. Spring's resolver does not see such a list. */
    public List<ResolvedProperty> listBehind(String text) {
        if (!NamePlaceholders.isSolePlaceholder(text)) {
            return List.of();
        }
        String label = NamePlaceholders.withoutDefaults(text);
        String key = label.substring(2, label.length() - 1);
        Elements found = valueOrList(
                PropertyName.lenient(key.contains("${") ? resolve(key, key).text() : key));
        if (found.whole().isAbsent()) {
            return text.startsWith("${" + key + ":")
                    ? listBehind(text.substring(key.length() + 3, text.length() - 1))
                    : List.of();
        }
        return found.whole().isElement() ? found.values() : List.of();
    }

    private List<Wildcard.Entry> entries(PropertyName name) {
        Wildcard wildcard = Objects.requireNonNull(name.wildcard);
        return wildcard.entries(bySource(wildcard.parent()));
    }

    private List<List<SourceEntry>> bySource(PropertyName name) {
        List<List<SourceEntry>> bySource = new ArrayList<>();
        for (SourceReader source : sources) {
            List<SourceEntry> settings = source.find(name);
            if (!settings.isEmpty()) {
                bySource.add(settings);
            }
        }
        return bySource;
    }

    /** Visits every key that the sources can list, highest precedence first. */
    public void forEachKey(BiConsumer<PropertySource<?>, String> visitor) {
        for (SourceReader source : sources) {
            source.forEachKey(visitor);
        }
    }

    /** Whether one very key of a source is the name, or lies below it. */
    public boolean sets(PropertySource<?> source, String key, PropertyName name) {
        return bySource(name).stream()
                .flatMap(List::stream)
                .anyMatch(setting -> setting.source().equals(source)
                        && (setting.key().equals(key)
                                || (source instanceof SystemEnvironmentPropertySource
                                        && Spelling.squash(setting.key()).equals(Spelling.squash(key)))));
    }

    /** The value of one very key of a source, as diagnostics quote it. */
    public ResolvedProperty valueAt(PropertySource<?> source, String key) {
        Object raw = source.getProperty(key);
        return raw != null ? valueOf(key, new SourceEntry(source, key, raw)) : ResolvedProperty.absent(key);
    }

    /** An attribute's text with its placeholders resolved. */
    public ResolvedProperty resolve(String attribute, String text) {
        Placeholders resolved = placeholders(attribute, text, null);
        return resolved.keys().isEmpty()
                ? new ResolvedProperty(attribute, null, resolved, null, null, false)
                : new ResolvedProperty(
                        attribute, null, resolved, originOf(resolved.keys().get(0)), rule, false);
    }

    private String originOf(String key) {
        String from = "from ${" + Texts.escape(key) + "}";
        List<SourceEntry> settings = settings(PropertyName.ofPlaceholder(key));
        return settings.isEmpty() ? from : from + ", " + settings.get(0).origin();
    }

    private ResolvedProperty valueOf(String name, SourceEntry setting) {
        // As in binding, only a String has placeholders: a config tree's file is taken as it is.
        Placeholders resolved = setting.raw() instanceof String text
                ? placeholders(name, text, setting)
                : Placeholders.none(setting.raw().toString());
        return new ResolvedProperty(name, setting, resolved, null, rule, false);
    }

    private Placeholders placeholders(String name, String text, @Nullable SourceEntry setting) {
        try {
            return Placeholders.resolve(text, environment);
        } catch (PlaceholderResolutionException circular) {
            throw new InvalidConditionException(
                    name + (setting != null ? " (" + setting.origin() + ")" : "") + " holds the circular placeholder "
                            + Texts.quote("${" + circular.getPlaceholder() + "}"),
                    "Use placeholders that do not lead back to themselves.");
        }
    }
}
