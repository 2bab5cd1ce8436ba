package dev.conditions.diagnostics.internal.model;

import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.origin.OriginTrackedValue;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ReflectionUtils;

/** Tells whether anything reads a key. It reads much, so ask it only about a suspect. */
public final class KnownKeys {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^:${}]++)");

    private static final Pattern LOGGED_PROPERTY =
            Pattern.compile("(?:\\bsource\\s*+=\\s*+[\"']|\\$\\{spring:)([\\w.-]++)");

    /** In the metadata that Boot's processor writes, an entry's type follows its name. */
    private static final Pattern METADATA =
            Pattern.compile("\"name\"\\s*+:\\s*+\"([^\"]++)\"(?:\\s*+,\\s*+\"type\"\\s*+:\\s*+\"([^\"]++)\")?");

    private final Wiring wiring;
    private final Set<String> keys = new HashSet<>();

    /** Names below which every key is read. */
    private final Set<String> openNames = new HashSet<>();

    /** The ends of keys whose beginnings the code puts before them. */
    private final Set<String> endings = new HashSet<>();

    private final Set<String> texts = new HashSet<>();
    private final Map<String, List<Candidate>> boundAt = new HashMap<>();

    public KnownKeys(Wiring wiring) {
        this.wiring = wiring;
        for (Candidate candidate : wiring.candidates().all()) {
            if (candidate.owner() != Owner.SPRING) {
                wiring.decision(candidate)
                        .reasons()
                        .forEach(reason -> reason.keys().forEach(this::add));
                wiring.dependencies(candidate).forEach(this::addValue);
            }
            prefixOf(candidate)
                    .ifPresent(prefix -> boundAt.computeIfAbsent(Spelling.squash(prefix), key -> new ArrayList<>())
                            .add(candidate));
        }
        for (String name : wiring.classPath().applicationClasses()) {
            wiring.classPath().texts(name).forEach(this::addText);
            if (wiring.classPath().mentions(name, Binder.class)) {
                wiring.classPath().texts(name).stream()
                        .filter(text -> text.matches("[a-z][a-z\\d.-]*"))
                        .forEach(prefix -> openNames.add(Spelling.squash(prefix)));
            }
        }
        wiring.configuration().properties().forEachKey((source, key) -> addPlaceholders(heldValue(source, key)));
        wiring.beans().all().stream()
                .map(KnownKeys::xmlFileOf)
                .flatMap(Optional::stream)
                .distinct()
                .flatMap(file -> wiring.classPath().read(file).stream())
                .forEach(this::addPlaceholders);
        for (String logging : wiring.classPath().loggingConfigurations()) {
            addPlaceholders(logging);
            LOGGED_PROPERTY.matcher(logging).results().forEach(key -> add(key.group(1)));
        }
        for (String metadata : wiring.classPath().read("META-INF/spring-configuration-metadata.json")) {
            METADATA.matcher(metadata).results().forEach(entry -> {
                String type = Objects.requireNonNullElse(entry.group(2), "");
                add(entry.group(1));
                if (type.startsWith("java.util.")) {
                    openNames.add(Spelling.squash(entry.group(1)));
                }
            });
        }
    }

    /** Somebody else's source may fetch or decrypt each value that it is asked for. */
    private static String heldValue(PropertySource<?> source, String key) {
        Object value = source instanceof MapPropertySource map
                ? map.getSource().get(key)
                : source.getClass().getName().startsWith("org.springframework.") ? source.getProperty(key) : null;
        return value instanceof String || value instanceof OriginTrackedValue ? value.toString() : "";
    }

    private static Optional<String> xmlFileOf(Candidate bean) {
        return bean.definition() instanceof AbstractBeanDefinition definition
                        && definition.getResource() instanceof ClassPathResource file
                        && file.getPath().endsWith(".xml")
                ? Optional.of(file.getPath())
                : Optional.empty();
    }

    private void add(String key) {
        keys.add(KeySpelling.of(key, false).letters());
    }

    private void addValue(Dependency dependency) {
        if (dependency.descriptor() != null) {
            MergedAnnotations.from(dependency.descriptor().getAnnotations())
                    .get(org.springframework.beans.factory.annotation.Value.class)
                    .getValue(MergedAnnotation.VALUE, String.class)
                    .ifPresent(this::addPlaceholders);
        }
    }

    private void addPlaceholders(String text) {
        if (text.contains("${")) {
            PLACEHOLDER.matcher(text).results().forEach(key -> add(key.group(1)));
        }
    }

    /** Code may ask the environment for a key, or put one together from a prefix. */
    private void addText(String text) {
        texts.add(text);
        addPlaceholders(text);
        if (text.matches("[\\w.-]+\\.[\\w-]+|[A-Z\\d]+_\\w+")) {
            add(text);
        } else if (text.matches("[\\w.-]+\\.\u0001.*")) {
            openNames.add(Spelling.squash(text.substring(0, text.indexOf('\u0001'))));
        } else if (text.matches("\u0001?(?:\\.[\\w-]+){2,}")) {
            endings.add(Spelling.squash(text));
        }
    }

    private Optional<String> prefixOf(Candidate candidate) {
        AnnotatedTypeMetadata element = candidate.element();
        Stream<AnnotatedTypeMetadata> declared =
                element instanceof MethodMetadata method && candidate.owner() == Owner.APPLICATION
                        ? Stream.of(element, wiring.classPath().type(method.getReturnTypeName()))
                        : Stream.of(
                                element == null && candidate.owner() != Owner.SPRING
                                        ? wiring.classPath().type(candidate.source())
                                        : element);
        return declared.filter(Objects::nonNull)
                .flatMap(annotated ->
                        AnnotatedElements.strings(annotated, ConfigurationProperties.class, "prefix").stream())
                .findFirst();
    }

    /** Whether the application's code holds this very text, as it does the name of an enum's constant. */
    public boolean isInCode(String text) {
        return texts.contains(text)
                || texts.contains(text.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public boolean isRead(NearMiss miss) {
        KeySpelling key = KeySpelling.of(miss.value().name(), miss.isVariable());
        // With the wanted letters and other separators, only the code that has it as it is written reads it.
        if (Spelling.squash(miss.key()).equals(Spelling.squash(miss.meant()))) {
            return texts.stream().anyMatch(text -> text.equals(miss.key()) || text.contains("${" + miss.key()));
        }
        if (keys.contains(key.letters())
                || keys.contains(Spelling.squash(miss.key()))
                || endings.stream().anyMatch(key.letters()::endsWith)) {
            return true;
        }
        for (int parents = 0; parents <= key.segments().size(); parents++) {
            String parent = String.join("", key.segments().subList(0, parents));
            List<String> below = key.segments().subList(parents, key.segments().size());
            if (openNames.contains(parent)
                    || boundAt.getOrDefault(parent, List.of()).stream()
                            .anyMatch(bean -> binds(wiring.genericType(bean).toClass(), below))) {
                return true;
            }
        }
        return false;
    }

    /** A variable has an underscore where a name has a dash, so several segments may make one name. */
    private static boolean binds(Class<?> type, List<String> path) {
        if (path.isEmpty()
                || type == Object.class
                || type.isInterface()
                || type.isArray()
                || Map.class.isAssignableFrom(type)
                || Collection.class.isAssignableFrom(type)) {
            return true;
        }
        Map<String, Class<?>> members = new HashMap<>();
        try {
            ReflectionUtils.doWithFields(type, field -> members.put(Spelling.squash(field.getName()), field.getType()));
            ReflectionUtils.doWithMethods(
                    type,
                    method ->
                            members.put(Spelling.squash(method.getName().substring(3)), method.getParameterTypes()[0]),
                    method -> method.getName().startsWith("set") && method.getParameterCount() == 1);
        } catch (IllegalStateException | LinkageError unreadable) {
            return true;
        }
        return !BeanUtils.isSimpleValueType(type)
                && IntStream.rangeClosed(1, path.size()).anyMatch(length -> {
                    Class<?> member = members.get(String.join("", path.subList(0, length)));
                    return member != null && binds(member, path.subList(length, path.size()));
                });
    }
}
