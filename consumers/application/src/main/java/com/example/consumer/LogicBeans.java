package com.example.consumer;

import dev.conditions.bean.ConditionalOnEventualBean;
import dev.conditions.logic.ConditionalOnAny;
import dev.conditions.logic.ConditionalOnNone;
import dev.conditions.logic.When;
import dev.conditions.property.ConditionalOnFeature;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Composite conditions, and beans that wait for others. */
@Configuration(proxyBeanMethods = false)
class LogicBeans {

    @Bean
    @ConditionalOnAny({@When(profile = "absent"), @When(feature = @ConditionalOnFeature("app.beta"))})
    Marker anyHolds() {
        return new Marker();
    }

    @Bean
    @ConditionalOnNone(@When(feature = @ConditionalOnFeature("app.beta")))
    Marker noneHolds() {
        return new Marker();
    }

    @Bean
    @ConditionalOnEventualBean(name = "applicationTaskExecutor")
    Marker needsExecutor() {
        return new Marker();
    }

    @Bean
    @ConditionalOnEventualBean(name = "applicationTaskExecutor", exist = false)
    Marker replacesExecutor() {
        return new Marker();
    }
}
