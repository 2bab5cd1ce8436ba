package dev.conditions.benchmarks;

import java.util.HashMap;
import java.util.Map;

/** Each of its beans refuses a setting of its own, and is held by another. */
record FailingBeans(int size) implements Program {

    private static final String PART = """
        package com.example.generated;
        import org.springframework.beans.factory.annotation.Value;
        import org.springframework.stereotype.Component;
        @Component class Part%1$d { Part%1$d(@Value("${zones.z%1$d}") String zone) { java.time.ZoneId.of(zone); } }
        @Component class Holder%1$d { Holder%1$d(Part%1$d part) {} }
        """;

    @Override
    public String name() {
        return "failing-" + size;
    }

    @Override
    public Map<String, String> files() {
        Map<String, String> files = new HashMap<>();
        files.put("Application.java", Launch.APPLICATION);
        files.put("Service.java", "package com.example.generated; public interface Service {}");
        var settings = new StringBuilder();
        for (int number = 0; number < size; number++) {
            files.put("Part" + number + ".java", PART.formatted(number));
            settings.append("zones.z%1$d=Mars/Crater%1$d\n".formatted(number));
        }
        files.put(Settings.FILE, settings.toString());
        return files;
    }
}
