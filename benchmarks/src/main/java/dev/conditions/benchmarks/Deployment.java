package dev.conditions.benchmarks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * So many settings, and half as many again in a pod's variables. Half of the settings are bound to a class, and a
 * quarter each are read by a placeholder and by nothing.
 */
record Deployment(int size) implements Program {

    static final String PROPERTIES_CLASS = """
            package com.example.generated;
            import java.util.Map;
            import org.springframework.boot.context.properties.*;
            @org.springframework.context.annotation.Configuration(proxyBeanMethods = false)
            @EnableConfigurationProperties(Partners.Directory.class) class Partners {
                record Partner(String address, int retryCount) {}
                @ConfigurationProperties("directory") record Directory(Map<String, Partner> partners) {}
            }
            """;

    private static final List<String> SETTINGS = List.of(
            "directory.partners.p#.address=${hosts.h#}",
            "directory.partners.p#.retry-count=3",
            "hosts.h#=host#.invalid",
            "directory.archive#.title=Archive");

    private static final List<String> VARIABLES = List.of(
            "STORE#_PORT=tcp://127.0.0.1:80",
            "STORE#_PORT_80_TCP_ADDR=127.0.0.1",
            "STORE#_SERVICE_HOST=127.0.0.1",
            "STORE#_SERVICE_PORT=80",
            "TOOL#_HOME=/opt",
            "SERVER_NOTE#=none");

    @Override
    public String name() {
        return "deployment-" + size;
    }

    @Override
    public Map<String, String> files() {
        return Map.of(
                "Scan.java",
                "package launcher; @org.springframework.context.annotation.ComponentScan(\"com.example.generated\") public class Scan {}",
                "Partners.java",
                PROPERTIES_CLASS,
                Settings.FILE,
                String.join("\n", lines(SETTINGS, size)));
    }

    @Override
    public Map<String, String> variables() {
        return lines(VARIABLES, size * 3 / 2).stream()
                .map(line -> line.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
    }

    private static List<String> lines(List<String> patterns, int count) {
        return IntStream.range(0, count)
                .mapToObj(line -> patterns.get(line % patterns.size()).replace("#", "" + line / patterns.size()))
                .toList();
    }

    /** The web application, which has half of the settings already, in such a pod. */
    record OfWebApplication(Deployment deployment) implements Program {

        private static final WebApplication WEB = new WebApplication(0);

        @Override
        public String name() {
            return "web-" + deployment.name();
        }

        @Override
        public int size() {
            return deployment.size();
        }

        @Override
        public Map<String, String> files() {
            Map<String, String> files = new HashMap<>(WEB.files());
            files.put("Partners.java", PROPERTIES_CLASS);
            files.merge(Settings.FILE, String.join("\n", lines(SETTINGS, size() / 2)), String::concat);
            return files;
        }

        @Override
        public Map<String, String> variables() {
            return deployment.variables();
        }

        @Override
        public String libraries() {
            return WEB.libraries();
        }
    }
}
