package com.example.recipes;

import dev.conditions.property.ConditionalOnPropertyValue;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** A bean for one department, and another for the rest. */
@Configuration(proxyBeanMethods = false)
class DepartmentConfiguration {

    record Retention(int years) {}

    @Bean
    @ConditionalOnPropertyValue(name = "app.department", anyOf = "finance")
    Retention financeRetention() {
        return new Retention(10);
    }

    @Bean
    @ConditionalOnPropertyValue(name = "app.department", noneOf = "finance")
    Retention standardRetention() {
        return new Retention(2);
    }
}
