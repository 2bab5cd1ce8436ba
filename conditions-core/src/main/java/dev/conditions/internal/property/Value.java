package dev.conditions.internal.property;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.PlainValues;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** The value of a property or an attribute, which knows where it is from and how much of it may be shown. */
public final class Value {

    private final String name;

    /** Null for an absent property and for an attribute. */
    private final @Nullable SourceEntry setting;

    /** Null for an absent property. */
    private final @Nullable Placeholders resolved;

    private final String text;

    /** Where an attribute's placeholder leads, or what else stands in for a setting. */
    private final @Nullable String source;

    /** Null for a text that is no part of the configuration. */
    private final @Nullable ValueRule rule;

    /** Secret by association, whatever its own name is. */
    private final boolean masked;

    /** Worked out once, since a reason asks several times. */
    private @Nullable Boolean secret;

    Value(
            String name,
            @Nullable SourceEntry setting,
            @Nullable Placeholders resolved,
            @Nullable String source,
            @Nullable ValueRule rule) {
        this(name, setting, resolved, source, rule, false);
    }

    private Value(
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

    public static Value absent(String name) {
        return new Value(name, null, null, null, null);
    }

    /** An absent value, with a note that is shown in parentheses after "not set". */
    static Value absent(String name, String note) {
        return new Value(name, null, null, note, null);
    }

    /** For a property's name that is unresolved: the value of that property. */
    Value asUnresolvedName() {
        return new Value(name, null, resolved, "in its name", rule);
    }

    /** Absent for a reader that does not see what is there. */
    public static Value unseen(Value there) {
        return absent(there.name, "only a list, a map or another spelling is" + there.origin());
    }

    /** An attribute's text that has no placeholder. */
    public static Value literal(String attribute, String text) {
        var literal = new Value(attribute, null, Placeholders.none(text), null, null);
        literal.secret = false;
        return literal;
    }

    /** A value that no property source gave, such as the JVM's own. */
    public static Value of(String name, String text, String origin) {
        return new Value(name, null, Placeholders.none(text), origin, null);
    }

    /** This value standing in for a missing property, whose name then decides about masking too. */
    public Value asDefaultOf(Value missing) {
        return new Value(
                missing.name,
                null,
                resolved,
                "the default, " + (source != null ? source + ", " : "") + "as it is " + missing.presence(),
                rule,
                masked);
    }

    /** This value or, if it is missing, the default, if there is one. */
    public Value or(@Nullable Value defaultValue) {
        return defaultValue != null && isMissing() ? defaultValue.asDefaultOf(this) : this;
    }

    /** For a value that would give a secret away, such as one that the secret is compared with. */
    public Value maskedIf(boolean mask) {
        return mask ? new Value(name, setting, resolved, source, rule, true) : this;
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

    /** Where it is set, as far as its source tells. A deployment that fills a placeholder counts first, above all with an unknown value. */
    public @Nullable Origin place() {
        for (String key : placeholderKeys()) {
            DeclaredOrigin supplied = rule != null ? rule.declaredOriginOf(key) : null;
            if (supplied != null && supplied.unknown()) {
                return supplied;
            }
        }
        DeclaredOrigin declared = suppliersOrigin();
        declared = declared != null || setting == null ? declared : setting.declared();
        return declared != null || setting == null ? declared : OriginLookup.getOrigin(setting.source(), setting.key());
    }

    private @Nullable DeclaredOrigin suppliersOrigin() {
        return resolved != null && resolved.supplier() != null && rule != null
                ? rule.declaredOriginOf(resolved.supplier())
                : null;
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

    /** Whether its key, or one that it was resolved from, looks secret. Then what it is compared with is secret too. */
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
            var value = new Value(name, setting, resolved.part(part), source, rule, masked);
            if (!value.isMissing()) {
                parts.add(value);
            }
        }
        return parts;
    }

    /** Whether no part of it may be shown, whatever its shape. */
    public boolean isHidden(Disclosure disclosure) {
        if (rule == null) {
            // An annotation's true or false gives no secret away.
            return isSecret() && !text.equals("true") && !text.equals("false");
        }
        return isSecret() || isWithheld(disclosure);
    }

    /** Whether it is hidden for its source or its reader, whatever its key is. */
    boolean isWithheld(Disclosure disclosure) {
        return rule != null
                && (disclosure == Disclosure.NONE || rule.hides(name, setting, untrimmed(), placeholderKeys()));
    }

    /** For an error, whose text is made at once. */
    public String shown() {
        return shown(Disclosure.BY_RULE);
    }

    /** What may be shown of the text, in quotes, or the mask. */
    public String shown(Disclosure disclosure) {
        return shown(text, disclosure);
    }

    /** As {@link #shown}, for a text that is compared with another value, and so would give a secret one away. */
    public Phrase shownBeside(Value other) {
        return maskedIf(other.isSecret())::shown;
    }

    /** Whether nothing of it is hidden, so that a name may be made of it. */
    public boolean isShownWhole() {
        return !isHidden(Disclosure.BY_RULE) && (rule == null || text.equals(PlainValues.visiblePart(text)));
    }

    /** With the spaces around it, for conditions that do not trim. */
    public String shownUntrimmed(Disclosure disclosure) {
        return shown(untrimmed(), disclosure);
    }

    private String shown(String whole, Disclosure disclosure) {
        String visible = isHidden(disclosure) ? null : rule != null ? PlainValues.visiblePart(whole) : whole;
        return visible != null ? Texts.quote(visible) : Secrets.MASK;
    }

    /** A part that is harmless in any value, such as a URL's scheme, unless the whole is hidden. */
    public String shownPart(String part) {
        return isHidden(Disclosure.BY_RULE) ? Secrets.MASK : Texts.quote(part);
    }

    /** Where the value is from, in parentheses after a space; empty where there is nothing to say. */
    public String origin() {
        String supplier = resolved != null ? resolved.supplier() : null;
        DeclaredOrigin declared = suppliersOrigin();
        String from = supplier == null
                ? ""
                : ", from ${" + Texts.escape(supplier) + "}"
                        + (declared != null ? " at " + Texts.escape(declared.place()) : "");
        String origin = setting != null ? setting.origin() + from : source;
        return origin != null ? " (" + origin + ")" : "";
    }

    /** As {@link #origin}, for a sentence that has named the variable already. */
    public String originBesideItsName() {
        if (!(propertySource() instanceof SystemEnvironmentPropertySource)) {
            return origin();
        }
        DeclaredOrigin declared = Objects.requireNonNull(setting).declared();
        return " (" + (declared != null ? Texts.escape(declared.place()) : "environment variable") + ")";
    }

    /** For an error, whose text is made at once. */
    public String describe() {
        return describe(Disclosure.BY_RULE);
    }

    /** Completes "it is …": the value with its origin, or in which way it is missing. */
    public String describe(Disclosure disclosure) {
        return isMissing() ? presence() : shown(disclosure) + origin() + misreading();
    }

    /** As {@link #describe}, for conditions that do not trim. */
    public String describeUntrimmed(Disclosure disclosure) {
        return isMissing() ? presence() : shownUntrimmed(disclosure) + origin() + misreading();
    }

    /** As {@link #describe}, without the value. */
    public String presence() {
        if (resolved == null) {
            return "not set" + origin();
        }
        if (isUnresolved()) {
            String key = unresolvedKey();
            return "missing: " + (key != null ? "its placeholder " + Texts.quote(key) : "a placeholder in it")
                    + " cannot be resolved" + origin();
        }
        return (text.isEmpty() ? "blank" : "set") + origin();
    }

    /** The key of the placeholder that cannot be resolved; null also if it may be a piece of a secret that only looks like one. */
    public @Nullable String unresolvedKey() {
        String key = resolved != null ? resolved.unresolved() : null;
        if (key == null || text.equals("${" + key + "}")) {
            return key;
        }
        boolean spelledAsKey =
                key.contains(".") || key.contains("_") || key.chars().allMatch(Character::isUpperCase);
        boolean inAttribute = setting == null && placeholderKeys().size() == 1;
        return inAttribute || (spelledAsKey && !Secrets.isSecretKey(name)) ? key : null;
    }

    /** What a file's format has left in the value although its author probably did not mean it; or nothing. */
    public String misreading() {
        return Misreadings.inValue(text);
    }

    /** As {@link #misreading}, for a failure: a bean, unlike a condition, gets the value untrimmed. It never shows the value. */
    public String flaw() {
        Damage damage = Damage.in(untrimmed());
        return damage != null ? ", and it " + damage.describe(this) : misreading();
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
