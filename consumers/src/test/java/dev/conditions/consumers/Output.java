package dev.conditions.consumers;

import java.util.List;
import java.util.regex.Pattern;

/** What one run of the application printed. */
record Output(String text) {

    /** Part of every secret in the application's configuration. */
    static final String SECRET = "planted-secret";

    private static final Pattern LOG_ENTRY = Pattern.compile("(?m)^(?=\\[(?:INFO|WARN|ERROR)] |Boot: )");

    String value(String label) {
        return text.lines()
                .filter(line -> line.startsWith(label + ": "))
                .map(line -> line.substring(label.length() + 2))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No line for " + label + " in:\n" + text));
    }

    List<String> beans() {
        return List.of(value("Beans").split(" "));
    }

    /** The library's warnings, each with all its lines. */
    List<String> warnings() {
        return LOG_ENTRY
                .splitAsStream(text)
                .filter(entry -> entry.startsWith("[WARN] dev.conditions"))
                .toList();
    }
}
