package dev.conditions.internal.expression;

import dev.conditions.internal.property.Elements;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** This library's meaning of an operand: a placeholder is a value, which is read as binding would read it. */
public class Meaning {

    final Class<? extends Annotation> annotation;
    protected final PropertyReader properties;

    public Meaning(Class<? extends Annotation> annotation, PropertyReader properties) {
        this.annotation = annotation;
        this.properties = properties;
    }

    /** Whether a value becomes part of the expression, so that it counts even where it is not reached. */
    protected boolean pastes() {
        return false;
    }

    /** As {@link #read}, for an operand whose own shape is tested, by a literal. */
    protected Reading inspect(Operand operand) {
        return read(operand);
    }

    public final Reading read(Operand operand) {
        return read(operand, false);
    }

    /** With {@code asFlagOrNumber}, a default also stands in for a value that is blank or unresolved. */
    final Reading read(Operand operand, boolean asFlagOrNumber) {
        List<Elements> sources = new ArrayList<>(1);
        List<String> unset = new ArrayList<>(0);
        String found =
                resolve(operand.template(), asFlagOrNumber && operand.steps().isEmpty(), sources, unset);
        String text = found != null ? found : "";
        Operand.Kind kind = kindOf(operand, found);
        boolean askedEnvironment = operand.template() instanceof Template.Key key && !key.pasted();
        boolean isNull = kind == Operand.Kind.NULL
                || (kind == Operand.Kind.ANY && (found == null || found.equalsIgnoreCase("null")))
                || (found == null && askedEnvironment && operand.steps().isEmpty());
        for (Operand.Step step : operand.steps()) {
            text = step.apply(text);
        }
        return new Reading(kind, text, isNull, sources, unset);
    }

    protected Operand.Kind kindOf(Operand operand, @Nullable String text) {
        return operand.kind();
    }

    protected Elements find(String key, Template.Lookup lookup) {
        return switch (lookup) {
            case PLACEHOLDER, ENVIRONMENT -> properties.valueOrList(PropertyName.lenient(key));
            case SYSTEM_ENVIRONMENT -> Elements.of(properties.variable(key));
            case SYSTEM_PROPERTIES -> Elements.of(properties.systemProperty(key));
        };
    }

    /** The text of a key whose default, if it has one, does not apply; null if there is none. */
    protected @Nullable String textOf(Template.Key key, Elements found) {
        ResolvedProperty whole = found.whole();
        if (found.values().size() > 1) {
            return String.join(",", found.texts());
        }
        return whole.isAbsent() || whole.isUnresolved() ? null : whole.text();
    }

    private @Nullable String resolve(
            Template template, boolean asFlagOrNumber, List<Elements> sources, List<String> unset) {
        if (template instanceof Template.Key key) {
            return resolveKey(key, asFlagOrNumber, sources, unset);
        }
        if (template instanceof Template.Joined joined) {
            var text = new StringBuilder();
            for (Template part : joined.parts()) {
                text.append(Objects.requireNonNullElse(resolve(part, false, sources, unset), ""));
            }
            return text.toString();
        }
        return ((Template.Fixed) template).text();
    }

    private static boolean isShown(Elements source) {
        return source.values().stream().allMatch(each -> each.secrecy().isShownWhole());
    }

    private @Nullable String resolveKey(
            Template.Key key, boolean asFlagOrNumber, List<Elements> sources, List<String> unset) {
        int place = sources.size();
        String name = Objects.requireNonNullElse(resolve(key.name(), false, sources, unset), "");
        Elements found = name.isBlank() ? Elements.of(ResolvedProperty.absent(name)) : find(name, key.lookup());
        Template fallback =
                found.whole().isAbsent() || (asFlagOrNumber && found.values().isEmpty()) ? key.fallback() : null;
        // A name that was made of a hidden value would give it away.
        if (place == sources.size()
                || (!name.isBlank() && sources.stream().skip(place).allMatch(Meaning::isShown))) {
            String standIn = fallback instanceof Template.Fixed fixed ? fixed.text() : "";
            sources.add(place, standIn.isBlank() ? found : found.or(List.of(ResolvedProperty.literal(name, standIn))));
        }
        if (fallback != null) {
            return resolve(fallback, asFlagOrNumber, sources, unset);
        }
        String text = textOf(key, found);
        if (text == null && key.pasted()) {
            unset.add(
                    found.whole().isAbsent() ? "${" + name + "}" : found.whole().text());
        }
        return text;
    }
}
