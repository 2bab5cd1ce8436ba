package dev.conditions.benchmarks;

import java.util.ArrayList;
import java.util.List;

/** The properties that the generated conditions read. */
final class Settings {

    static final String FILE = "application.properties";

    private Settings() {}

    static String key(int number) {
        return "app.module" + number + ".worker-count";
    }

    /** Every other line sets a condition's property; the rest are read by none. */
    static String text(int count) {
        List<String> lines = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            lines.add(number % 2 == 0 ? key(number) + "=0" : "other.module" + number + ".title=Module " + number);
        }
        lines.set(1, "spring.datasource.url=jdbc:postgresql://localhost/shop");
        return String.join("\n", lines);
    }
}
