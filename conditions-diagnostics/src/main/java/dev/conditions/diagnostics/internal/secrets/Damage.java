package dev.conditions.diagnostics.internal.secrets;

import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Disclosure;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The marks that a value gets on its way to the application. None of these words shows the value. */
public enum Damage {
    REFERENCE(
            "\\A[^\\s$]*+(\\$\\([A-Z][A-Z\\d_]++\\))\\S*+\\z",
            "still holds %s",
            "Kubernetes expands only a variable above this one in env. Move it there, or write ${NAME} for Spring"),
    BUILD_MARKER(
            "(?<![\\w@.])(@[a-z]\\w*+(?:[.-]\\w++)++@|\\A@[a-z]\\w{2,}+@\\z)(?!\\w)",
            "still holds %s",
            "Have the build filter this file, as Boot's parent POM does, or set the value"),
    EXPONENT(
            "\\A-?\\d(?:\\.\\d++)?e\\+(?:0[6-9]|1\\d)\\z",
            "is a number with an exponent",
            "Put the number in quotes in Helm's values, which writes a large one like that"),
    LINE_BREAK(
            "\\A.++(?:\\r\\n?|\\n)\\z",
            "ends in a line break",
            "Make a Secret with printf or echo -n, and save an env file without CR"),
    QUOTES(
            "\\A([\"'])[^\"']++\\1\\z",
            "stands in quotes",
            "Remove the quotes: a properties file, --env-file and a list in Compose keep them");

    private final Pattern mark;
    private final String flaw;
    /** Where the mark comes from, and how to avoid it. */
    public final String advice;

    Damage(String mark, String flaw, String advice) {
        this.mark = Pattern.compile(mark);
        this.flaw = flaw;
        this.advice = advice;
    }

    /** Null for a text without a mark. */
    public static @Nullable Damage in(String text) {
        for (Damage damage : values()) {
            if (text.length() < 10_000
                    && damage.mayBeIn(text)
                    && damage.mark.matcher(text).find()) {
                return damage;
            }
        }
        return null;
    }

    private boolean mayBeIn(String text) {
        return switch (this) {
            case REFERENCE -> text.contains("$(");
            case BUILD_MARKER -> text.contains("@");
            case EXPONENT -> text.contains("e+");
            case LINE_BREAK -> text.endsWith("\n") || text.endsWith("\r");
            case QUOTES -> text.endsWith("'") || text.endsWith("\"");
        };
    }

    /** Completes "it ...". Within a secret, what looks like a name may be a piece of it. */
    public String describe(ResolvedProperty value) {
        Matcher found = mark.matcher(value.untrimmed());
        if (!flaw.contains("%s") || !found.find()) {
            return flaw;
        }
        boolean shown = !value.secrecy().isHidden(Disclosure.BY_RULE)
                || (this == REFERENCE && found.group(1).equals(value.text()));
        return flaw.formatted(shown ? found.group(1) : "a name that was not replaced");
    }

    /** Continues a sentence about a failure's value, or is empty. A bean, unlike a condition, gets the value untrimmed. */
    public static String flawOf(ResolvedProperty value) {
        Damage damage = in(value.untrimmed());
        return damage != null
                ? ", and it " + damage.describe(value)
                : value.words().misreading();
    }
}
