package dev.conditions.internal.property;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.PropertySource;

/** The value of a property or an attribute, as it was looked up. Its secrecy, its origin and its wording each have a class. */
public final class ResolvedProperty {

    final String name;

    /** Null for an absent property and for an attribute. */
    final @Nullable SourceEntry setting;

    /** Null for an absent property. */
    final @Nullable Placeholders resolved;

    final String text;

    /** Where an attribute's placeholder leads, or what else stands in for a setting. */
    final @Nullable String source;

    /** Null for a text that is no part of the configuration. */
    final @Nullable ValueRule rule;

    /** Secret by association, whatever its own name is. */
    final boolean masked;

    ResolvedProperty(
            String name,
            @Nullable SourceEntry setting,
            @Nullable Placeholders resolved,
            @Nullable String source,
            @Nullable ValueRule rule,
            boolean masked) {
        this.rule = rule;
        this.name = name;
        this.setting = setting;
        this.resolved = resolved;
        this.source = source;
        this.masked = masked;
        // Like Spring's converters, trim() drops control characters; strip() drops the spaces of other scripts.
        this.text = resolved != null ? resolved.text().trim().strip() : "";
    }

    public static ResolvedProperty absent(String name) {
        return new ResolvedProperty(name, null, null, null, null, false);
    }

    /** An absent value, with a note that is shown in parentheses after "not set". */
    public static ResolvedProperty absent(String name, String note) {
        return new ResolvedProperty(name, null, null, note, null, false);
    }

    /** For a property's name that is unresolved: the value of that property. */
    ResolvedProperty asUnresolvedName() {
        return new ResolvedProperty(name, null, resolved, "in its name", rule, false);
    }

    /** An attribute's text that has no placeholder. */
    public static ResolvedProperty literal(String attribute, String text) {
        return new ResolvedProperty(attribute, null, Placeholders.none(text), null, null, false);
    }

    /** A value that no property source gave, such as the JVM's own. */
    public static ResolvedProperty of(String name, String text, String origin) {
        return new ResolvedProperty(name, null, Placeholders.none(text), origin, null, false);
    }

    /** This value standing in for a missing property, whose name then decides about masking too. */
    public ResolvedProperty asDefaultOf(ResolvedProperty missing) {
        String from = "the default, " + (source != null ? source + ", " : "") + "as it is ";
        return new ResolvedProperty(
                missing.name, null, resolved, from + missing.words().presence(), rule, masked);
    }

    /** This value or, if it is missing, the default, if there is one. */
    public ResolvedProperty or(@Nullable ResolvedProperty defaultValue) {
        return defaultValue != null && isMissing() ? defaultValue.asDefaultOf(this) : this;
    }

    /** For a value that would give a secret away, such as one that the secret is compared with. */
    public ResolvedProperty maskedIf(boolean mask) {
        return mask ? new ResolvedProperty(name, setting, resolved, source, rule, true) : this;
    }

    /** The property's or the attribute's name. */
    public String name() {
        return name;
    }

    /** The trimmed text; empty when absent. A placeholder that cannot be resolved stands in it as written. */
    public String text() {
        return text;
    }

    /** As Boot's own conditions compare it. */
    public String untrimmed() {
        return resolved != null ? resolved.text() : "";
    }

    /** The source that sets it, if one does. */
    public @Nullable PropertySource<?> propertySource() {
        return setting != null ? setting.source() : null;
    }

    public boolean isAbsent() {
        return resolved == null;
    }

    /** Whether it is an element of an indexed list. */
    boolean isElement() {
        return setting != null && setting.index() >= 0;
    }

    public boolean isUnresolved() {
        return resolved != null && resolved.unresolved() != null;
    }

    /** Absent, blank, or holding a placeholder that cannot be resolved. */
    public boolean isMissing() {
        return text.isEmpty() || isUnresolved();
    }

    /** Whether YAML made a boolean or a number of what was written. */
    public boolean isConvertedByYaml() {
        return setting != null && setting.isConvertedByYaml();
    }

    /** The keys that placeholders in the value have asked for. */
    public List<String> placeholderKeys() {
        return resolved != null ? resolved.keys() : List.of();
    }

    /**
     * Whether the value is the given text, or what YAML would have turned that text into. With {@code ignoreCase}, words compare as
     * Boot binds an enum.
     */
    public boolean is(String other, boolean ignoreCase) {
        if (ignoreCase ? text.equalsIgnoreCase(other) || EnumWords.binds(text, other) : text.equals(other)) {
            return true;
        }
        return setting != null
                && setting.isConvertedByYaml()
                && YamlScalars.turnsInto(ignoreCase ? other.toLowerCase(Locale.ROOT) : other, setting.raw());
    }

    /** The comma-separated parts that are not missing. */
    public List<ResolvedProperty> split() {
        if (resolved == null || text.indexOf(',') < 0) {
            return isMissing() ? List.of() : List.of(this);
        }
        List<ResolvedProperty> parts = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            var value = new ResolvedProperty(name, setting, resolved.part(part), source, rule, masked);
            if (!value.isMissing()) {
                parts.add(value);
            }
        }
        return parts;
    }

    /** Whether it is an attribute's own text, whose name says nothing of a secret. */
    boolean isLiteral() {
        return resolved != null && setting == null && source == null && rule == null;
    }

    public PropertySecrecy secrecy() {
        return new PropertySecrecy(this);
    }

    public PropertyOrigin origin() {
        return new PropertyOrigin(this);
    }

    public PropertyWording words() {
        return new PropertyWording(this);
    }
}
