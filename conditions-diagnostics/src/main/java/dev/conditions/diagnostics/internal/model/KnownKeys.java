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
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.util.ReflectionUtils;

/** Tells whether anything reads a key. It reads much, so ask it only about a suspect. */
public final class KnownKeys {

    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^:${}]++)");

    /** In the metadata that Boot's processor writes, an entry's type follows its name. */
    private static final Pattern METADATA =
            Pattern.compile("\"name\"\\s*+:\\s*+\"([^\"]++)\"(?:\\s*+,\\s*+\"type\"\\s*+:\\s*+\"([^\"]++)\")?");

    private final Wiring wiring;
    private final Set<String> keys = new HashSet<>();

    /** Names below which every key is read. */
    private final Set<String> openNames = new HashSet<>();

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
        wiring.classPath()
                .applicationClasses()
                .forEach(name -> wiring.classPath().texts(name).forEach(this::addText));
        wiring.configuration().properties().forEachKey((source, key) -> {
            if (source.getProperty(key) instanceof String value) {
                addPlaceholders(value);
            }
        });
        Stream.of("logback-spring.xml", "logback.xml", "log4j2-spring.xml")
                .flatMap(file -> wiring.classPath().read(file).stream())
                .forEach(this::addPlaceholders);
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
        if (keys.contains(key.letters()) || keys.contains(Spelling.squash(miss.key()))) {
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
