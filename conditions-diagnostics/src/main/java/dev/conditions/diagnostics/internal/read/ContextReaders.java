package dev.conditions.diagnostics.internal.read;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.ConfigFiles;
import dev.conditions.diagnostics.internal.model.Dependency;
import dev.conditions.diagnostics.internal.model.KeyNode;
import dev.conditions.diagnostics.internal.model.KnownKeys;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Readers;
import dev.conditions.diagnostics.internal.model.Setting;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.internal.database.DatabaseDetector;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.reason.Reason;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.boot.context.properties.BoundConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.UrlResource;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/** Learns what reads the settings of one bean factory. */
final class ContextReaders implements Readers {

    private static final List<String> FILES_WITH_KEYS =
            List.of("banner.txt", "log4j2.xml", "log4j2-spring.yml", "log4j2-spring.properties");

    /** After an anchor, if it has one. */
    private static final Pattern SCALAR = Pattern.compile("(?:&\\S++\\s++)?([\\w.:+-]++)");

    private final ConfigurableListableBeanFactory beanFactory;
    private final Wiring wiring;
    private final ClassFiles files;
    private final Set<String> texts = new HashSet<>();
    private final Map<Resource, List<String>> lines = new HashMap<>();
    private @Nullable KeyNode mentioned;
    private @Nullable KeyNode switches;
    private @Nullable KeyNode remote;
    private @Nullable KeyNode injectedAsText;

    ContextReaders(ConfigurableListableBeanFactory beanFactory, Wiring wiring, ClassFiles files) {
        this.beanFactory = beanFactory;
        this.wiring = wiring;
        this.files = files;
    }

    @Override
    public Collection<ConfigurationProperty> bound() {
        List<ConfigurationProperty> bound = new ArrayList<>();
        if (beanFactory.getSingleton(BoundConfigurationProperties.class.getName())
                instanceof BoundConfigurationProperties boots) {
            bound.addAll(boots.getAll().values());
        }
        bound.addAll(DryBinder.boundIn(beanFactory));
        return bound;
    }

    @Override
    public void addBeans(KeyNode tree) {
        Set<String> classes = new LinkedHashSet<>();
        for (Candidate bean : wiring.beans().all()) {
            if (bean.definition() != null) {
                Faults.orElse(false, () -> addProperties(bean, tree));
            }
            if (bean.owner() == Owner.APPLICATION) {
                classes.add(Candidate.classOf(bean.source()));
            }
        }
        KeyMentions mentions = mentionsIn(tree);
        classes.forEach(name -> mentions.addReads(name, true));
    }

    private boolean addProperties(Candidate bean, KeyNode tree) {
        String target = ScopedProxyUtils.getTargetBeanName(bean.name());
        String name = beanFactory.containsBeanDefinition(target) ? target : bean.name();
        ConfigurationProperties annotation =
                beanFactory.findAnnotationOnBean(name, ConfigurationProperties.class, false);
        if (annotation == null) {
            return false;
        }
        // The declared type, since a dry run knows no other.
        Class<?> type = ClassUtils.getUserClass(wiring.genericType(bean).toClass());
        tree.at(annotation.prefix())
                .bind(
                        ResolvableType.forClass(type),
                        new PropertiesBean(
                                type,
                                wiring.application().ownerOf(type.getName()),
                                !bean.source().contains("#")));
        return true;
    }

    @Override
    public List<Described> metadata() {
        List<Described> keys = new ArrayList<>();
        files.read("META-INF/spring-configuration-metadata.json").forEach(json -> keys.addAll(KeyMetadata.parse(json)));
        // Only @DatabaseType reads this key, and the prefix app stays the application's own.
        keys.removeIf(
                key -> key.name().equals(DatabaseDetector.DB_TYPE.canonical().toString()));
        return keys;
    }

    @Override
    public KeyNode mentioned() {
        if (mentioned == null) {
            KeyMentions mentions = mentionsIn(new KeyNode());
            for (String name : files.applicationClasses()) {
                mentions.addClass(name);
                // Where strings are joined, the compiler marks the places of the variable parts.
                files.texts(name).forEach(text -> Collections.addAll(texts, text.split("\u0001", -1)));
            }
            filesWithKeys().forEach(mentions::addText);
            mentioned = mentions.tree;
        }
        return mentioned;
    }

    private Stream<String> filesWithKeys() {
        Stream<Resource> xml = wiring.beans().all().stream()
                .map(bean -> bean.definition() instanceof AbstractBeanDefinition definition
                        ? definition.getResource()
                        : null)
                .filter(file ->
                        file instanceof ClassPathResource path && path.getPath().endsWith(".xml"))
                .distinct();
        Stream<Resource> named = Stream.of("logging.config", "spring.banner.location")
                .map(key -> wiring.configuration().value(key).text())
                .filter(location -> location.matches("(classpath:|file:)?[^:]+"))
                .flatMap(location ->
                        files.search().find(location.contains(":") ? location : "file:" + location).stream());
        return Stream.of(
                        Stream.concat(xml, named).map(ClassPathSearch::contentOf),
                        files.loggingConfigurations().stream(),
                        FILES_WITH_KEYS.stream().flatMap(file -> files.read(file).stream()))
                .flatMap(contents -> contents);
    }

