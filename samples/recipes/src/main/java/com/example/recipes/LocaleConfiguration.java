package com.example.recipes;

import dev.conditions.property.ConditionalOnPropertyValue;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** A bean for the locale that the JVM started in. */
@Configuration(proxyBeanMethods = false)
class LocaleConfiguration {

    record Paper(String size) {}

    @Bean
    @ConditionalOnPropertyValue(
            name = "user.country",
            anyOf = {"US", "CA"})
    Paper letterPaper() {
        return new Paper("Letter");
    }

    @Bean
    @ConditionalOnPropertyValue(
            name = "user.country",
            noneOf = {"US", "CA"})
    Paper a4Paper() {
        return new Paper("A4");
    }
}
