package com.example.bare;

import java.util.Collections;
import java.util.TreeSet;
import org.springframework.aot.AotDetector;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootVersion;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.GenericApplicationListener;

/** Knows nothing of the library. It fetches each of its beans, and prints their names. */
@SpringBootApplication
public class BareApplication {

    @Bean
    @ConditionalOnMissingBean(GenericApplicationListener.class)
    ApplicationListener<ContextRefreshedEvent> onlyListener() {
        return event -> {};
    }

    @Bean
    @ConditionalOnProperty("app.beta")
    String conditionAudit() {
        return "a name that the starter would use";
    }

    public static void main(String[] args) {
        try (var context = SpringApplication.run(BareApplication.class, args)) {
            var names = new TreeSet<String>();
            Collections.addAll(names, context.getBeanDefinitionNames());
            Collections.addAll(names, context.getBeanFactory().getSingletonNames());
            names.removeIf(name -> context.getBean(name).getClass().getName().startsWith("dev.conditions."));
            System.out.println("Boot: " + SpringBootVersion.getVersion());
            System.out.println("AOT: " + AotDetector.useGeneratedArtifacts());
            System.out.println("Beans: " + String.join(" ", names));
        }
    }
}
