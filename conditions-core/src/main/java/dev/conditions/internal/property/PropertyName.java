package dev.conditions.internal.property;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;

/** A property's name as somebody wrote it, and the canonical form by which Boot knows it. */
public final class PropertyName {

    enum Style {
        RELAXED,
        /** Written as an environment variable, so {@code CI_JOB} is another variable and no key below {@code CI}. */
        VARIABLE,
        EXACT
    }

    private static final Pattern VARIABLE = Pattern.compile("_*+[A-Z][A-Z0-9_]*+");
    private static final char ASCII_END = 0x80;

    private final String written;

    /** Null for a plain name until it is asked for, which most look-ups never do. */
    private @Nullable ConfigurationPropertyName canonical;

    /** The spelling that a source is asked for first. */
    final String preferredKey;

    final Style style;
    final int hash;
    final @Nullable Wildcard wildcard;

    /** How messages name it. It differs from what was looked up only where that was made of a hidden value. */
    private final String label;

    /** Says why the property is missing, if a placeholder in its name has no value. */
    final @Nullable ResolvedProperty missing;

    private PropertyName(String written, @Nullable ConfigurationPropertyName canonical, Style style) {
        this(written, canonical, style, null, written, null);
    }

    private PropertyName(
            String written,
            @Nullable ConfigurationPropertyName canonical,
            Style style,
            @Nullable Wildcard wildcard,
            String label,
            @Nullable ResolvedProperty missing) {
        this.label = label;
        this.missing = missing;
        this.wildcard = wildcard;
        this.written = written;
        this.canonical = canonical;
        this.preferredKey = style == Style.RELAXED && canonical != null ? canonical.toString() : written;
        this.style = style;
        this.hash = KeyIndex.hash(written);
    }

    /** A name that any relaxed spelling sets. */
    public static PropertyName of(String name) {
        if (isPlain(name)) {
            return new PropertyName(name, null, Style.RELAXED);
        }
        if (name.indexOf('*') >= 0) {
            return new PropertyName(
                    name, ConfigurationPropertyName.EMPTY, Style.EXACT, Wildcard.parse(name), name, null);
        }
        if (name.indexOf('.') < 0 && VARIABLE.matcher(name).matches()) {
            return new PropertyName(name, ConfigurationPropertyName.adapt(dashed(name), '.'), Style.VARIABLE);
        }
        ConfigurationPropertyName canonical = canonicalOf(dashed(name));
        if (canonical == null) {
            throw new InvalidConditionException(
                    Texts.quote(name) + " is not a property name",
                    "Write a name such as app.api-key, app.apiKey or DATABASE_URL, without a value.");
        }
        return new PropertyName(name, canonical, Style.RELAXED);
    }

    public static String join(String prefix, String name) {
        boolean joined = prefix.isEmpty() || prefix.endsWith(".") || name.startsWith("[");
        return prefix.isEmpty() ? name : prefix + (joined ? "" : ".") + name;
    }

    /** The name of a property that cannot be looked up, and so has this missing value. */
    static PropertyName incomplete(ResolvedProperty missing) {
        return new PropertyName(
                missing.name(), ConfigurationPropertyName.EMPTY, Style.EXACT, null, missing.name(), missing);
    }

    /** This name under another label, which has the wildcard if this name has one. */
    PropertyName shownAs(String other) {
        return new PropertyName(
                written, canonical, style, wildcard != null ? wildcard.shownAs(other) : null, other, null);
    }

    /** For a key that somebody else's condition reads: relaxed if it is a proper name, and otherwise exact. */
    public static PropertyName lenient(String key) {
        try {
            return key.indexOf('*') < 0 ? of(key) : exact(key);
        } catch (InvalidConditionException improper) {
            return exact(key);
        }
    }

    /** A name that only this very spelling sets. */
    public static PropertyName exact(String name) {
        return new PropertyName(name, ConfigurationPropertyName.adapt(name, '.'), Style.EXACT);
    }

    /** A placeholder's key, which is relaxed only if it is written in the canonical form. */
    static PropertyName ofPlaceholder(String key) {
        ConfigurationPropertyName canonical = canonicalOf(key);
        return canonical != null ? new PropertyName(key, canonical, Style.RELAXED) : exact(key);
    }

    /** Whether the name is in the canonical form already, and has no index. */
    private static boolean isPlain(String name) {
        boolean inSegment = false;
        for (int i = 0; i < name.length(); i++) {
            char character = name.charAt(i);
            boolean letterOrDigit = (character >= 'a' && character <= 'z') || (character >= '0' && character <= '9');
            if (!letterOrDigit && !(inSegment && (character == '-' || character == '.'))) {
                return false;
            }
            inSegment = character != '.';
        }
        return inSegment;
    }

    /** Boot would drop a segment without a letter or digit, and so take {@code app.*} for {@code app}. */
    private static @Nullable ConfigurationPropertyName canonicalOf(String name) {
        boolean inBrackets = false;
        boolean emptySegment = true;
        for (int i = 0; i < name.length(); i++) {
            char character = name.charAt(i);
            inBrackets = character == '[' || (inBrackets && character != ']');
            if (character == '.' && !inBrackets) {
                if (emptySegment) {
                    return null;
                }
                emptySegment = true;
            } else if (inBrackets || (character < ASCII_END && Character.isLetterOrDigit(character))) {
                emptySegment = false;
            }
        }
        return emptySegment ? null : ConfigurationPropertyName.ofIfValid(name);
    }

    /** The dashes matter: they are where {@code APP_API_KEY} may have an underscore. */
    private static String dashed(String name) {
        var dashed = new StringBuilder(name.length() + 4);
        boolean inBrackets = false;
        for (int i = 0; i < name.length(); i++) {
            char character = name.charAt(i);
            inBrackets = character == '[' || (inBrackets && character != ']');
            if (inBrackets) {
                dashed.append(character);
                continue;
            }
            if (i > 0 && Character.isUpperCase(character) && endsWord(name.charAt(i - 1))) {
                dashed.append('-');
            }
            dashed.append(character == '_' ? '-' : Character.toLowerCase(character));
        }
        return name.contentEquals(dashed) ? name : dashed.toString();
    }

    private static boolean endsWord(char character) {
        return Character.isLowerCase(character) || Character.isDigit(character);
    }

    public ConfigurationPropertyName canonical() {
        ConfigurationPropertyName known = canonical;
        if (known == null) {
            known = ConfigurationPropertyName.of(written);
            canonical = known;
        }
        return known;
    }

    public boolean isSecret() {
        return Secrets.isSecretKey(written);
    }

    public boolean hasWildcard() {
        return wildcard != null;
    }

    /** The name as it is looked up. A message uses {@link #toString}. */
    public String written() {
        return written;
    }

    @Override
    public String toString() {
        return label;
    }
}
