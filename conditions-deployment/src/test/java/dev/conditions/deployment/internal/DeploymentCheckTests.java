package dev.conditions.deployment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ApplicationListener;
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

    @Test
    void dryRunWarmsUpNoLibrary() {
        var application = new SpringApplication();
        List<ApplicationListener<?>> dropped = new ArrayList<>(application.getListeners());
        new DeploymentCheck(application, Report.Kind.DRY_RUN, (report, wiring) -> {});
        dropped.removeAll(application.getListeners());
        assertThat(dropped).singleElement().asString().contains("Preinitializ");
    }
}
