package com.example.monitoring;

import dev.conditions.property.ConditionalOnPropertyExist;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureBefore;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;

/** Sends alerts to a webhook, if one is configured. */
@AutoConfiguration
@AutoConfigureBefore(LogAlertsAutoConfiguration.class)
@ConditionalOnPropertyExist("monitoring.alerts.url")
public final class WebhookAlertsAutoConfiguration {

    @Bean
    @ConditionalOnMissingBean
    Alerts webhookAlerts(@Value("${monitoring.alerts.url}") String url) {
        return new Alerts(url);
    }
}
