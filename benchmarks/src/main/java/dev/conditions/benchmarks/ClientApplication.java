package dev.conditions.benchmarks;

import java.util.HashMap;
import java.util.Map;

/**
 * The web application with clients of PostgreSQL, Kafka and Redis. If it {@code needsServers}, it asks each while its beans
 * are made, on closed loopback ports; if not, it has H2 and asks none, which is the least that a server could cost.
 */
record ClientApplication(boolean needsServers) implements Program {

    private static final WebApplication WEB = new WebApplication(0);

    private static final String CLIENTS = """
        package com.example.generated;
        import org.apache.kafka.clients.admin.NewTopic;
        import org.springframework.context.annotation.*;
        import org.springframework.data.redis.core.StringRedisTemplate;
        @Configuration(proxyBeanMethods = false) class Clients {
            @Bean NewTopic orders() { return new NewTopic("orders", 1, (short) 1); }
            @Bean Boolean warm(StringRedisTemplate redis) { return redis.hasKey("prices"); }
            @Bean Long stock(Items0 items) { return items.count(); }
        }
        """;

    private static final String SERVERS = """
        spring.datasource.url=jdbc:postgresql://127.0.0.1:9/shop
        spring.jpa.hibernate.ddl-auto=validate
        spring.kafka.bootstrap-servers=127.0.0.1:9
        spring.data.redis.url=redis://127.0.0.1:9
        """;

    @Override
    public String name() {
        return "clients-" + needsServers;
    }

    @Override
    public int size() {
        return WEB.size();
    }

    @Override
    public Map<String, String> files() {
        Map<String, String> files = new HashMap<>(WEB.files());
        if (needsServers) {
            files.put("Clients.java", CLIENTS);
            files.merge(Settings.FILE, SERVERS, String::concat);
        }
        return files;
    }

    @Override
    public String libraries() {
        return Program.listedIn("clients-classpath");
    }
}
