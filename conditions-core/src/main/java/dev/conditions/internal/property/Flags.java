package dev.conditions.internal.property;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The words that Spring binds to a boolean. */
public final class Flags {

    public static final String WORDS = "true, on, yes or 1, or false, off, no or 0";

    private Flags() {}

    /** Null for any other word. */
    public static @Nullable Boolean parse(ResolvedProperty value) {
        return parse(value.text());
    }

    public static @Nullable Boolean parse(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes", "1" -> true;
            case "false", "off", "no", "0" -> false;
            default -> null;
        };
    }

    public static boolean require(ResolvedProperty value) {
        Boolean flag = parse(value);
        if (flag == null) {
            throw value.words().invalid(WORDS);
        }
        return flag;
    }
}
