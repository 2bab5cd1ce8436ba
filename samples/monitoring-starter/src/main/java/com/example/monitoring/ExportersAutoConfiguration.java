package com.example.monitoring;

import dev.conditions.property.ConditionalOnPropertyContains;
import io.micrometer.core.instrument.Clock;
import io.micrometer.core.instrument.logging.LoggingMeterRegistry;
import io.micrometer.core.instrument.logging.LoggingRegistryConfig;
import io.micrometer.jmx.JmxConfig;
import io.micrometer.jmx.JmxMeterRegistry;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigureAfter;
import org.springframework.boot.autoconfigure.AutoConfigureBefore;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.micrometer.metrics.autoconfigure.CompositeMeterRegistryAutoConfiguration;
import org.springframework.boot.micrometer.metrics.autoconfigure.MetricsAutoConfiguration;
import org.springframework.boot.micrometer.metrics.autoconfigure.export.simple.SimpleMetricsExportAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.PropertySource;

/** Adds the exporters that {@code monitoring.exporters} lists, in time for Boot to join them in one registry. */
@AutoConfiguration
@AutoConfigureAfter(MetricsAutoConfiguration.class)
@AutoConfigureBefore({CompositeMeterRegistryAutoConfiguration.class, SimpleMetricsExportAutoConfiguration.class})
@ConditionalOnBean(Clock.class)
@PropertySource("classpath:com/example/monitoring/defaults.properties")
public final class ExportersAutoConfiguration {

    @Bean
    @ConditionalOnPropertyContains(name = "monitoring.exporters", anyOf = "jmx")
    JmxMeterRegistry jmxExporter(Clock clock) {
        return new JmxMeterRegistry(JmxConfig.DEFAULT, clock);
    }

    @Bean
    @ConditionalOnPropertyContains(name = "monitoring.exporters", anyOf = "prometheus")
    PrometheusMeterRegistry prometheusExporter() {
        return new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    }

    @Bean
    @ConditionalOnPropertyContains(name = "monitoring.exporters", anyOf = "log", defaultValue = "log")
    LoggingMeterRegistry logExporter(Clock clock) {
        return new LoggingMeterRegistry(LoggingRegistryConfig.DEFAULT, clock);
    }
}
