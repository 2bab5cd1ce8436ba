package dev.conditions.test;

import dev.conditions.diagnostics.internal.conditions.BootExpression;
import dev.conditions.diagnostics.internal.keys.KeyPath;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnMissingProperty;
import dev.conditions.property.ConditionalOnPropertyContains;
import dev.conditions.property.ConditionalOnPropertyExist;
import dev.conditions.property.ConditionalOnPropertyRange;
import dev.conditions.property.ConditionalOnPropertyValue;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.unit.DataSize;

/**
 * A property that a conditional annotation names.
 *
 * @param name in the canonical form, up to a wildcard or a placeholder
 * @param type the class that its value most likely has
 * @param mayBePrefix whether keys below it satisfy the annotation too
 */
record NamedKey(String name, String type, boolean mayBePrefix, String element) {

    private static final String TEXT = String.class.getName();
    private static final String FLAG = Boolean.class.getName();

    /** The annotations with a {@code prefix} and a {@code name}. */
    private static final Map<Class<?>, String> TYPES = Map.of(
            ConditionalOnPropertyExist.class, TEXT,
            ConditionalOnMissingProperty.class, TEXT,
            ConditionalOnPropertyValue.class, TEXT,
            ConditionalOnPropertyContains.class, "java.util.List<java.lang.String>",
            ConditionalOnPropertyRange.class, BigDecimal.class.getName(),
            ConditionalOnFeature.class, FLAG,
            ConditionalOnProperty.class, FLAG,
            ConditionalOnBooleanProperty.class, FLAG);

    static Stream<NamedKey> on(AnnotatedTypeMetadata element) {
        return element.getAnnotations().stream(Conditional.class)
                .map(MergedAnnotation::getMetaSource)
                .filter(Objects::nonNull)
                .map(MergedAnnotation::getType)
                .distinct()
                .flatMap(type -> AnnotatedElements.findAll(element, type).stream())
                .flatMap(annotation -> in(annotation, AnnotatedElements.nameOf(element)));
    }

    private static Stream<NamedKey> in(MergedAnnotation<?> annotation, String element) {
        Stream.Builder<Stream<NamedKey>> keys = Stream.builder();
        for (Method method : annotation.getType().getDeclaredMethods()) {
            String attribute = method.getName();
            Class<?> held = Objects.requireNonNullElse(method.getReturnType().componentType(), method.getReturnType());
            if (held.isAnnotation() && method.getReturnType().isArray()) {
                keys.add(Stream.of(annotation.getAnnotationArray(attribute, held.asSubclass(Annotation.class)))
                        .flatMap(nested -> in(nested, element)));
            } else if (held == String.class && !attribute.equals("matches")) {
                for (String text : method.getReturnType().isArray()
                        ? annotation.getStringArray(attribute)
                        : new String[] {annotation.getString(attribute)}) {
                    if (attribute.equals("urlProperty")) {
                        keys.add(of(text, TEXT, false, element));
                    } else if (TYPES.containsKey(annotation.getType())
                            && attribute.matches("name|value")
                            && !text.isBlank()) {
                        String name = PropertyName.join(annotation.getString("prefix"), text);
                        keys.add(of(name, typeOf(annotation), isNested(annotation), element));
                    }
                    keys.add(new BootExpression(text).keys().stream().flatMap(key -> of(key, TEXT, false, element)));
                }
            }
        }
        return keys.build().flatMap(found -> found);
    }

    /** A variable and a property of the JVM have no metadata. */
    private static Stream<NamedKey> of(String written, String type, boolean mayBePrefix, String element) {
        String known = written.strip().replaceFirst("(?:^|\\.)[^.]*?(?:\\$\\{|\\*).*|\\[.*|\\.$", "");
        if (known.isEmpty() || KeyPath.isVariable(known) || known.matches("(?:java|os|user|random)\\..*")) {
            return Stream.empty();
        }
        String name = PropertyName.lenient(known).canonical().toString();
        String container = written.strip().matches(Pattern.quote(known) + "\\[\\d.*")
                ? "java.util.List<java.lang.Object>"
                : "java.util.Map<java.lang.String,java.lang.Object>";
        boolean whole = known.equals(written.strip());
        return Stream.of(new NamedKey(name, whole ? type : container, !whole || mayBePrefix, element));
    }

    private static boolean isNested(MergedAnnotation<?> annotation) {
        return annotation
                .getValue("nested", Boolean.class)
                .orElse(annotation.getType() == ConditionalOnPropertyContains.class);
    }

    private static String typeOf(MergedAnnotation<?> annotation) {
        if (annotation.getType() == ConditionalOnProperty.class
                && !annotation.getString("havingValue").matches("(?i)true|false|")) {
            return TEXT;
        }
        if (annotation.getType() == ConditionalOnPropertyRange.class) {
            String bounds = Stream.of("atLeast", "above", "atMost", "below")
                    .map(annotation::getString)
                    .collect(Collectors.joining());
            if (bounds.matches(".*\\p{Alpha}")) {
                return (bounds.endsWith("B") ? DataSize.class : Duration.class).getName();
            }
        }
        return Objects.requireNonNull(TYPES.get(annotation.getType()));
    }
}
