package dev.conditions.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** So many scanned components and as many properties. Of each two for an interface one is kept, and injects another. */
record Components(int size) implements Program {

    private static final List<String> KEPT = List.of(
            "@ConditionalOnProperty(name = `<key>`, havingValue = `0`, matchIfMissing = true)",
            "@ConditionalOnPropertyValue(name = `<key>`, anyOf = `0`, defaultValue = `0`)");

    private static final List<String> SKIPPED = List.of(
            "@ConditionalOnPropertyValue(name = `<key>`, anyOf = `1`)",
            "@ConditionalOnMissingBean(Service<number>.class)",
            "@Profile(`other<number>`)");

    private static final String PAIR = """
            package com.example.generated;
            import dev.conditions.property.*;
            import org.springframework.boot.autoconfigure.condition.*;
            import org.springframework.context.annotation.*;
            import org.springframework.stereotype.*;
            interface Service<number> {}
            @Component %s class Kept<number> implements Service<number> { Kept<number>(%s) {} }
            @Component %s class Skipped<number> implements Service<number> {}
            """;

    @Override
    public String name() {
        return "components-" + size;
    }

    @Override
    public Map<String, String> files() {
        Map<String, String> files = new HashMap<>();
        files.put(
                "Scan.java",
                "package launcher; @org.springframework.context.annotation.ComponentScan(\"com.example.generated\") public class Scan {}");
        files.put(Settings.FILE, Settings.text(size));
        for (int number = 0; number < size / 2; number++) {
            String pair = PAIR.formatted(
                    KEPT.get(number % KEPT.size()),
                    number > 0 ? "Service" + number / 2 + " parent" : "",
                    SKIPPED.get(number % SKIPPED.size()));
            files.put("Pair" + number + ".java", Subject.fill(pair, number));
        }
        return files;
    }
}
