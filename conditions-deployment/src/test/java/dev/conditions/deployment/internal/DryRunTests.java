package dev.conditions.deployment.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.fixtures.Project;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.context.ApplicationPidFileWriter;
import org.springframework.boot.context.event.ApplicationPreparedEvent;
import org.springframework.boot.context.event.ApplicationStartingEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;

class DryRunTests {

    private static final String PLACEHOLDERS =
            "@Configuration @ComponentScan @ImportAutoConfiguration(org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration.class) class App {}\n";

    private static final Project SHOP =
            Project.of(PLACEHOLDERS + """
            interface Payments {}
            @Component @Profile("!prod") class MockPayments implements Payments {}
            @Component @Profile("prod") @ConditionalOnPropertyExist("pay.api-key") class CardPayments implements Payments {}
            @Component class Checkout { Checkout(Payments payments) { System.out.println("CREATED"); } }
            @Component class Refunds { @Autowired Payments payments; @Value("${shop.tills}") int tills; }""").with("application-dev.properties", "shop.tills=1");

    @TempDir
    Path directory;

    @Test
    void everyProblemIsListedWithItsCauseAndFix() {
        assertThat(DryRuns.text(
                        SHOP.launch().args("spring.profiles.active=prod", "spring.main.lazy-initialization=true"), 1))
                .containsSubsequence(
                        "1. Checkout (constructor parameter 0) needs a bean of type Payments",
                        "The same goes for Refunds (field payments)",
                        "CardPayments needs pay.api-key",
                        "set pay.api-key",
                        "2. Refunds (field tills) needs ${shop.tills}",
                        "application-dev.properties",
                        "Dry run with profile prod: 2 problems, 0 findings.");
        assertThat(DryRuns.text(SHOP.launch().args("shop.tills=hunter2"), 1))
                .contains("has a @Value that cannot be converted to int");
    }

    @Test
    void withoutAPlaceholderConfigurerValuesResolveAsInAStart() {
        Project lenient = Project.of("""
                @Component("till") class Till {}
                @Component class Shop {
                    @Value("${shop.tills}") int tills;
                    @Value("${shop.timeout:2s}") java.time.Duration timeout;
                    @Value("${shop.name}") String nameThatStaysAsWritten;
                    @jakarta.annotation.Resource(name = "${shop.till:till}") Till till;
                }""");
        lenient.properties("shop.tills=${TILLS:2}").launch().run().started();
        DryRuns.text(lenient.properties("shop.tills=${TILLS:2}").launch(), 0);

        lenient.launch().run().failed();
        assertThat(DryRuns.text(lenient.launch(), 1)).contains("needs ${shop.tills}, which is not set", "1 problem");
        assertThat(DryRuns.text(
                        lenient.properties("shop.tills=${TILLS:2}").launch().env("TILLS", "two"), 1))
                .contains("has a @Value that cannot be converted to int");
    }

    @Test
    void problemsCanBeIgnoredAndFindingsCountOnlyWhenTheAuditFails() {
        DryRuns.text(SHOP.launch().args("spring.profiles.active=prod", "conditions.audit.ignore=Checkout,Refunds"), 0);
        DryRuns.text(
                SHOP.launch().args("spring.profiles.active=prod", "conditions.audit.ignore=missing-bean,placeholder"),
                0);
        assertThat(DryRuns.text(SHOP.launch().args("shop.tills=1", "spring.profiles.active=prdo"), 0))
                .contains("[misspelt-profile]", "0 problems, 1 finding");
        DryRuns.text(
                SHOP.launch().args("shop.tills=1", "spring.profiles.active=prdo", "conditions.audit.mode=fail"), 1);
    }

    @Test
    void differenceIsStatusTwoOrInAStartAFinding() {
        String compare = "conditions.snapshot.compare=" + directory.resolve("dev.txt");
        DryRuns.text(SHOP.launch().args("shop.tills=1", compare.replace("compare", "file")), 0);
        DryRuns.text(SHOP.launch().args("shop.tills=1", compare), 0);
        String[] prod = {"shop.tills=1", "spring.profiles.active=prod", "pay.api-key=hunter2", compare};
        assertThat(DryRuns.text(SHOP.launch().args(prod), 2))
                .containsSubsequence("+ cardPayments", "pay.api-key", "- mockPayments", "wants profile '!prod'")
                .doesNotContain("checkout");

        DryRuns.text(SHOP.launch().args("spring.profiles.active=prod", compare), 1);
        assertThat(DryRuns.text(
                        SHOP.replace("class Checkout {", "(\"checkout\") class Till {")
                                .replace(" Checkout(", " Till(")
                                .launch()
                                .args("shop.tills=1", compare),
                        2))
                .contains("~ checkout (Till), before Checkout");
    }

    @Test
    void snapshotThatCannotBeUsedIsOneMessage() {
        assertThat(DryRuns.text(
                        SHOP.launch()
                                .args("shop.tills=1", "conditions.snapshot.compare=" + directory.resolve("absent.txt")),
                        1))
                .contains("absent.txt' cannot be read")
                .doesNotContain("0 problems");
        assertThat(DryRuns.text(SHOP.launch().args("shop.tills=1", "conditions.snapshot.file=" + directory), 1))
                .contains("cannot be written");
    }

    @Test
    void pidFileOfARunningInstanceIsLeftAlone() throws IOException {
        Path file = Files.writeString(directory.resolve("shop.pid"), "4242");
        for (Class<? extends SpringApplicationEvent> trigger :
                List.of(ApplicationStartingEvent.class, ApplicationPreparedEvent.class)) {
            var writer = new ApplicationPidFileWriter(file.toFile());
            writer.setTriggerEventType(trigger);
            DryRuns.text(
                    SHOP.launch().args("shop.tills=1").customize(application -> application.addListeners(writer)), 0);
        }
        assertThat(file).hasContent("4242");
    }

