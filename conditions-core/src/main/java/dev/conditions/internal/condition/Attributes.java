package dev.conditions.internal.condition;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.property.NamePlaceholders;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.MergedAnnotation;

/** One annotation's attributes, read with errors that name the attribute. An empty text or array is "not given". */
public final class Attributes {

    /** Ends the validation of an annotation at an attribute that only a deployment gives. */
    public static final class PlaceholderInTheWay extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final MergedAnnotation<?> annotation;
    private final Facts facts;

    public Attributes(MergedAnnotation<?> annotation, Facts facts) {
        this.annotation = annotation;
        this.facts = facts;
    }

    /** For attributes that need no more than Spring's own reading: booleans, enums, classes and annotations. */
    public MergedAnnotation<?> raw() {
        return annotation;
    }

    /** For annotations whose validity depends on the context. */
    public Facts facts() {
        return facts;
    }

    /** The attribute's text with its placeholders resolved, or null if it is blank. */
    public @Nullable ResolvedProperty value(String attribute) {
        String text = annotation.getString(attribute);
        if (text.isEmpty()) {
            return null;
        }
        ResolvedProperty value = resolve(attribute, text);
        return value.isMissing() ? null : value;
    }

    /** The array's texts with their placeholders resolved. A blank one is an error. */
    public List<ResolvedProperty> values(String attribute) {
        String[] texts = annotation.getStringArray(attribute);
        if (texts.length == 0) {
            return List.of();
        }
        List<ResolvedProperty> values = new ArrayList<>(texts.length);
        for (String text : texts) {
            values.addAll(valuesOf(attribute, text));
        }
        return values;
    }

    /** One text of an array or, if that is nothing but the placeholder of an indexed list, the list's elements. */
    public List<ResolvedProperty> valuesOf(String attribute, String text) {
        List<ResolvedProperty> elements = text.startsWith("${") && !facts.isValidating()
                ? facts.properties().listBehind(text)
                : List.of();
        if (!elements.isEmpty()) {
            return elements;
        }
        ResolvedProperty value = resolve(attribute, text);
        if (value.isMissing()) {
            throw value.words().invalid("a text that is not blank");
        }
        return List.of(value);
    }

    /** As {@link #values}, where a text (usually a placeholder's) may hold several, separated by commas. */
    public List<ResolvedProperty> splitValues(String attribute) {
        List<ResolvedProperty> parts = new ArrayList<>();
        for (ResolvedProperty value : values(attribute)) {
            List<ResolvedProperty> split = value.split();
            if (split.isEmpty()) {
                throw value.words().invalid("a text that is more than commas");
            }
            parts.addAll(split);
        }
        return parts;
    }

    /** A text of the attribute, which is missing if a placeholder in it cannot be resolved. */
    public ResolvedProperty resolveLeniently(String attribute, String text) {
        if (!text.contains("${")) {
            return ResolvedProperty.literal(attribute, text);
        }
        if (facts.isValidating()) {
            throw new PlaceholderInTheWay();
        }
        return facts.properties().resolve(attribute, text);
    }

    private ResolvedProperty resolve(String attribute, String text) {
        ResolvedProperty value = resolveLeniently(attribute, text);
        if (value.isUnresolved()) {
            throw new InvalidConditionException(
                    attribute + " is " + value.words().describe(),
                    "Set that property, or give the placeholder a default.");
        }
        return value;
    }

    /** The property that {@code prefix} and {@code name} make. */
    public PropertyName propertyName() {
        return propertyName(annotation.getString("name"));
    }

    /** The properties that {@code prefix} and the array {@code name} make; at least one. */
    public List<PropertyName> propertyNames() {
        List<PropertyName> names = new ArrayList<>();
        for (String name : annotation.getStringArray("name")) {
            names.add(propertyName(name));
        }
        return required("name", names);
    }

    private PropertyName propertyName(String name) {
        if (name.isBlank()) {
            throw notGiven("name");
        }
        return resolveName(PropertyName.join(annotation.getString("prefix").strip(), name.strip()));
    }

    /** A property's whole name, in which a placeholder may stand for a part. */
    public PropertyName resolveName(String name) {
        return name.contains("${") ? NamePlaceholders.resolve(name, facts.properties()) : PropertyName.of(name);
    }

    /** Returns what was read from the attribute, which must not be empty. */
    public <T> List<T> required(String attribute, List<T> values) {
        if (values.isEmpty()) {
            throw notGiven(attribute);
        }
        return values;
    }

    /** The error for an annotation that has none of the attributes of which it needs one. */
    public InvalidConditionException notGiven(String... attributes) {
        return attributes.length == 1
                ? new InvalidConditionException(
                        attributes[0] + " is empty", "Give the annotation a " + attributes[0] + ".")
                : new InvalidConditionException(
                        "it has nothing to test", "Give at least one of " + String.join(", ", attributes) + ".");
    }
}
