package com.example.recipes;

import dev.conditions.logic.ConditionalOnAny;
import dev.conditions.logic.When;
import dev.conditions.property.ConditionalOnFeature;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;

/** A profile and a property: both, or either. */
@Configuration(proxyBeanMethods = false)
class ProfileAndPropertyConfiguration {

    record Log(String name) {}

    @Bean
    @Profile("prod")
    @ConditionalOnFeature("app.audit")
    Log auditLog() {
        return new Log("audit");
    }

    @Bean
    @ConditionalOnAny({@When(profile = "dev"), @When(feature = @ConditionalOnFeature("app.trace"))})
    Log traceLog() {
        return new Log("trace");
    }
}
