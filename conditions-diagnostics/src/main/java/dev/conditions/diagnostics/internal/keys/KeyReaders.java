package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.classpath.ClassPathSearch;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.settings.ConfigFiles;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Dependency;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.binding.BoundProperty;
import dev.conditions.internal.database.DatabaseDetector;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.reason.Reason;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.core.ResolvableType;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;

/** Finds what reads a context's settings. The methods stand in the order of their cost. */
public final class KeyReaders {

    /**
     * A registered {@code @ConfigurationProperties} bean.
     *
     * @param isOwn whether its class is the application's
     * @param exact whether the object is of that very class, which a factory method does not promise
     */
    public record PropertiesBean(Class<?> type, boolean isOwn, boolean exact) {}

    /**
     * A key in Boot's metadata.
     *
     * @param type empty if none is given
     * @param declaredBy the properties class from which it was generated, if it was
     * @param retired whether it is no longer read
     */
    public record Described(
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
        public boolean isContainer() {
            return isMap() || type.contains("<") || type.endsWith("[]") || type.equals("java.lang.Object");
        }
    }

    private static final List<String> FILES_WITH_KEYS =
            List.of("banner.txt", "log4j2.xml", "log4j2-spring.yml", "log4j2-spring.properties");

    private static final int LARGEST_TEMPLATE = 1 << 20;
    private static final int MOST_TEMPLATES = 2000;

    /** What follows a mention of the environment in a template, up to the end of its expression. */
    private static final Pattern ENVIRONMENT_LOOKUP = Pattern.compile("environment[^}]{0,200}+");

    private final ConfigurableListableBeanFactory beanFactory;
    private final Wiring wiring;

    private final Set<String> texts = new HashSet<>();
    private final MultiValueMap<String, Candidate> conditions = new LinkedMultiValueMap<>();
    private @Nullable KeyNode mentioned;
    private @Nullable KeyNode conditionKeys;
    private @Nullable KeyNode remote;
    private @Nullable KeyNode injectedAsText;
    private @Nullable KeyNode injectedAsTexts;

    KeyReaders(Wiring wiring) {
        this.beanFactory = wiring.beanFactory();
        this.wiring = wiring;
    }

    /** The prefixes of the properties beans, and the keys of conditions and of the application's {@code @Value}s. */
    List<String> declaredKeys() {
        List<String> keys = new ArrayList<>(conditions().keySet());
        for (Candidate bean : wiring.beans().all()) {
            ConfigurationProperties properties = propertiesOf(bean);
            if (properties != null) {
                keys.add(properties.prefix());
            }
            if (bean.isOwn()) {
                for (Dependency dependency : wiring.dependencies(bean)) {
                    keys.addAll(PropertyUsage.placeholdersIn(dependency.valueText()));
                }
            }
        }
        return keys;
    }

    /** Adds the registered beans' properties classes, and the placeholders and binder calls of the application's beans. */
    public void addBeans(KeyNode tree) {
        Set<String> classes = new LinkedHashSet<>();
        for (Candidate bean : wiring.beans().all()) {
            ConfigurationProperties properties = propertiesOf(bean);
            if (properties != null) {
                // The declared type, since a dry run knows no other.
                Class<?> type = ClassUtils.getUserClass(wiring.genericType(bean).toClass());

                var bound = new PropertiesBean(
                        type, wiring.isOwn(type.getName()), !bean.source().contains("#"));
                tree.at(properties.prefix()).bind(ResolvableType.forClass(type), bound);
            }
            if (bean.isOwn()) {
                classes.add(bean.className());
            }
        }
        KeyMentions mentions = new KeyMentions(tree, wiring);
        classes.forEach(name -> mentions.addReads(wiring.classPath().file(name), true));
    }

    private @Nullable ConfigurationProperties propertiesOf(Candidate bean) {
        String target = ScopedProxyUtils.getTargetBeanName(bean.name());
        String name = beanFactory.containsBeanDefinition(target) ? target : bean.name();
        try {
            return bean.definition() != null ? BoundProperty.annotationOf(name, beanFactory) : null;
        } catch (RuntimeException | NoClassDefFoundError unreadable) {
            return null;
        }
    }

    public List<Described> metadata() {
        List<Described> keys = new ArrayList<>();
        wiring.classPath()
                .read("META-INF/spring-configuration-metadata.json")
                .forEach(json -> keys.addAll(KeyMetadata.parse(json)));
        // Only @DatabaseType reads this key, and the prefix app stays the application's own.
        keys.removeIf(
                key -> key.name().equals(DatabaseDetector.DB_TYPE.canonical().toString()));
        return keys;
    }

    /** The keys that stand anywhere in the application's code and files. */
    public KeyNode mentioned() {
        if (mentioned == null) {
            KeyMentions mentions = new KeyMentions(new KeyNode(), wiring);
            for (String name : wiring.classPath().search().applicationClasses()) {
                // Where strings are joined, the compiler marks the places of the variable parts.
                mentions.addClass(name).forEach(text -> Collections.addAll(texts, text.split("\u0001", -1)));
            }
            filesWithKeys().forEach(mentions::addText);
            mentioned = mentions.tree;
        }
        return mentioned;
    }

    private Stream<String> filesWithKeys() {
        Stream<Resource> xml = wiring.beans().all().stream()
                .map(bean -> bean.definition() instanceof AbstractBeanDefinition own ? own.getResource() : null)
                .filter(file ->
                        file instanceof ClassPathResource path && path.getPath().endsWith(".xml"))
                .distinct();
        Stream<Resource> named = Stream.of("logging.config", "spring.banner.location")
                .map(key -> wiring.property(key).text())
                .filter(location -> location.matches("(classpath:|file:)?[^:]+"))
                .map(location -> location.contains(":") ? location : "file:" + location)
                .flatMap(location -> wiring.classPath().search().find(location).stream());
        return Stream.of(
                        Stream.concat(xml, named).map(ClassPathSearch::contentOf),
                        wiring.classPath().loggingConfigurations().stream(),
                        FILES_WITH_KEYS.stream().flatMap(file -> wiring.classPath().read(file).stream()))
                .flatMap(contents -> contents);
    }

