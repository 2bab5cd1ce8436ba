package dev.conditions.deployment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

class DeploymentCheckTests {

    @Test
    void dryRunThatSpringCarriesOnEndsBeforeTheFirstBean() {
        Launch launch = Project.of("""
        @Component class Mailer { Mailer() { System.out.println("CREATED"); } }
        """)
                .launch()
                .customize(application ->
                        application.setApplicationContextFactory(type -> new AnnotationConfigApplicationContext() {
                            // Stands for a Spring that no longer lets a post-processor end the start.
                            @Override
                            protected void invokeBeanFactoryPostProcessors(
                                    ConfigurableListableBeanFactory beanFactory) {
                                assertThatExceptionOfType(SpringApplication.AbandonedRunException.class)
                                        .isThrownBy(() -> super.invokeBeanFactoryPostProcessors(beanFactory));
                            }
                        }));
        assertThat(DryRuns.of(launch).status()).isEqualTo(Report.FAILED);
    }
}
