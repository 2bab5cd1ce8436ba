package dev.conditions.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A generated application with so many conditional {@code @Bean} methods and so many properties. */
record BeanMethods(Subject subject, int methods, int properties) implements Program {

    private static final int METHODS_PER_CLASS = 100;

    private static final String HEADER = """
            package com.example.generated;
            import dev.conditions.bean.*;
            import dev.conditions.benchmarks.competitors.*;
            import dev.conditions.database.*;
            import dev.conditions.logic.*;
            import dev.conditions.network.*;
            import dev.conditions.property.*;
            import dev.conditions.system.*;
            import org.springframework.boot.autoconfigure.condition.*;
            import org.springframework.context.annotation.*;
            """;

    /** Outside the scanned package, so that reading its class files is not held against it twice. */
    private static final String EITHER = """
            package nested;
            import org.springframework.boot.autoconfigure.condition.*;
            public class Either<number> extends AnyNestedCondition {
                Either<number>() { super(ConfigurationPhase.REGISTER_BEAN); }
                @ConditionalOnProperty(name = `<key>`, havingValue = `1`) static class First {}
                @ConditionalOnProperty(name = `<next key>`, havingValue = `1`) static class Second {}
            }
            """;

    @Override
    public String name() {
        return subject.name() + "-" + methods + "-" + properties;
    }

    @Override
    public int size() {
        return methods;
    }

    List<String> configurationClasses() {
        return IntStream.range(0, methods / METHODS_PER_CLASS)
                .mapToObj(index -> PACKAGE + ".Beans" + index)
                .toList();
    }

    @Override
    public Map<String, String> files() {
        Map<String, String> files = new HashMap<>();
        files.put("Application.java", Launch.APPLICATION);
        files.put("Service.java", HEADER + "public class Service {}");
        if (properties > 0) {
            files.put(Settings.FILE, Settings.text(properties));
        }
        for (int index = 0; index < methods / METHODS_PER_CLASS; index++) {
            files.put("Beans" + index + ".java", configuration(index));
        }
        for (int number = 0; subject == Subject.ANY_NESTED && number < methods; number++) {
            files.put("Either" + number + ".java", Subject.fill(EITHER, number));
        }
        return files;
    }

    private String configuration(int index) {
        var beans = new StringBuilder();
        for (int number = index * METHODS_PER_CLASS; number < (index + 1) * METHODS_PER_CLASS; number++) {
            beans.append("@Bean %s Service bean%d() { return new Service(); }\n"
                    .formatted(subject.annotation(number), number));
        }
        return HEADER + "@Configuration(proxyBeanMethods = false) class Beans" + index + " {\n" + beans + "}\n";
    }
}
