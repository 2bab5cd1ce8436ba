package dev.conditions.internal.property;

import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.PlainValues;
import dev.conditions.internal.text.Secrets;

/** How much of a value may be shown. */
public record PropertySecrecy(ResolvedProperty value) {

    /** Whether its key, or one that it was resolved from, looks secret. Then what it is compared with is secret too. */
    public boolean isSecret() {
        String key = value.setting != null ? value.setting.key() : value.name;
        return value.masked
                || hasSecretPlaceholder()
                || (!value.isLiteral() && Secrets.isSecretKey(value.name))
                || (!key.equals(value.name) && Secrets.isSecretKey(key));
    }

    public boolean hasSecretPlaceholder() {
        return !value.placeholderKeys().isEmpty()
                && value.placeholderKeys().stream().anyMatch(Secrets::isSecretKey);
    }

    /** Whether no part of it may be shown, whatever its shape. */
    public boolean isHidden(Disclosure disclosure) {
        if (value.rule == null) {
            // An annotation's true or false gives no secret away.
            return isSecret() && !value.text.equals("true") && !value.text.equals("false");
        }
        return isSecret() || isWithheld(disclosure);
    }

    /** Whether it is hidden for its source or its reader, whatever its key is. */
    public boolean isWithheld(Disclosure disclosure) {
        return value.rule != null
                && (disclosure == Disclosure.NONE
                        || value.rule.hides(value.name, value.setting, value.untrimmed(), value.placeholderKeys()));
    }

    /** Whether nothing of it is hidden, so that a name may be made of it. */
    public boolean isShownWhole() {
        return !isHidden(Disclosure.BY_RULE)
                && (value.rule == null || value.text.equals(PlainValues.visiblePart(value.text)));
    }
}