    @Test
    void composeIsSwitchedOffBeforeItsListenerIsAsked() {
        Project project = SHOP.with(
                        "META-INF/spring.factories",
                        "org.springframework.context.ApplicationListener=org.springframework.boot.docker.compose.Services")
                .with("org/springframework/boot/docker/compose/Services.java", """
        public class Services implements org.springframework.context.ApplicationListener<org.springframework.boot.context.event.ApplicationPreparedEvent> {
            public void onApplicationEvent(org.springframework.boot.context.event.ApplicationPreparedEvent event) {
                System.out.println("enabled: " + event.getApplicationContext().getEnvironment().getProperty("spring.docker.compose.enabled"));
            }
        }""")
                .properties("shop.tills=1", "spring.docker.compose.enabled=true");
        assertThat(project.launch().run().started()).contains("enabled: true");
        assertThat(DryRuns.text(project.launch(), 0)).contains("enabled: false", "No Compose service");
    }

    @Test
    void settingsAreBoundAndValidated() {
        Project project = Project.of("""
                @ConfigurationProperties("shop") @org.springframework.validation.annotation.Validated record Shop(int tills, java.time.Duration wait2, @jakarta.validation.constraints.NotBlank String ownerName) {}
                @ConfigurationProperties(prefix = "mail", ignoreUnknownFields = false) class Mail { private int port = 25; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
                @ConfigurationProperties("tax") record Tax(int rate) { Tax { if (rate < 0) throw new IllegalArgumentException("hunter2"); } }
                class Pool { Pool() { System.out.println("CREATED"); } public void setMaxSize(int size) {} }
                @Configuration @EnableConfigurationProperties({Shop.class, Mail.class, Tax.class}) class App { @Bean @ConfigurationProperties("pool") Pool pool() { return new Pool(); } }""");
        DryRuns.text(project.launch().args("shop.owner-name=a", "mail.port=1", "pool.max-size=1"), 0);
        assertThat(DryRuns.text(
                        project.launch()
                                .args(
                                        "shop.tills=hunter2",
                                        "shop.wait2=soon",
                                        "mail.prot=1",
                                        "tax.rate=-1",
                                        "pool.max-size=x"),
                        1))
                .contains(
                        "shop.tills (command line) cannot be converted to int",
                        "shop.wait2",
                        "mail.prot",
                        "refused by the constructor of Tax",
                        "pool.max-size");
        assertThat(DryRuns.text(project.launch(), 1))
                .contains("shop.owner-name, which is not set, breaks the constraint NotBlank");
    }

    @Test
    void cycleIsIgnoredByAnyOfItsBeans() {
        Project project = Project.of("@Component class X { X(Y y) {} } @Component class Y { Y(X x) {} }");
        assertThat(DryRuns.text(project.launch().args("conditions.audit.ignore=Y"), 0))
                .contains("Checked 2 injection points");
    }

    @Test
    void classThatCannotBeReadIsAProblem() {
        Project project = Project.of(
                        "@Component class U { @Bean @ConditionalOnClass(name = \"lib.Gone\") lib.Gone gone() { return null; } }")
                .with("lib/Gone.java", "// absent\npublic class Gone {}");
        project.launch().run().failed();
        assertThat(DryRuns.text(project.launch(), 1)).contains("lib.Gone").doesNotContain("0 problems");
    }

    @Test
    void whatOnlyAStartCanTellIsUncertain() {
        assertThat(DryRuns.text(Project.of("""
                interface Meter {} class Gas implements Meter {}
                @Component @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS) class Cart { Cart(Long absent) {} }
                @Configuration class Beans {
                    @Bean Meter meter() { return new Gas(); }
                    @Bean @ConditionalOnReachable("${unset}") Object probing() { return 1; }
                    @Bean Object bills(Gas gas, Cart cart, org.springframework.context.MessageSource texts, org.springframework.context.ApplicationEventPublisher events) { return 1; }
                    @Bean @Lazy Object unused(Long absent) { return 1; }
                }""").launch(), 0))
                .contains(
                        "Uncertain: Beans#bills (parameter 0) needs a bean of type Gas, which 'meter' may turn out to be",
                        "1 is uncertain",
                        "Network conditions were probed");
    }

    @Test
    @Tag("no-mutants")
    void webApplicationWithJpaAndFlywayPassesWithoutAConnection() throws IOException {
        try (var database = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            Project project = Project.of("""
                    @jakarta.persistence.Entity class Book { @jakarta.persistence.Id Long id; }
                    interface Books extends org.springframework.data.repository.Repository<Book, Long> {}
                    @Component class Shelf { Shelf(Books books, jakarta.persistence.EntityManager entities, jakarta.servlet.ServletContext servlet, jakarta.servlet.http.HttpServletRequest request,
                            org.springframework.web.context.WebApplicationContext context) { System.out.println("CREATED"); } }
                    @SpringBootApplication class App { @Bean(initMethod = "migrate") org.flywaydb.core.Flyway flyway(javax.sql.DataSource source) { return org.flywaydb.core.Flyway.configure().dataSource(source).load(); } }""");
            String url = "spring.datasource.url=jdbc:postgresql://127.0.0.1:" + database.getLocalPort() + "/shop";
            assertThat(DryRuns.text(project.launch().servlet().args(url), 0))
                    .contains("0 problems, 0 findings")
                    .doesNotContain("ncertain");
            assertThat(DryRuns.text(
                            project.replace("Books books,", "Books books, java.time.Clock clock,")
                                    .launch()
                                    .servlet()
                                    .args(url),
                            1))
                    .contains("1 problem,");
            database.setSoTimeout(50);
            assertThatThrownBy(database::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }
}
