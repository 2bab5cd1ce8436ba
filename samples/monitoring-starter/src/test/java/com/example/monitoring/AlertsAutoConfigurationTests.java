package com.example.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class AlertsAutoConfigurationTests {

    private final ApplicationContextRunner runner = new ApplicationContextRunner()
            .withConfiguration(
                    AutoConfigurations.of(LogAlertsAutoConfiguration.class, WebhookAlertsAutoConfiguration.class));

    @Test
    void webhookComesBeforeTheLog() {
        runner.withPropertyValues("monitoring.alerts.url=https://alerts.example")
                .run(context -> assertThat(context).hasSingleBean(Alerts.class).hasBean("webhookAlerts"));
    }

    @Test
    void blankUrlLeavesTheLog() {
        runner.withPropertyValues("monitoring.alerts.url=")
                .run(context -> assertThat(context).hasSingleBean(Alerts.class).hasBean("logAlerts"));
    }
}
