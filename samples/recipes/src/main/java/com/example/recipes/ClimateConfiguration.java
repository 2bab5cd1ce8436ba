package com.example.recipes;

import dev.conditions.property.ConditionalOnPropertyRange;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Thresholds: which devices the configured temperature and humidity call for. */
@Configuration(proxyBeanMethods = false)
class ClimateConfiguration {

    record Device(String name) {}

    @Bean
    @ConditionalOnPropertyRange(name = "room.temperature", above = "30.5")
    Device cooler() {
        return new Device("cooler");
    }

    @Bean
    @ConditionalOnPropertyRange(name = "room.temperature", atLeast = "5", atMost = "30.5")
    @ConditionalOnPropertyRange(name = "room.humidity", atLeast = "70")
    Device dehumidifier() {
        return new Device("dehumidifier");
    }
}
