package dev.conditions.internal.property;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.PlainValues;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a value into words that show no more of it than its {@link PropertySecrecy} allows. */
public record PropertyWording(ResolvedProperty value) {

    /** For an error, whose text is made at once. */
    public String shown() {
        return shown(Disclosure.BY_RULE);
    }

    /** What may be shown of the text, in quotes, or the mask. */
    public String shown(Disclosure disclosure) {
        return shown(value.text, disclosure);
    }

    /** As {@link #shown}, for a text that is compared with another value, and so would give a secret one away. */
    public Phrase shownBeside(ResolvedProperty other) {
        return value.maskedIf(other.secrecy().isSecret()).words()::shown;
    }

    /** With the spaces around it, for conditions that do not trim. */
    public String shownUntrimmed(Disclosure disclosure) {
        return shown(value.untrimmed(), disclosure);
    }

    private String shown(String whole, Disclosure disclosure) {
        String visible = value.secrecy().isHidden(disclosure)
                ? null
                : value.rule != null ? PlainValues.visiblePart(whole) : whole;
        return visible != null ? Texts.quote(visible) : Secrets.MASK;
    }

    /** A part that is harmless in any value, such as a URL's scheme, unless the whole is hidden. */
    public String shownPart(String part) {
        return value.secrecy().isHidden(Disclosure.BY_RULE) ? Secrets.MASK : Texts.quote(part);
    }

    /** For an error, whose text is made at once. */
    public String describe() {
        return describe(Disclosure.BY_RULE);
    }

    /** Completes "it is …": the value with its origin, or in which way it is missing. */
    public String describe(Disclosure disclosure) {
        return value.isMissing()
                ? presence()
                : shown(disclosure) + value.origin().inParentheses() + misreading();
    }

    /** As {@link #describe}, for conditions that do not trim. */
    public String describeUntrimmed(Disclosure disclosure) {
        return value.isMissing()
                ? presence()
                : shownUntrimmed(disclosure) + value.origin().inParentheses() + misreading();
    }

    /** As {@link #describe}, without the value. */
    public String presence() {
        if (value.resolved == null) {
            return "not set" + value.origin().inParentheses();
        }
        if (value.isUnresolved()) {
            String key = unresolvedKey();
            return "missing: " + (key != null ? "its placeholder " + Texts.quote(key) : "a placeholder in it")
                    + " cannot be resolved" + value.origin().inParentheses();
        }
        return (value.text.isEmpty() ? "blank" : "set") + value.origin().inParentheses();
    }

    /** The key of the placeholder that cannot be resolved; null also if it may be a piece of a secret that only looks like one. */
    public @Nullable String unresolvedKey() {
        String key = value.resolved != null ? value.resolved.unresolved() : null;
        if (key == null || value.text.equals("${" + key + "}")) {
            return key;
        }
        boolean spelledAsKey =
                key.contains(".") || key.contains("_") || key.chars().allMatch(Character::isUpperCase);
        boolean inAttribute = value.setting == null && value.placeholderKeys().size() == 1;
        return inAttribute || (spelledAsKey && !Secrets.isSecretKey(value.name)) ? key : null;
    }

    /** What a file's format has left in the value although its author probably did not mean it; or nothing. */
    public String misreading() {
        return Misreadings.inValue(value.text);
    }

    /** Advises quotes where they might change a comparison with the given texts; or nothing. */
    public String yamlAdvice(List<ResolvedProperty> comparedWith) {
        if (value.setting == null
                || !value.setting.isConvertedByYaml()
                || comparedWith.stream().anyMatch(other -> other.text.equals(value.text))) {
            return "";
        }
        return ", which YAML read as a " + (value.setting.raw() instanceof Boolean ? "boolean" : "number")
                + ": put it in quotes to keep it as written";
    }

    /** The error for a value that cannot be read; {@code accepted} completes "Use …". */
    public InvalidConditionException invalid(String accepted) {
        return new InvalidConditionException(value.name + " is " + describe(), "Use " + accepted + ".");
    }

    /** One value, or several as a list behind a lead such as "one of". */
    public static Phrase oneOrList(String lead, List<ResolvedProperty> values) {
        return disclosure ->
                Texts.oneOrList(lead, values, value -> value.words().shown(disclosure));
    }
}
