package com.example.userstore;

import dev.conditions.property.ConditionalOnPropertyExist;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Adds a {@link Notifier} only when it has a key to work with. */
@Configuration(proxyBeanMethods = false)
class NotifierConfiguration {

    @Bean
    @ConditionalOnPropertyExist("app.api-key")
    Notifier notifier(@Value("${app.api-key}") String apiKey) {
        return new Notifier(apiKey);
    }
}
