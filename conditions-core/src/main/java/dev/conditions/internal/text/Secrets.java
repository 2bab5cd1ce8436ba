package dev.conditions.internal.text;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the keys that look secret, and the credentials in a text that is not a property's value. */
public final class Secrets {

    public static final String MASK = "******";

    private static final List<String> SECRET_ANYWHERE = Texts.words("password passwd passphrase passcode secret token "
            + "credential apikey privatekey accesskey signature webhook vcap jaas");

    /** Too short to look for inside other words: "bypass", "design", "keycloak". */
    private static final Set<String> SECRET_WORDS =
            Set.of("pass", "pw", "pin", "salt", "sig", "pem", "dsn", "creds", "bearer");

    private static final List<String> SECRET_ENDINGS = List.of("key", "keys", "pwd");

    /** A header or parameter when they end a name, but a mere topic in {@code app.auth.mode}. */
    private static final Set<String> SECRET_LAST_WORDS =
            Set.of("auth", "authorization", "cookie", "jwt", "licence", "license");

    private static final Pattern PARAMETER = Pattern.compile("(?<![\\w.-])([\\w.-]++)(?:\\s*+=|\"\\s*+:)");
    private static final Pattern SCHEME_OR_ORACLE = Pattern.compile("://|(?i:oracle:(?:thin|oci8?):)");

    private static final Pattern WORD = Pattern.compile("\\S+");

    private Secrets() {}

    /** Whether a property's or a parameter's name, in any spelling, suggests a secret value. */
    public static boolean isSecretKey(String key) {
        var joined = new StringBuilder(key.length());
        String word = "";
        int start = 0;
        for (int i = 0; i <= key.length(); i++) {
            boolean letter = i < key.length() && Character.isLetter(key.charAt(i));
            if ((!letter || startsHump(key, i)) && joined.length() > start) {
                word = joined.substring(start);
                start = joined.length();
                if (isSecretWord(word)) {
                    return true;
                }
            }
            if (letter) {
                joined.append(Character.toLowerCase(key.charAt(i)));
            }
        }
        String letters = joined.toString();
        for (String part : SECRET_ANYWHERE) {
            if (letters.contains(part)) {
                return true;
            }
        }
        return SECRET_LAST_WORDS.contains(word);
    }

    private static boolean startsHump(String key, int index) {
        return index > 0 && Character.isUpperCase(key.charAt(index)) && Character.isLowerCase(key.charAt(index - 1));
    }

    private static boolean isSecretWord(String word) {
        for (String ending : SECRET_ENDINGS) {
            if (word.endsWith(ending)) {
                return true;
            }
        }
        return SECRET_WORDS.contains(word);
    }

    /**
     * Masks the user and password of a URL or connection string. A password may hold any delimiter, so the mask runs to
     * the last {@code @}, and from the first secret parameter to the end.
     */
    public static String withoutCredentials(String value) {
        int parameter = startOfSecretParameter(value);
        int at = value.lastIndexOf('@');
        int user = at < 0 ? -1 : startOfUser(value, at);
        if (user < 0 || (parameter >= 0 && parameter <= user)) {
            return parameter < 0 ? value : value.substring(0, parameter) + MASK;
        }
        String upToUser = value.substring(0, user) + MASK;
        if (parameter < 0) {
            return upToUser + value.substring(at);
        }
        return parameter <= at ? upToUser : upToUser + value.substring(at, parameter) + MASK;
    }

    /** Masks the URLs and secret parameters in a sentence that somebody else has worded. */
    public static String scrub(String sentence) {
        if (sentence.indexOf('@') < 0 && !mayHaveParameter(sentence)) {
            return sentence;
        }
        return WORD.matcher(sentence).replaceAll(word -> Matcher.quoteReplacement(withoutCredentials(word.group())));
    }

    private static boolean mayHaveParameter(String text) {
        return text.indexOf('=') >= 0 || text.indexOf('"') >= 0;
    }

    private static int startOfSecretParameter(String value) {
        if (!mayHaveParameter(value)) {
            return -1;
        }
        Matcher parameter = PARAMETER.matcher(value);
        while (parameter.find()) {
            String name = parameter.group(1);
            if (isSecretKey(name) || name.equalsIgnoreCase("user") || name.equalsIgnoreCase("username")) {
                return parameter.end();
            }
        }
        return -1;
    }

    private static int startOfUser(String value, int at) {
        Matcher scheme = SCHEME_OR_ORACLE.matcher(value).region(0, at);
        if (scheme.find() && scheme.start() < value.indexOf('@')) {
            return scheme.end() < at ? scheme.end() : -1;
        }
        // Without a scheme, only a delimiter before the @ tells credentials from a mail address.
        return value.lastIndexOf(':', at) >= 0 || value.lastIndexOf('/', at) >= 0 ? 0 : -1;
    }
}
