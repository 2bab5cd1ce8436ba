package dev.conditions.network;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the part of a URL that lists hosts. {@code java.net.URI} refuses lists, underscores and raw passwords. */
final class Authority {

    /** The first parameter, from which on an {@code @} no longer ends the credentials. */
    static final Pattern PARAMETER = Pattern.compile("[?;(]\\s*+[\\w.-]++\\s*+=");

    private static final Pattern KEYS = Pattern.compile("(?i)\\s*+(?:address\\s*+=\\s*+)?+\\(");
    private static final Pattern HOST_KEY = Pattern.compile("(?i)[(,]\\s*+host\\s*+=([^(),]*+)");
    private static final Pattern PORT_KEY = Pattern.compile("(?i)[(,]\\s*+port\\s*+=([^(),]*+)");

    private Authority() {}

    /** A host and a port as written; either may be empty. */
    record Address(String host, String port) {

        /** Reads {@code host}, {@code host:port}, {@code [::1]:port}, or keys as in {@code (host=db)(port=3306)}. */
        static Address of(String entry) {
            if (KEYS.matcher(entry).lookingAt()) {
                return new Address(valueOf(HOST_KEY, entry), valueOf(PORT_KEY, entry));
            }
            int colon = entry.indexOf(':', entry.indexOf(']') + 1);
            return colon < 0
                    ? new Address(entry, "")
                    : new Address(entry.substring(0, colon), entry.substring(colon + 1));
        }

        /** Takes from the other what this one leaves out. */
        Address or(Address other) {
            return new Address(host.isEmpty() ? other.host : host, port.isEmpty() ? other.port : port);
        }

        Endpoint endpoint(int defaultPort) {
            return Endpoint.of(host, port, defaultPort);
        }
    }

    /** A raw password may hold {@code @} and {@code /}, so the credentials run to the last {@code @} before the parameters. */
    static String afterCredentials(String text, Pattern parameter) {
        Matcher first = parameter.matcher(text);
        return text.substring(text.lastIndexOf('@', first.find() ? first.start() : text.length()) + 1);
    }

    /** As {@link #split}, without the empty entries. */
    static List<String> entries(String text) {
        return split(text).stream().filter(entry -> !entry.isEmpty()).toList();
    }

    /** The comma-separated entries with which the text begins. Delimiters in parentheses belong to their entry. */
    static List<String> split(String text) {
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
        return entries;
    }

    /** The endpoints with which the text begins; at least one. */
    static List<Endpoint> endpoints(String text, int defaultPort) {
        List<String> entries = entries(text);
        if (entries.isEmpty()) {
            throw UnreadableTargetException.noHost();
        }
        return entries.stream()
                .map(entry -> Address.of(entry).endpoint(defaultPort))
                .toList();
    }

    /** The key's first group in the text; empty if it is not there. */
    static String valueOf(Pattern key, String text) {
        Matcher matcher = key.matcher(text);
        return matcher.find() ? matcher.group(1).strip() : "";
    }
}
