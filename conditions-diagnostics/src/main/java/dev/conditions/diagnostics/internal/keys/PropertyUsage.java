package dev.conditions.diagnostics.internal.keys;

import dev.conditions.InvalidConditionException;
import dev.conditions.diagnostics.internal.secrets.JvmProperties;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.settings.DiagnosticsProperties;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.Flags;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.PropertySourceOrigin;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.EnumerablePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.util.StringUtils;

/** The user's settings, and who reads each. Costly readers, such as the metadata, are consulted only when needed. */
public final class PropertyUsage {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^:${}]++)");
    private static final List<String> BOOTS_ROOTS = List.of("spring", "server", "management", "logging");

    /** Most applications set some of these, which Boot reads without a bean. Knowing them spares reading the metadata. */
    private static final Pattern BOOTS_OWN =
            Pattern.compile("spring\\.(?:application\\.name|main\\.(?:banner-mode|web-application-type)"
                    + "|profiles\\.(?:active|default|include|group\\..+)|config\\.(?:import|(?:additional-)?location|activate\\.on-profile))(?:\\[\\d+])?"
                    + "|logging\\.level\\..+|SPRING_(?:PROFILES_ACTIVE|APPLICATION_(?:NAME|JSON)|CONFIG_IMPORT)");

    private final ContextSettings configuration;
    private final KeyReaders readers;
    private final List<Setting> settings = new ArrayList<>();

    /** Each is a source's name and a key. */
    private final Set<List<String>> bound = new HashSet<>();

    private final Map<String, List<Setting>> referrers = new HashMap<>();
    private final KeyNode retired = new KeyNode();
    private final Set<String> placeholders = new LinkedHashSet<>();
    private final Set<String> roots = new HashSet<>();
    private @Nullable Map<Origin, Long> places;
    private @Nullable KeyNode tree;
    private boolean described;
    private @Nullable List<Setting> leftOver;

    private PropertyUsage(Wiring wiring) {
        this.configuration = wiring.configuration();
        this.readers = new KeyReaders(wiring);
        Set<String> ofLibraries = wiring.startup().lateSources().isEmpty() && !wiring.isChild()
                ? Set.of()
                : LibraryFiles.sourceNames(wiring);
        configuration.properties().forEachKey((source, key) -> {
            if (!JvmProperties.isOwn(source, key) && !ServiceLinks.isNamedAsLink(source, key)) {
                Setting setting = Setting.of(source, key);
                addPlaceholdersOf(setting);
                if (!isSuppliedByCode(source) && !ofLibraries.contains(source.getName())) {
                    settings.add(setting);
                }
            }
        });
        addBound(wiring.bound());
    }

    public static PropertyUsage of(Wiring wiring) {
        PropertyUsage known = wiring.derived().find(PropertyUsage.class);
        return known != null ? known : wiring.derived().keep(PropertyUsage.class, new PropertyUsage(wiring));
    }

    /** Notes what a binder has given to a bean. A dry run binds after this table is made. */
    public void addBound(Collection<ConfigurationProperty> properties) {
        for (ConfigurationProperty property : properties) {
            if (property.getOrigin() instanceof PropertySourceOrigin origin) {
                bound.add(List.of(origin.getPropertySource().getName(), origin.getPropertyName()));
                leftOver = null;
            }
        }
    }

    private void addPlaceholdersOf(Setting setting) {
        for (String key : placeholdersIn(setting.text())) {
            placeholders.add(key);
            referrers
                    .computeIfAbsent(Spelling.squash(key), first -> new ArrayList<>())
                    .add(setting);
        }
    }

    /** A plain map is added by Boot or a library, such as DevTools, unless it holds a test's properties. */
    private static boolean isSuppliedByCode(PropertySource<?> source) {
        return source.getName().equals("applicationInfo")
                || (source.getClass() == MapPropertySource.class
                        && !StringUtils.uncapitalize(source.getName()).matches("test.*|.*Test.*")
                        && !source.getName().equals(StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME));
    }

    /** The keys that a text's placeholders ask for. */
    public static List<String> placeholdersIn(String text) {
        return text.contains("${")
                ? PLACEHOLDER.matcher(text).results().map(key -> key.group(1)).toList()
                : List.of();
    }

    /** In order of precedence. */
    public List<Setting> settings() {
        return settings;
    }

    public KeyReaders readers() {
        return readers;
    }

    public ResolvedProperty valueOf(Setting setting) {
        try {
            return configuration.properties().valueAt(setting.source(), setting.key());
        } catch (InvalidConditionException circular) {
            return ResolvedProperty.absent(setting.key());
        }
    }

    /** Whether the binder has given its value to a bean. */
    public boolean isBound(Setting setting) {
        return bound.contains(List.of(setting.source().getName(), setting.key()));
    }

    /** The property of a properties class that the setting names, even if that bean is not bound yet. */
    public Optional<KeyPlace> property(Setting setting) {
        return ofBeans().ends(setting.path()).stream()
                .filter(place -> place.node().bean() != null && arrives(setting, place))
                .findFirst();
    }

    /** What a properties class takes the setting, or each element of its list, as; null if none says. */
    public @Nullable Class<?> elementType(Setting setting) {
        return property(setting)
                .map(place -> place.node().isList() ? place.node().entry() : place.node())
                .map(KeyNode::type)
                .orElse(null);
    }

    /** The keys that the beans and the settings' own placeholders read. */
    public KeyNode ofBeans() {
        if (tree == null) {
            tree = new KeyNode();
            readers.addBeans(tree);
            placeholders.forEach(tree::askFor);
        }
        return tree;
    }

    /** The settings whose values have a placeholder for this one. */
    public List<Setting> referrersOf(Setting setting) {
        return referrers.getOrDefault(Spelling.squash(setting.key()), List.of());
    }

    /** The keys of {@link #ofBeans}, and those in the configuration metadata. */
    public KeyNode withMetadata() {
        KeyNode keys = ofBeans();
        if (!described) {
            described = true;
            for (KeyReaders.Described key : readers.metadata()) {
                (key.retired() ? retired : keys).describe(key);
            }
        }
        return keys;
    }

    /** The metadata's entry for the setting, if that marks it as no longer read. */
    public Optional<KeyPlace> retirement(Setting setting) {
        withMetadata();
        return retired.ends(setting.path()).stream()
                .filter(place -> arrives(setting, place))
                .findFirst();
    }

    public Optional<KeyPlace> retirement(String key) {
        return retired.ends(key).stream().filter(KeyPlace::exact).findFirst();
    }

    /** The settings that neither a bean nor a placeholder reads, nor the metadata knows. Code may still read them. */
    public List<Setting> leftOver() {
        if (leftOver == null) {
            leftOver = new ArrayList<>();
            for (Setting setting : settings) {
                if (!isBound(setting)
                        && !"".equals(setting.held())
                        && !isBootsOwn(setting)
                        && !isForeign(setting)
                        && !reads(ofBeans(), setting)
                        && !reads(withMetadata(), setting)) {
                    leftOver.add(setting);
                }
            }
        }
        return leftOver;
    }

    /** Whether any setting is worth auditing. Bare flags, Boot's simplest settings and the machine's own variables are not. */
    public boolean hasSettingsOfItsOwn() {
        for (Setting setting : settings) {
            boolean meant = !setting.isMachineWide()
                    || setting.key().equals("JAVA_OPTS")
                    || (setting.path().size() > 0 && beginsAKey(setting.path().letters(0, 1)));
            if (meant
                    && !"".equals(setting.held())
                    && !(isBootsOwn(setting) && setting.text().matches("[\\w,-]++"))) {
                return true;
            }
        }
        // No source lists the arguments that are no options, where a -D behind the jar ends up.
        for (PropertySource<?> source : configuration.sources()) {
            if (source instanceof CommandLinePropertySource
                    && source.containsProperty(CommandLinePropertySource.DEFAULT_NON_OPTION_ARGS_PROPERTY_NAME)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a key has this word, or almost. */
    public boolean mentions(String word) {
        for (Setting setting : settings) {
            for (int i = 0; i < setting.path().size(); i++) {
                String own = setting.path().letters(i, i + 1);
                if (own.contains(word) || (KeyPath.mayBeNear(own, word) && Spelling.distance(own, word) <= 2)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether Boot or this library is known to read it without a bean. */
    public boolean isBootsOwn(Setting setting) {
        return BOOTS_OWN.matcher(setting.key()).matches() || DiagnosticsProperties.KEYS.contains(setting.key());
    }

    /** Whether it is meant for another program: its first word begins no key of Boot or of the application. */
    private boolean isForeign(Setting setting) {
        if (setting.path().size() < 2 || !setting.isMachineWide()) {
            return setting.path().size() < 2;
        }
        String first = setting.path().letters(0, 1);
        return ServiceLinks.isAddress(setting.text()) || !beginsAKey(first);
    }

    private boolean beginsAKey(String word) {
        if (roots.isEmpty()) {
            List<String> keys = readers.declaredKeys();
            keys.addAll(BOOTS_ROOTS);
            keys.addAll(placeholders);
            for (Setting setting : settings) {
                if (!setting.isMachineWide()) {
                    keys.add(setting.key());
                }
            }
            for (String key : keys) {
                roots.add(new KeyPath(key).root());
            }
        }
        for (String root : roots) {
            if (root.startsWith(word) || (KeyPath.mayBeNear(root, word) && Spelling.distance(root, word) < 2)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the setting arrives at a key of the tree. */
    public boolean reads(KeyNode keys, Setting setting) {
        for (KeyPlace place : keys.ends(setting.path())) {
            if (arrives(setting, place)) {
                return true;
            }
        }
        return false;
    }

    /** Where the letters agree and the separators do not, Spring is asked. */
    private boolean arrives(Setting setting, KeyPlace place) {
        if (place.node().isRelaxed() || place.free()) {
            PropertyReader properties = configuration.properties();
            if (place.exact()
                    || (setting.isVariable()
                            && properties.sets(setting.source(), setting.key(), PropertyName.lenient(place.name())))) {
                return true;
            }
        }
        return place.node().spellings().stream()
                .anyMatch(key -> key.equals(setting.key())
                        || (setting.isVariable() && setting.source().containsProperty(key)));
    }

    /** Whether a setting that is left over is read after all. That costs much, so ask only about a suspect. */
    public boolean isReadElsewhere(Setting setting) {
        return reads(readers.mentioned(), setting)
                || endsAsAText(setting, 2)
                || isAnchor(setting)
                || reads(readers.conditionKeys(), setting)
                || reads(readers.remote(), setting);
    }

    /** Whether a string in the code ends the key with at least so many segments. The code may add the prefix at run time. */
    public boolean endsAsAText(Setting setting, int least) {
        List<String> segments = KeyPath.segmentsOf(setting.key(), KeyPath.isVariable(setting.key()));
        // A word such as "user" stands in most applications, and none of them puts one of Boot's prefixes before it.
        boolean bare = least == 1 && !BOOTS_ROOTS.contains(setting.path().root());
        return IntStream.rangeClosed(1, segments.size() - least)
                .mapToObj(from -> String.join(".", segments.subList(from, segments.size())))
                .anyMatch(ending -> readers.isText("." + ending) || (bare && readers.isText(ending)));
    }

    /** A YAML alias has the same origin as its anchor, so a shared origin marks an anchor. */
    private boolean isAnchor(Setting setting) {
        if (places == null) {
            places = settings.stream()
                    .map(Setting::place)
                    .filter(TextResourceOrigin.class::isInstance)
                    .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        }
        return setting.isYaml() && places.getOrDefault(setting.place(), 0L) > 1;
    }

    public boolean isRead(Setting setting) {
        return isBound(setting) || reads(withMetadata(), setting) || isReadElsewhere(setting);
    }

    /** Whether the application's code holds this very text, as it does the name of an enum's constant. */
    public boolean isInCode(String text) {
        return readers.isText(text)
                || readers.isText(text.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    /** Whether an {@code enabled} beside the key, or beside one of its parents, is false. */
    public boolean isSwitchedOff(String key) {
        for (int dot = key.indexOf('.'); dot > 0; dot = key.indexOf('.', dot + 1)) {
            String enable = key.substring(0, dot) + ".enable";
            String enabled = enable + "d";
            // Where the flag is called "enabled", "enable" is a typo and switches nothing off.
            if ((!enabled.equals(key) && isFalse(enabled))
                    || (!enable.equals(key) && isFalse(enable) && !isKnown(enabled))) {
                return true;
            }
        }
        return false;
    }

    private boolean isFalse(String flag) {
        return Boolean.FALSE.equals(Flags.parse(configuration.value(flag)));
    }

    private boolean isKnown(String key) {
        return Stream.of(withMetadata(), readers.conditionKeys())
                .flatMap(keys -> keys.ends(key).stream())
                .anyMatch(place -> !place.free());
    }

    /** Whether the key has a value from the setting's own source, or from one that overrides that. */
    public boolean isSetOver(String key, boolean relaxed, Setting setting) {
        PropertySource<?> setIn = relaxed ? configuration.value(key).propertySource() : null;
        for (PropertySource<?> source : configuration.sources()) {
            if (relaxed
                    ? source.equals(setIn)
                    : source instanceof EnumerablePropertySource && source.containsProperty(key)) {
                return true;
            }
            if (source.equals(setting.source())) {
                break;
            }
        }
        return false;
    }
}
