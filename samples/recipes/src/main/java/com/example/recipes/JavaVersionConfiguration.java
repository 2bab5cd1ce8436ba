package com.example.recipes;

import dev.conditions.logic.ConditionalOnAny;
import dev.conditions.logic.When;
import dev.conditions.system.ConditionalOnJavaVersion;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** One of two Java versions, and none between them. */
@Configuration(proxyBeanMethods = false)
class JavaVersionConfiguration {

    record Certificate(String text) {}

    @Bean
    @ConditionalOnAny({
        @When(javaVersion = @ConditionalOnJavaVersion(atLeast = "17", below = "18")),
        @When(javaVersion = @ConditionalOnJavaVersion(atLeast = "21", below = "22"))
    })
    Certificate certificate() {
        return new Certificate("Certified for Java 17 and 21");
    }
}
