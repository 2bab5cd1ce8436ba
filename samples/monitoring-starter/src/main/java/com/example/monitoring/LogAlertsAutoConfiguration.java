package com.example.monitoring;

import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;

/** Sends alerts to the log, unless an earlier auto-configuration or the application has a better place. */
@AutoConfiguration
public final class LogAlertsAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    Alerts logAlerts() {
        return new Alerts("log");
    }
}
