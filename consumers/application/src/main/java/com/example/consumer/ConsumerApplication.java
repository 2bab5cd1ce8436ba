package com.example.consumer;

import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.springframework.aot.AotDetector;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Prints what it runs on, the beans that its conditions kept, and what its endpoint answers. */
@SpringBootApplication
public class ConsumerApplication {

    public static void main(String[] args) throws IOException {
        try (var context = SpringApplication.run(ConsumerApplication.class, args)) {
            System.out.println("Boot: " + SpringBootVersion.getVersion());
            System.out.println("Java: " + Runtime.version().feature());
            System.out.println("AOT: " + AotDetector.useGeneratedArtifacts());
            System.out.println("Beans: "
                    + String.join(" ", context.getBeansOfType(Marker.class).keySet()));
            String port = context.getEnvironment().getProperty("local.server.port");
            try (InputStream body = URI.create("http://127.0.0.1:" + port + "/actuator/wiring")
                    .toURL()
                    .openConnection(Proxy.NO_PROXY)
                    .getInputStream()) {
                System.out.println("Endpoint: " + new String(body.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
    }
}
