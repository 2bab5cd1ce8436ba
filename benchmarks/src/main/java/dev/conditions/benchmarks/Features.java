package dev.conditions.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** So many features, named by words. Each has a condition on a key that is not set, and a setting beside it or a typo of it. */
record Features(int size, boolean misspelt) implements Program {

    @Override
    public String name() {
        return (misspelt ? "typos-" : "features-") + size;
    }

    @Override
    public Map<String, String> files() {
        var random = new Random(1);
        List<String> words = Stream.generate(() -> random.ints(9, 'a', 'z' + 1)
                        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                        .toString())
                .limit(size)
                .toList();
        Map<String, String> files = new HashMap<>();
        files.put(
                "Scan.java",
                "package launcher; @org.springframework.context.annotation.ComponentScan(\"com.example.generated\") public class Scan {}");
        for (String word : words) {
            files.put("Feature" + word + ".java", """
                package com.example.generated;
                @org.springframework.stereotype.Component
                @org.springframework.boot.autoconfigure.condition.ConditionalOnProperty("feature.#.enabled")
                class Feature# {}
                """.replace("#", word));
        }
        files.put(
                Settings.FILE,
                String.join(
                        "\n",
                        words.stream()
                                .map(word -> "feature." + word + (misspelt ? ".enabeld=true" : ".timeout=5s"))
                                .toList()));
        return files;
    }
}