    @Override
    public KeyNode switches() {
        if (switches == null) {
            KeyMentions mentions = mentionsIn(new KeyNode());
            Stream.of(Owner.values())
                    .flatMap(owner -> wiring.decided(owner).stream())
                    .flatMap(candidate -> wiring.recorded(candidate).stream())
                    .forEach(reason -> addKeys(reason, mentions));
            switches = mentions.tree;
        }
        return switches;
    }

    private void addKeys(Reason reason, KeyMentions mentions) {
        for (String key : reason.keys()) {
            // It may name a list.
            mentions.tree.at(key).bind(ResolvableType.forClass(List.class), null);
        }
        AnnotationMetadata condition = reason instanceof OpaqueReason opaque ? files.type(opaque.condition()) : null;
        if (condition != null) {
            Stream.concat(Stream.of(condition.getClassName()), Stream.of(condition.getMemberClassNames()))
                    .flatMap(name -> files.texts(name).stream())
                    .filter(text -> text.matches("[\\w.-]+\\w"))
                    .forEach(mentions.tree::askFor);
        }
    }

    @Override
    public KeyNode remote() {
        if (remote == null) {
            KeyMentions mentions = mentionsIn(new KeyNode());
            Set<String> classes = new LinkedHashSet<>();
            for (Candidate candidate : wiring.candidates().all()) {
                if (candidate.owner() == Owner.APPLICATION || candidate.owner() == Owner.LIBRARY) {
                    wiring.decision(candidate).reasons().forEach(reason -> addKeys(reason, mentions));
                    classes.addAll(files.hierarchy(Candidate.classOf(candidate.source())));
                } else if (candidate.registered()) {
                    classes.add(Candidate.classOf(candidate.source()));
                }
            }
            for (String name : classes) {
                switch (wiring.application().ownerOf(name)) {
                    case LIBRARY -> {
                        if (!name.startsWith("java.")) {
                            mentions.addClass(name);
                        }
                    }
                    case SPRING -> mentions.addReads(name, false);
                    default -> {}
                }
            }
            files.read("templates/**/*.*").stream()
                    .filter(page -> page.contains("environment"))
                    .forEach(mentions::addText);
            for (String json : files.read("META-INF/additional-spring-configuration-metadata.json")) {
                KeyMetadata.parse(json).stream()
                        .filter(key -> !key.retired())
                        .forEach(key -> mentions.tree.askFor(key.name()));
            }
            for (ConfigFiles.Document document : wiring.configFiles().dormant()) {
                document.properties()
                        .forEachKey((source, key) -> KnownKeys.placeholdersIn(String.valueOf(source.getProperty(key)))
                                .forEach(mentions.tree::askFor));
            }
            remote = mentions.tree;
        }
        return remote;
    }

    @Override
    public boolean isText(String text) {
        mentioned();
        return texts.contains(text);
    }

    @Override
    public KeyNode injectedAsText() {
        if (injectedAsText == null) {
            var tree = new KeyNode();
            wiring.beans().all().stream()
                    .filter(bean -> bean.owner() == Owner.APPLICATION)
                    .flatMap(bean -> wiring.dependencies(bean).stream())
                    .map(Dependency::descriptor)
                    .filter(point -> point != null && point.getDependencyType() == String.class)
                    .flatMap(point -> MergedAnnotations.from(point.getAnnotations())
                            .get(org.springframework.beans.factory.annotation.Value.class)
                            .getValue(MergedAnnotation.VALUE, String.class)
                            .stream())
                    .filter(text -> !text.contains("#{"))
                    .forEach(text -> KnownKeys.placeholdersIn(text).forEach(tree::askFor));
            injectedAsText = tree;
        }
        return injectedAsText;
    }

    @Override
    public @Nullable String asWritten(Setting setting) {
        Resource resource = setting.file();
        // A file on a server is not fetched again.
        if (!(setting.place() instanceof TextResourceOrigin place)
                || place.getLocation() == null
                || resource == null
                || (resource instanceof UrlResource && !resource.isFile())) {
            return null;
        }
        List<String> file = lines.computeIfAbsent(
                resource, unread -> ClassPathSearch.contentOf(unread).lines().toList());
        String line = place.getLocation().getLine() < file.size()
                ? file.get(place.getLocation().getLine())
                : "";
        int column = place.getLocation().getColumn();
        Matcher scalar = SCALAR.matcher(
                column < line.codePointCount(0, line.length())
                        ? line.substring(line.offsetByCodePoints(0, column))
                        : "");
        // The file may have changed since Boot read it.
        return scalar.lookingAt()
                        && (scalar.group(1).equals(String.valueOf(setting.held()))
                                || wiring.knownKeys().valueOf(setting).is(scalar.group(1), false))
                ? scalar.group(1)
                : null;
    }

    @Override
    public boolean isConfigurersOwn(String key) {
        return Stream.of(beanFactory.getSingletonNames())
                .anyMatch(name ->
                        beanFactory.getSingleton(name) instanceof PropertySourcesPlaceholderConfigurer configurer
                                && Faults.orElse(
                                        false,
                                        () -> configurer.getAppliedPropertySources().stream()
                                                .anyMatch(source -> source.containsProperty(key))));
    }

    private KeyMentions mentionsIn(KeyNode tree) {
        return new KeyMentions(tree, files, beanFactory.getBeanClassLoader());
    }
}
