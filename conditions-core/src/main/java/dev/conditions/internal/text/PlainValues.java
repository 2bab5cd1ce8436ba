package dev.conditions.internal.text;

import java.net.URL;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** Tells a value that is short and plain, like {@code smtp} or {@code 30s}, from one that may be a credential. */
public final class PlainValues {

    private static final int LONGEST = 40;
    private static final int MOST_WORDS = 5;
    private static final int SHORTEST_TOKEN = 10;
    private static final int MOST_CHANGES = 3;
    private static final int LONGEST_URL = 2000;
    private static final Pattern CHARACTERS = Pattern.compile("[^:@=;&?!*$^|~`<>{}\\\\]*+");

    /** A colon is plain in a time, an IPv6 address, and before the port of what is evidently a host. */
    private static final Pattern WITH_COLON = Pattern.compile(
            "\\d\\d?(?::\\d\\d){1,2}|[\\p{XDigit}:]*::[\\p{XDigit}:]*(?:/\\d{1,3})?|(?:localhost|[\\w-]++(?:\\.[\\w-]++){2,}):\\d{1,5}");

    /** A long run with a digit, a very long run, a long number, a licence's blocks, or a header's or a vendor's prefix. */
    private static final Pattern TOKEN = Pattern.compile("(?=\\p{Alpha}*+\\d)\\p{Alnum}{14}|\\p{Alpha}{20}|\\d{11}"
            + "|[A-Z\\d]{4,}+(?:[- ][A-Z\\d]{4,}+){2}|\\b\\p{Alnum}{4}(?:[- ]\\p{Alnum}{4}){3}\\b"
            + "|(?i:^\\s*(?:basic|bearer|token) +\\S)|\\b(?:sk|pk|rk|gh[pous]|xox[abp]|glpat)[-_]");

    /** Five to seven fields, of which one is open. */
    private static final Pattern CRON =
            Pattern.compile("(?=.*[*?])[\\d*/,-]++(?: ++(?:[A-Z]{3}|[\\d*?/,#LW-])++){4,6}");

    private static final Pattern URL =
            Pattern.compile("((?:[A-Za-z][\\w+.-]{0,19}:){1,4})//([^/?#;]*+)(.*+)", Pattern.DOTALL);
    private static final Pattern HOST = Pattern.compile("(?:[\\w.-]{1,100}+|\\[[\\p{XDigit}:]++])(?::\\d{1,5})?");
    private static final Pattern DATABASE = Pattern.compile("(?i)(?:jdbc|r2dbc):[a-z\\d]{1,12}:");
    private static final String MORE = "...";

    private PlainValues() {}

    /** The whole of a plain value, the scheme, hosts and ports of a URL, and null for anything else. */
    public static @Nullable String visiblePart(String value) {
        Matcher url = URL.matcher(value.strip());
        if (value.length() <= LONGEST_URL && url.matches()) {
            return url.group(1) + "//" + hostsOf(url.group(2), url.group(3));
        }
        Matcher database = DATABASE.matcher(value);
        if (database.lookingAt()) {
            return database.group() + MORE;
        }
        return isPlain(value) ? value : null;
    }

    /** A raw password may hold any delimiter, so an {@code @} further on leaves open where the hosts are. */
    private static String hostsOf(String authority, String rest) {
        String hosts = authority.substring(authority.lastIndexOf('@') + 1);
        if (rest.contains("@") || !Arrays.stream(hosts.split(",", -1)).allMatch(HOST.asMatchPredicate())) {
            return MORE;
        }
        return hosts + (rest.length() > 1 ? "/" + MORE : "");
    }

    private static boolean isPlain(String value) {
        if (value.length() > LONGEST) {
            return false;
        }
        return WITH_COLON.matcher(value.strip()).matches()
                || CRON.matcher(value).matches()
                || (CHARACTERS.matcher(value).matches()
                        && StringUtils.tokenizeToStringArray(value, " ").length <= MOST_WORDS
                        && !TOKEN.matcher(value).find()
                        && (value.length() < SHORTEST_TOKEN || changes(value) <= MOST_CHANGES));
    }

    /** Random text keeps changing between digits, small letters and capitals; words and versions do not. */
    private static int changes(String value) {
        int changes = 0;
        for (int i = 1; i < value.length(); i++) {
            char before = value.charAt(i - 1);
            char next = value.charAt(i);
            if (Character.isLetterOrDigit(before)
                    && Character.isLetterOrDigit(next)
                    && (Character.isDigit(before) != Character.isDigit(next)
                            || (Character.isLowerCase(before) && Character.isUpperCase(next)))) {
                // Capitals in a row after a small letter are rare in words, and common in Base64.
                boolean inARow = Character.isLowerCase(before) && Character.isUpperCase(next) && i + 1 < value.length();
                changes += inARow && Character.isUpperCase(value.charAt(i + 1)) ? 2 : 1;
            }
        }
        return changes;
    }
}
