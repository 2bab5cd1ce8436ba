package dev.conditions.internal.property;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.text.Texts;
import java.util.regex.Pattern;

/** Resolves a property's name that has a placeholder for a part, such as {@code clients.${client.name}.retry}. */
public final class NamePlaceholders {

    private static final Pattern BLANK_PART = Pattern.compile("^\\.|\\.\\.|\\.$|\\[]|^$");

    private NamePlaceholders() {}

    public static PropertyName resolve(String template, PropertyReader properties) {
        // A default may be a secret, so no message has it.
        String label = withoutDefaults(template);
        if (isSolePlaceholder(template)) {
            throw new InvalidConditionException(
                    Texts.quote(label) + " is a placeholder, where the name of a property is wanted",
                    "Write the name itself, such as app.api-key. A placeholder may stand for a part of it.");
        }
        ResolvedProperty name = properties.resolve(label, template);
        if (name.isUnresolved()) {
            return PropertyName.incomplete(name.asUnresolvedName());
        }
        if (BLANK_PART.matcher(name.text()).find()) {
            return PropertyName.incomplete(ResolvedProperty.absent(label, "a placeholder in its name is blank"));
        }
        PropertyName resolved = parse(name, template);
        boolean shown = !name.secrecy().hasSecretPlaceholder()
                && name.placeholderKeys().stream()
                        .map(key -> properties.own(PropertyName.ofPlaceholder(key)))
                        .allMatch(part -> part.isMissing() || part.secrecy().isShownWhole());
        return shown ? resolved : resolved.shownAs(label);
    }

    /** Whether the text is one placeholder, with or without a default, and nothing else. */
    public static boolean isSolePlaceholder(String text) {
        int depth = 0;
        for (int i = 1; text.startsWith("${") && i < text.length(); i++) {
            depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
            if (depth == 0) {
                return i == text.length() - 1;
            }
        }
        return false;
    }

    static String withoutDefaults(String template) {
        var label = new StringBuilder();
        int depth = 0;
        // The depth of the placeholder whose default is being skipped; 0 outside any default.
        int skipping = 0;
        for (int i = 0; i < template.length(); i++) {
            char character = template.charAt(i);
            if (character == '{') {
                depth++;
            } else if (character == ':' && skipping == 0) {
                skipping = depth;
            } else if (character == '}' && depth-- == skipping) {
                skipping = 0;
            }
            if (skipping == 0) {
                label.append(character);
            }
        }
        return label.toString();
    }

    private static PropertyName parse(ResolvedProperty name, String template) {
        try {
            // A value must not turn the name into a wildcard.
            if (template.contains("*") || !name.text().contains("*")) {
                return PropertyName.of(name.text());
            }
        } catch (InvalidConditionException quotingTheValue) {
            // The error below shows only what may be shown.
        }
        throw new InvalidConditionException(
                Texts.escape(name.name()) + " is " + name.words().describe() + ", which is not a property name",
                "Give that placeholder a value of letters, digits, dashes and dots.");
    }
}
