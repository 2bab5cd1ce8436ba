package dev.conditions.autoconfigure.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.conditions.deployment.internal.rehearsal.NetworkIsolation;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Where a rehearsal must not run, it creates no bean. */
@Tag("no-mutants")
class SealTests {
    private static final Project CALLER = Rehearsals.project("""
        @Component class Early implements org.springframework.beans.factory.config.BeanFactoryPostProcessor {
            Early() throws Exception { System.out.println("CREATED"); Server.call(); }
            public void postProcessBeanFactory(org.springframework.beans.factory.config.ConfigurableListableBeanFactory beans) {}
        }
        """);
    private static final String OWN_FACTORY = """
        @Configuration @ComponentScan class App {
            public static void main(String[] args) {
                var application = new org.springframework.boot.SpringApplication(App.class);
                application.setApplicationContextFactory(type -> {
                    var context = new AnnotationConfigApplicationContext();
                    context.registerBean(Locale.class, () -> Locale.FRANCE);
                    context.getBeanFactory().registerSingleton("euro", Currency.getInstance("EUR"));
                    return context;
                });
                application.run(args);
                System.out.println("STARTED");
            }
        }
        @Component class Till { Till(Locale locale, Currency currency) { System.out.println("CREATED " + locale + " " + currency); } }
        """;

    @Test
    void withANetworkAListenerSeesNoConnection() throws Exception {
        assumeTrue(NetworkIsolation.refusal().isPresent(), "this machine has no network");
        try (var listener = new ServerSocket(0, 10, InetAddress.getLoopbackAddress())) {
            listener.setSoTimeout(100);
            List<String> port = List.of("-Dport=" + listener.getLocalPort());
            for (Rehearsals.Result refused : List.of(
                    Rehearsals.run(
                            List.of(),
                            CALLER,
                            port,
                            "--conditions.rehearsal",
                            "--conditions.audit.ignore=switch,start",
                            "--conditions.audit.mode=off"),
                    Rehearsals.run(List.of(), CALLER.properties("conditions.rehearsal=true"), port))) {
                assertThat(refused.ended(1))
                        .contains("unshare -rn", "--network none")
                        .doesNotContain("CREATED");
            }
            assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);

            assertThat(Rehearsals.run(List.of(), CALLER, port).ended(0)).contains("CREATED");
            listener.accept().close();
        }
    }

    @Test
    void inATestsJvmItIsAnError() {
        Launch.Result result = CALLER.launch().args("conditions.rehearsal").run();
        assertThat(result.failed()).contains("needs a process of its own").doesNotContain("CREATED");
        assertThat(result.failure()).hasMessageContaining("status 1");
    }

    @Test
    void anApplicationsOwnContextKeepsWhatItWasGiven() throws Exception {
        assertThat(Rehearsals.sealed(Rehearsals.project(OWN_FACTORY)).ended(0)).contains("CREATED fr_FR EUR");
    }

    @Test
    void aBeanFactoryOfItsOwnIsRefused() throws Exception {
        Project project = Rehearsals.project(OWN_FACTORY)
                .replace(
                        "AnnotationConfigApplicationContext()",
                        "AnnotationConfigApplicationContext(new org.springframework.beans.factory.support.DefaultListableBeanFactory() {})");
        assertThat(Rehearsals.sealed(project).ended(1))
                .contains("bean factory of its own")
                .doesNotContain("CREATED");
    }

    @Test
    void aBeanThatExitsDoesNotMakeTheRunPass() throws Exception {
        assertThat(Rehearsals.sealed(Rehearsals.project("@Component class Job { Job() { System.exit(0); } }"))
                        .ended(1))
                .contains("System.exit");
    }

    @Test
    void aPostProcessorThatNeedsItsServerEndsTheRunWithoutAPass() throws Exception {
        assertThat(Rehearsals.sealed(CALLER).ended(1)).contains("needs a server", "The rehearsal ended before");
    }
}
