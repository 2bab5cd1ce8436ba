package com.example.recipes;

import dev.conditions.logic.ConditionalOnNone;
import dev.conditions.logic.When;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;

/** Opening hours by profile; weekdays are the default. */
@Configuration(proxyBeanMethods = false)
class OpeningHoursConfiguration {

    record OpeningHours(int from, int until) {}

    @Bean
    @Profile("weekend | holiday")
    OpeningHours weekendHours() {
        return new OpeningHours(10, 14);
    }

    @Bean
    @ConditionalOnNone(@When(profile = {"weekend", "holiday"}))
    OpeningHours weekdayHours() {
        return new OpeningHours(8, 18);
    }
}
