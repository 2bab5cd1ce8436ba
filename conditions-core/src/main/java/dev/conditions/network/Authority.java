package dev.conditions.network;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the part of a URL that lists hosts. {@code java.net.URI} refuses lists, underscores and raw passwords. */
final class Authority {

    /** The first parameter, from which on an {@code @} no longer ends the credentials. */
    static final Pattern PARAMETER = Pattern.compile("[?;(]\\s*+[\\w.-]++\\s*+=");

    private static final Pattern HOST_KEY = Pattern.compile("(?i)[(,]\\s*+host\\s*+=([^(),]*+)");

    private static final Pattern PORT_KEY = Pattern.compile("(?i)[(,]\\s*+port\\s*+=([^(),]*+)");

    private Authority() {}

    /** A raw password may hold {@code @} and {@code /}, so the credentials run to the last {@code @} before the parameters. */
    static String afterCredentials(String text, Pattern parameter) {
        Matcher first = parameter.matcher(text);
        return text.substring(text.lastIndexOf('@', first.find() ? first.start() : text.length()) + 1);
    }

    /** The comma-separated entries with which the text begins. Delimiters in parentheses belong to their entry. */
    static List<String> entries(String text) {
        List<String> entries = new ArrayList<>();
        int start = 0;
        int end = 0;
        for (int depth = 0; end < text.length() && (depth > 0 || "/?#;".indexOf(text.charAt(end)) < 0); end++) {
            char character = text.charAt(end);
            if (character == '(') {
                depth++;
            } else if (character == ')') {
                depth--;
            } else if (character == ',' && depth == 0) {
                entries.add(text.substring(start, end).strip());
                start = end + 1;
            }
        }
        entries.add(text.substring(start, end).strip());
        entries.removeIf(String::isEmpty);
        return entries;
    }

    /** The endpoints with which the text begins; at least one. */
    static List<Endpoint> endpoints(String text, int defaultPort) {
        List<String> entries = entries(text);
        if (entries.isEmpty()) {
            throw UnreadableTargetException.noHost();
        }
        return entries.stream().map(entry -> endpoint(entry, defaultPort)).toList();
    }

    /** Reads {@code host}, {@code host:port}, {@code [::1]:port}, or keys as in {@code (host=db)(port=3306)}. */
    static Endpoint endpoint(String entry, int defaultPort) {
        if (entry.contains("(")) {
            return Endpoint.of(valueOf(HOST_KEY, entry), valueOf(PORT_KEY, entry), defaultPort);
        }
        int colon = entry.indexOf(':', entry.indexOf(']') + 1);
        return colon < 0
                ? Endpoint.of(entry, "", defaultPort)
                : Endpoint.of(entry.substring(0, colon), entry.substring(colon + 1), defaultPort);
    }

    /** The key's first group in the text; empty if it is not there. */
    static String valueOf(Pattern key, String text) {
        Matcher matcher = key.matcher(text);
        return matcher.find() ? matcher.group(1).strip() : "";
    }
}
