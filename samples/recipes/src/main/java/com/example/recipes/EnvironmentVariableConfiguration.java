package com.example.recipes;

import dev.conditions.property.ConditionalOnPropertyExist;
import java.net.URI;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** A bean that needs an environment variable. */
@Configuration(proxyBeanMethods = false)
class EnvironmentVariableConfiguration {

    record Webhook(URI target) {}

    @Bean
    @ConditionalOnPropertyExist("WEBHOOK_URL")
    Webhook webhook(@Value("${WEBHOOK_URL}") URI target) {
        return new Webhook(target);
    }
}
