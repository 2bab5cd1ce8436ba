package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.keys.KeyPlace;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.binding.BoundProperty;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Spelling;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/** The settings that may be behind a bean's failure. */
final class KeysRead {
    private final CreationLog log;
    private final Wiring wiring;
    private final ContextSettings configuration;
    private final PropertyUsage usage;
    private final Supplier<List<ConfigurationPropertyName>> names;
    private final Map<String, List<ResolvedProperty>> byBean = new HashMap<>();

    KeysRead(CreationLog log, Wiring wiring) {
        this.log = log;
        this.wiring = wiring;
        this.configuration = wiring.configuration();
        this.usage = PropertyUsage.of(wiring);
        this.names = SingletonSupplier.of(() -> StreamSupport.stream(
                        ConfigurationPropertySources.get(wiring.environment()).spliterator(), false)
                .flatMap(source ->
                        source instanceof IterableConfigurationPropertySource listed ? listed.stream() : Stream.empty())
                .distinct()
                .toList());
    }

    /** Of all that went into the bean, those that the failure quotes; else those that it reads itself, the likelier first. */
    List<ResolvedProperty> of(String bean, Throwable failure) {
        String message = Failures.chain(failure)
                .filter(cause -> !(cause instanceof BeanCreationException))
                .map(Throwable::getMessage)
                .collect(Collectors.joining("\n"));
        List<ResolvedProperty> all = distinct(log.reachedFrom(bean).stream().flatMap(each -> ownOf(each).stream()));
        List<ResolvedProperty> quoted = distinct(all.stream()
                .filter(value -> quotes(message, value.text().replaceFirst("^(classpath\\*?|file):", ""))));
        List<ResolvedProperty> own = distinct(Stream.concat(
                        Stream.of(bean), log.fetchedBy(bean).stream().filter(each -> prefixOf(each) != null))
                .flatMap(each -> ownOf(each).stream()));
        List<ResolvedProperty> unresolved =
                own.stream().filter(ResolvedProperty::isUnresolved).toList();
        // A name of one word, such as "url", is too common to look for beyond its own.
        String letters = Spelling.squash(message);
        List<ResolvedProperty> named = all.stream()
                .filter(value -> letters.contains(Spelling.squash(lastWords(value.name())))
                        || (own.stream().anyMatch(each -> each.name().equals(value.name()))
                                && quotes(message, StringUtils.unqualify(value.name()))))
                .toList();
        return Stream.of(quoted, unresolved, named, own)
                .filter(values -> !values.isEmpty())
                .findFirst()
                .orElse(own);
    }

    /** At least two, as in context-path or pool.size. */
    private static String lastWords(String key) {
        int last = key.lastIndexOf('.');
        return key.substring((key.indexOf('-', last) >= 0 ? last : key.lastIndexOf('.', last - 1)) + 1);
    }

    private static boolean quotes(String message, String word) {
        return word.length() > 2
                && !word.matches("true|false")
                && Pattern.compile((word.startsWith("/") ? "" : "(?<![\\w./])") + Pattern.quote(word) + "(?!\\.?\\w)")
                        .matcher(message)
                        .find();
    }

    /** What a deployment sets comes before the defaults that it overrides. */
    private List<ResolvedProperty> distinct(Stream<ResolvedProperty> values) {
        Set<String> seen = new HashSet<>();
        return values.filter(value -> seen.add(value.name()))
                .sorted(Comparator.comparing(value -> configuration.sources().indexOf(value.propertySource())))
                .toList();
    }

    /** What is set of its placeholders, and below its prefix. */
    private List<ResolvedProperty> ownOf(String bean) {
        return byBean.computeIfAbsent(bean, same -> {
            ConfigurationPropertyName prefix = prefixOf(bean);
            Stream<String> placeholders = log.resolvedFor(bean).stream()
                    .flatMap(text -> Faults.<List<String>>orElse(
                            List.of(),
                            () -> configuration.properties().resolve("", text).placeholderKeys())
                            .stream());
            Stream<String> bound = prefix == null
                    ? Stream.empty()
                    : names.get().stream().filter(prefix::isAncestorOf).map(name -> asDeclared(name.toString()));
            return Stream.concat(placeholders, bound)
                    .map(configuration::value)
                    .filter(value -> !value.isAbsent())
                    .toList();
        });
    }

    /** A variable's name has lost the dashes of the property that it sets. */
    private String asDeclared(String key) {
        return usage.ofBeans().ends(key).stream()
                .filter(KeyPlace::exact)
                .map(KeyPlace::name)
                .findFirst()
                .orElse(key);
    }

    private @Nullable ConfigurationPropertyName prefixOf(String bean) {
        ConfigurationProperties annotation = wiring.beanFactory().containsBeanDefinition(bean)
                ? BoundProperty.annotationOf(bean, wiring.beanFactory())
                : null;
        return annotation == null || annotation.prefix().isEmpty()
                ? null
                : ConfigurationPropertyName.ofIfValid(annotation.prefix());
    }
}