    /** The candidates of the application and its libraries, by each key that was read for it. */
    public Map<String, List<Candidate>> conditions() {
        if (conditions.isEmpty()) {
            for (Candidate candidate : wiring.configurable()) {
                wiring.recordedOnSettings(candidate).stream()
                        .flatMap(reason -> KeyHints.settableKeys(reason).stream())
                        .forEach(key -> conditions.add(key, candidate));
            }
        }
        return conditions;
    }

    /** The keys that decide conditions. */
    public KeyNode conditionKeys() {
        if (conditionKeys == null) {
            KeyMentions mentions = new KeyMentions(new KeyNode(), wiring);
            Stream.of(Owner.values())
                    .flatMap(owner -> wiring.decided(owner).stream())
                    .flatMap(candidate -> wiring.recordedOnSettings(candidate).stream())
                    .forEach(reason -> addKeys(reason, mentions));
            conditionKeys = mentions.tree;
        }
        return conditionKeys;
    }

    private void addKeys(Reason reason, KeyMentions mentions) {
        for (String key : reason.keys()) {
            // It may name a list.
            mentions.tree.at(key).bind(ResolvableType.forClass(List.class), null);
        }
        AnnotationMetadata condition =
                reason instanceof OpaqueReason opaque ? wiring.classPath().type(opaque.condition()) : null;
        if (condition != null) {
            Stream.concat(Stream.of(condition.getClassName()), Stream.of(condition.getMemberClassNames()))
                    .flatMap(name -> wiring.classPath().texts(name).stream())
                    .filter(text -> text.matches("[\\w.-]+\\w"))
                    .forEach(mentions.tree::askFor);
        }
    }

    /** The keys of skipped candidates, and those in the code of the libraries' beans. */
    public KeyNode remote() {
        if (remote == null) {
            KeyMentions mentions = new KeyMentions(new KeyNode(), wiring);
            Set<String> classes = new LinkedHashSet<>();
            for (Candidate candidate : wiring.candidates().all()) {
                if (candidate.isOutsideSpring()) {
                    wiring.status(candidate).reasons().forEach(reason -> addKeys(reason, mentions));
                    classes.addAll(wiring.classPath().hierarchy(candidate.className()));
                } else if (candidate.registered()) {
                    classes.add(candidate.className());
                }
            }
            for (String name : classes) {
                switch (wiring.application().ownerOf(name)) {
                    case LIBRARY -> {
                        if (!name.startsWith("java.")) {
                            mentions.addClass(name);
                        }
                    }
                    case SPRING -> mentions.addReads(wiring.classPath().file(name), false);
                    default -> {}
                }
            }
            wiring.classPath().search().find("classpath*:templates/**/*.*").stream()
                    .limit(MOST_TEMPLATES)
                    .map(page -> ENVIRONMENT_LOOKUP.matcher(ClassPathSearch.contentOf(page, LARGEST_TEMPLATE)))
                    .flatMap(Matcher::results)
                    .forEach(lookup -> mentions.addText(lookup.group()));
            for (String json : wiring.classPath().read("META-INF/additional-spring-configuration-metadata.json")) {
                KeyMetadata.parse(json).stream()
                        .filter(key -> !key.retired())
                        .forEach(key -> mentions.tree.askFor(key.name()));
            }
            for (ConfigFiles.Document document : wiring.configFiles().dormant()) {
                document.properties()
                        .forEachKey(
                                (source, key) -> PropertyUsage.placeholdersIn(String.valueOf(source.getProperty(key)))
                                        .forEach(mentions.tree::askFor));
            }
            remote = mentions.tree;
        }
        return remote;
    }

    /** Whether the application's code holds this very text. */
    public boolean isText(String text) {
        mentioned();
        return texts.contains(text);
    }

    /** The placeholders of the {@code @Value}s that the application takes as a {@code String}. */
    public KeyNode injectedAsText() {
        if (injectedAsText == null) {
            injectedAsText = injectedAs(type -> type.toClass() == String.class);
        }
        return injectedAsText;
    }

    /** The same for a collection or an array of them. */
    public KeyNode injectedAsTexts() {
        if (injectedAsTexts == null) {
            injectedAsTexts = injectedAs(type -> {
                ResolvableType element = type.isArray()
                        ? type.getComponentType()
                        : type.asCollection().getGeneric();
                return element.resolve() == String.class;
            });
        }
        return injectedAsTexts;
    }

    private KeyNode injectedAs(Predicate<ResolvableType> wanted) {
        var tree = new KeyNode();
        wiring.ownBeans().stream()
                .flatMap(bean -> wiring.dependencies(bean).stream())
                .filter(point -> point.descriptor() != null
                        && wanted.test(point.descriptor().getResolvableType()))
                .map(Dependency::valueText)
                .filter(text -> !text.contains("#{"))
                .forEach(text -> PropertyUsage.placeholdersIn(text).forEach(tree::askFor));
        return tree;
    }

    /** Whether a placeholder configurer has the key among properties of its own, which the environment lacks. */
    public boolean isConfigurersOwn(String key) {
        return wiring.placeholderConfigurers().stream()
                .flatMap(configurer -> Faults.orEmpty(configurer::getAppliedPropertySources).stream())
                .flatMap(sources -> sources.stream())
                .anyMatch(source -> source.containsProperty(key));
    }
}
