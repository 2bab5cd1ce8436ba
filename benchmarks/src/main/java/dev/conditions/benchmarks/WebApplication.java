package dev.conditions.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.springframework.asm.ClassWriter;
import org.springframework.asm.Opcodes;

/**
 * A web application with security, JPA, Actuator and springdoc. Its class path is filled up to so many {@code jars} with
 * libraries of its own organisation, which are those that the failure analysis searches.
 */
record WebApplication(int jars) implements Program {

    private static final String ORGANISATION = "com/example/";
    private static final int ENTITIES = 10;
    private static final int CLASSES_PER_JAR = 200;

    private static final String ENTITY = """
            package com.example.generated;
            import jakarta.persistence.*;
            import java.util.List;
            import org.springframework.boot.autoconfigure.condition.*;
            import org.springframework.context.annotation.Profile;
            import org.springframework.stereotype.Component;
            import org.springframework.web.bind.annotation.*;
            @Entity class Item<number> { @Id @GeneratedValue Long id; String name; }
            interface Items<number> extends org.springframework.data.jpa.repository.JpaRepository<Item<number>, Long> {
                List<Item<number>> findByName(String name);
            }
            interface Pricing<number> {}
            @Component @ConditionalOnProperty(name = `<key>`, havingValue = `0`, matchIfMissing = true)
            class ListPricing<number> implements Pricing<number> {}
            @Component @ConditionalOnProperty(name = `<key>`, havingValue = `1`)
            class DynamicPricing<number> implements Pricing<number> {}
            @Component @Profile(`dev`) class Samples<number> {}
            @RestController class Catalogue<number> {
                private final Items<number> items;
                Catalogue<number>(Items<number> items, Pricing<number> pricing) { this.items = items; }
                @GetMapping(`/items<number>`) int count(@RequestParam String name) { return items.findByName(name).size(); }
            }
            """;

    private static final String PROPERTIES = """
            server.address=127.0.0.1
            server.port=0
            spring.profiles.active=prod
            spring.jpa.open-in-view=false
            """;

    @Override
    public String name() {
        return "web-" + jars;
    }

    @Override
    public int size() {
        return 3 * ENTITIES;
    }

    @Override
    public Map<String, String> files() {
        Map<String, String> files = new HashMap<>();
        files.put("Application.java", Launch.APPLICATION);
        files.put("Service.java", "package com.example.generated; public interface Service {}");
        files.put("Store.java", """
                package com.example.generated;
                @org.springframework.context.annotation.Configuration(proxyBeanMethods = false)
                @org.springframework.boot.autoconfigure.AutoConfigurationPackage class Store {}
                """);
        files.put(Settings.FILE, Settings.text(100).replaceFirst("jdbc:.*", "jdbc:h2:mem:shop") + "\n" + PROPERTIES);
        for (int number = 0; number < ENTITIES; number++) {
            files.put("Catalogue" + number + ".java", Subject.fill(ENTITY, number));
        }
        return files;
    }

    @Override
    public String libraries() {
        return Stream.concat(
                        Stream.of(Program.listedIn("web-classpath")),
                        fillers().stream().map(Path::toString))
                .collect(Collectors.joining(File.pathSeparator));
    }

    private List<Path> fillers() {
        return IntStream.range(Program.listedIn("web-classpath").split(File.pathSeparator, -1).length, jars)
                .mapToObj(number -> directory().resolveSibling("filler" + number + ".jar"))
                .toList();
    }

    @Override
    public void compile() throws IOException {
        Program.super.compile();
        for (Path filler : fillers()) {
            write(filler, ORGANISATION + filler.toFile().getName().replace(".jar", "/"));
        }
    }

    private static void write(Path file, String folder) throws IOException {
        try (var jar = new JarOutputStream(Files.newOutputStream(file))) {
            jar.putNextEntry(new JarEntry(ORGANISATION));
            jar.putNextEntry(new JarEntry(folder));
            for (int number = 0; number < CLASSES_PER_JAR; number++) {
                var type = new ClassWriter(0);
                type.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, folder + "Type" + number, null, "java/lang/Object", null);
                jar.putNextEntry(new JarEntry(folder + "Type" + number + ".class"));
                jar.write(type.toByteArray());
            }
        }
    }
}
