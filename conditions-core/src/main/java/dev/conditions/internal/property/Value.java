package dev.conditions.internal.property;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The value of a property or an attribute, which knows where it is from and how much of it may be shown. */
public final class Value {

    private final String name;

    /** Null for an absent property and for an attribute. */
    private final @Nullable Setting setting;

    /** Null for an absent property. */
    private final @Nullable Placeholders resolved;

    private final String text;

    /** Where an attribute's placeholder leads, or what else stands in for a setting. */
    private final @Nullable String source;

    /** Secret by association, whatever its own name is. */
    private final boolean masked;

    /** Worked out once, since a reason asks several times. */
    private @Nullable Boolean secret;

    Value(String name, @Nullable Setting setting, @Nullable Placeholders resolved, @Nullable String source) {
        this(name, setting, resolved, source, false);
    }

    private Value(
            String name,
            @Nullable Setting setting,
            @Nullable Placeholders resolved,
            @Nullable String source,
            boolean masked) {
        this.name = name;
        this.setting = setting;
        this.resolved = resolved;
        this.source = source;
        this.masked = masked;
        // Like Spring's converters, trim() drops control characters; strip() drops the spaces of other scripts.
        this.text = resolved != null ? resolved.text().trim().strip() : "";
    }

    static Value absent(String name) {
        return new Value(name, null, null, null);
    }

    /** An attribute's text that has no placeholder. */
    public static Value literal(String attribute, String text) {
        var literal = new Value(attribute, null, Placeholders.none(text), null);
        literal.secret = false;
        return literal;
    }

    /** A value that no property source gave, such as the JVM's own. */
    public static Value of(String name, String text, String origin) {
        return new Value(name, null, Placeholders.none(text), origin);
    }

    /** This value standing in for a missing property, whose name then decides about masking too. */
    public Value asDefaultOf(Value missing) {
        return new Value(missing.name, null, resolved, "the default, as it is " + missing.describe(), masked);
    }

    /** This value or, if it is missing, the default, if there is one. */
    public Value or(@Nullable Value defaultValue) {
        return defaultValue != null && isMissing() ? defaultValue.asDefaultOf(this) : this;
    }

    /** For a value that would give a secret away, such as one that the secret is compared with. */
    public Value maskedIf(boolean mask) {
        return mask ? new Value(name, setting, resolved, source, true) : this;
    }

    /** The property's or the attribute's name. */
    public String name() {
        return name;
    }

    /** The trimmed text; empty when absent. A placeholder that cannot be resolved stands in it as written. */
    public String text() {
        return text;
    }

    public boolean isAbsent() {
        return resolved == null;
    }

    public boolean isUnresolved() {
        return resolved != null && resolved.unresolved() != null;
    }

    /** Absent, blank, or holding a placeholder that cannot be resolved. */
    public boolean isMissing() {
        return text.isEmpty() || isUnresolved();
    }

    public boolean isSecret() {
        if (secret == null) {
            secret = masked
                    || Secrets.isSecretKey(name)
                    || (setting != null && !setting.key().equals(name) && Secrets.isSecretKey(setting.key()))
                    || hasSecretPlaceholder();
        }
        return secret;
    }

    public boolean hasSecretPlaceholder() {
        return !placeholderKeys().isEmpty() && placeholderKeys().stream().anyMatch(Secrets::isSecretKey);
    }

    /** Whether YAML made a boolean or a number of what was written. */
    public boolean isConvertedByYaml() {
        return setting != null && setting.isConvertedByYaml();
    }

    /** The keys that placeholders in the value have asked for. */
    public List<String> placeholderKeys() {
        return resolved != null ? resolved.keys() : List.of();
    }

    /** Whether the value is the given text, or what YAML would have turned that text into. */
    public boolean is(String other, boolean ignoreCase) {
        if (ignoreCase ? text.equalsIgnoreCase(other) : text.equals(other)) {
            return true;
        }
        return setting != null
                && setting.isConvertedByYaml()
                && YamlScalars.turnsInto(ignoreCase ? other.toLowerCase(Locale.ROOT) : other, setting.raw());
    }

    /** Whether another reading of the same property has found the same text in the same place. */
    public boolean isSameAs(Value other) {
        return Objects.equals(resolved, other.resolved) && Objects.equals(setting, other.setting);
    }

    /** The comma-separated parts that are not missing. */
    public List<Value> split() {
        if (resolved == null || text.indexOf(',') < 0) {
            return isMissing() ? List.of() : List.of(this);
        }
        List<Value> parts = new ArrayList<>();
        for (String part : text.split(",", -1)) {
            var value = new Value(name, setting, resolved.part(part), source, masked);
            if (!value.isMissing()) {
                parts.add(value);
            }
        }
        return parts;
    }

    /** The text in quotes, or the mask. */
    public String shown() {
        return isSecret() ? Secrets.MASK : Texts.quote(text);
    }

    /** A part that is harmless in any value, such as a URL's scheme, unless the whole is secret. */
    public String shownPart(String part) {
        return isSecret() ? Secrets.MASK : Texts.quote(part);
    }

    /** As {@link #shown()}, with the spaces around it, for conditions that do not trim. */
    public String shownUntrimmed() {
        return resolved == null || isSecret() ? shown() : Texts.quote(resolved.text());
    }

    /** Where the value is from, in parentheses after a space; empty where there is nothing to say. */
    public String origin() {
        String origin = setting != null ? setting.origin() : source;
        return origin != null ? " (" + origin + ")" : "";
    }

    /** Completes "it is …": the value with its origin, or in which way it is missing. */
    public String describe() {
        if (resolved == null) {
            return "not set";
        }
        String unresolved = resolved.unresolved();
        if (unresolved != null) {
            return "missing: its placeholder " + Texts.quote(unresolved) + " cannot be resolved" + origin();
        }
        return text.isEmpty() ? "blank" + origin() : shown() + origin() + misreading();
    }

    /** What a file's format has left in the value although its author probably did not mean it; or nothing. */
    public String misreading() {
        return Misreadings.inValue(text);
    }

    /** Advises quotes where they might change a comparison with the given texts; or nothing. */
    public String yamlAdvice(List<Value> comparedWith) {
        if (setting == null
                || !setting.isConvertedByYaml()
                || comparedWith.stream().anyMatch(other -> other.text.equals(text))) {
            return "";
        }
        return ", which YAML read as a " + (setting.raw() instanceof Boolean ? "boolean" : "number")
                + ": put it in quotes to keep it as written";
    }

    /** The error for a value that cannot be read; {@code accepted} completes "Use …". */
    public InvalidConditionException invalid(String accepted) {
        return new InvalidConditionException(name + " is " + describe(), "Use " + accepted + ".");
    }
}
