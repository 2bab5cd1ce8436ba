package com.example.config;

import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.cloud.config.server.EnableConfigServer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;
import org.springframework.core.env.Environment;

/** A configuration server with the profile native, and otherwise a client that prints what it got. */
@SpringBootApplication
public class ConfigApplication {

    @Configuration
    @Profile("native")
    @EnableConfigServer
    static class Server {}

    public static void main(String[] args) {
        SpringApplication.run(ConfigApplication.class, args);
    }

    @Bean
    List<String> values(Environment environment) {
        List<String> values = List.of("a", "b", "c", "d", "e", "f", "g", "h", "i").stream()
                .map(key -> environment.getProperty("got." + key, "-"))
                .toList();
        System.out.println("Values: " + values);
        return values;
    }
}
