package dev.conditions.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.springframework.util.FileSystemUtils;

/** A generated application with so many conditional {@code @Bean} methods and so many properties. */
record Program(Subject subject, int methods, int properties) {

    static final String PACKAGE = "generated";

    private static final int METHODS_PER_CLASS = 100;

    private static final String HEADER = """
            package generated;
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

    /** Given an argument, it needs a bean that is missing. */
    private static final String APPLICATION = """
            package launcher;
            import java.lang.management.ManagementFactory;
            import org.springframework.boot.SpringApplication;
            import org.springframework.boot.autoconfigure.SpringBootApplication;
            @SpringBootApplication(scanBasePackages = "generated", proxyBeanMethods = false)
            public class Application {
                record Client(generated.Service service) {}
                public static void main(String[] args) {
                    try {
                        SpringApplication.run(args.length == 0
                                ? new Class<?>[] {Application.class}
                                : new Class<?>[] {Application.class, Client.class}, args);
                    } finally {
                        System.out.println(
                                "Classes: " + ManagementFactory.getClassLoadingMXBean().getTotalLoadedClassCount());
                    }
                }
            }
            """;

    Path directory() {
        return Path.of("target", "programs", subject.name() + "-" + methods + "-" + properties)
                .toAbsolutePath();
    }

    List<String> configurationClasses() {
        return IntStream.range(0, methods / METHODS_PER_CLASS)
                .mapToObj(index -> PACKAGE + ".Beans" + index)
                .toList();
    }

    /** Does nothing if an earlier run has compiled the same sources. */
    void compile() throws IOException {
        Map<String, String> files = files();
        Path directory = directory();
        Path stamp = directory.resolve("compiled-" + files.hashCode());
        if (Files.exists(stamp)) {
            return;
        }
        FileSystemUtils.deleteRecursively(directory);
        Files.createDirectories(directory);
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", directory.toString()));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = Files.writeString(directory.resolve(file.getKey()), file.getValue());
            if (file.getKey().endsWith(".java")) {
                arguments.add(path.toString());
            }
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("The sources in " + directory + " do not compile");
        }
        Files.createFile(stamp);
    }

    private Map<String, String> files() {
        Map<String, String> files = new HashMap<>();
        files.put("Application.java", APPLICATION);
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
