package com.example.faulty;

import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnPropertyRange;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Profile;

@Profile("prod")
class Faulty {

    @Bean
    @ConditionalOnPropertyRange(name = "server.port", above = "10", below = "5")
    Object emptyRange() {
        return "x";
    }

    @ConditionalOnFeature("spring.main.lazy-initialization")
    void noBean() {}
}
