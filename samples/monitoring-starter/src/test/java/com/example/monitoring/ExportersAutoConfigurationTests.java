package com.example.monitoring;

import static dev.conditions.test.ConditionAssertions.assertThatBean;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.test.ConditionMatrix;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.lang.management.ManagementFactory;
import javax.management.ObjectName;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Configuration;

/** Goes through the imports file, with all of Boot's auto-configurations, as an application does. */
class ExportersAutoConfigurationTests {

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withUserConfiguration(Application.class);

    @Test
    void metersReachEveryListedExporter() {
        runner.withPropertyValues("monitoring.exporters[0]=jmx", "monitoring.exporters[1]=prometheus")
                .run(context -> {
                    context.getBean(MeterRegistry.class).counter("orders").increment(3);
                    assertThat(context.getBean(PrometheusMeterRegistry.class).scrape())
                            .contains("orders_total 3.0");
                    assertThat(ManagementFactory.getPlatformMBeanServer()
                                    .getAttribute(new ObjectName("metrics:name=orders,type=meters"), "Count"))
                            .isEqualTo(3L);
                    assertThatBean(context, "logExporter").isSkipped().hasReasonContaining("monitoring.exporters");
                });
    }

    @Test
    void theLogIsTheOnlyExporterByDefault() {
        runner.run(
                context -> assertThat(context).getBeanNames(MeterRegistry.class).containsExactly("logExporter"));
    }

    @Test
    void bootAddsNoExporterBesideTheListedOne() {
        ConditionMatrix.of(runner)
                .vary("monitoring.exporters", "jmx", "prometheus", "log")
                .assertSingleBean(MeterRegistry.class);
    }

    @Configuration(proxyBeanMethods = false)
    @EnableAutoConfiguration
    static class Application {}
}
