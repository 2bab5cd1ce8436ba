package com.example.consumer;

import org.springframework.aot.AotDetector;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Prints what it runs on, and the beans that its conditions kept. */
@SpringBootApplication
public class ConsumerApplication {

    public static void main(String[] args) {
        try (var context = SpringApplication.run(ConsumerApplication.class, args)) {
            System.out.println("Boot: " + SpringBootVersion.getVersion());
            System.out.println("Java: " + Runtime.version().feature());
            System.out.println("AOT: " + AotDetector.useGeneratedArtifacts());
            System.out.println("Beans: "
                    + String.join(" ", context.getBeansOfType(Marker.class).keySet()));
        }
    }
}
