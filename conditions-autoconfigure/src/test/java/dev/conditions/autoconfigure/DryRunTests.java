package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.fixtures.Launch;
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

/** In a test's JVM a dry run does not exit: it ends the start with an exception that tells the status. */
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

    private static String dryRun(Launch launch, int status) {
        Launch.Result result = launch.args("conditions.dry-run").run();
        assertThat(result.failure()).as(result.output()).hasMessageEndingWith("with status " + status);
        assertThat(result.output()).doesNotContain("CREATED", "\tat ", "hunter2");
        return result.output();
    }

    @Test
    void everyProblemIsListedWithItsCauseAndFix() {
        assertThat(dryRun(SHOP.launch().args("spring.profiles.active=prod", "spring.main.lazy-initialization=true"), 1))
                .containsSubsequence(
                        "1. Checkout (constructor parameter 0) needs a bean of type Payments",
                        "The same goes for Refunds (field payments)",
                        "CardPayments needs pay.api-key",
                        "set pay.api-key",
                        "2. Refunds (field tills) needs ${shop.tills}",
                        "application-dev.properties",
                        "Dry run with profile prod: 2 problems, 0 findings.");
        assertThat(dryRun(SHOP.launch().args("shop.tills=hunter2"), 1))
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
        dryRun(lenient.properties("shop.tills=${TILLS:2}").launch(), 0);

        lenient.launch().run().failed();
        assertThat(dryRun(lenient.launch(), 1)).contains("needs ${shop.tills}, which is not set", "1 problem");
        assertThat(dryRun(lenient.properties("shop.tills=${TILLS:2}").launch().env("TILLS", "two"), 1))
                .contains("has a @Value that cannot be converted to int");
    }

    @Test
    void problemsCanBeIgnoredAndFindingsCountOnlyWhenTheAuditFails() {
        dryRun(SHOP.launch().args("spring.profiles.active=prod", "conditions.audit.ignore=Checkout,Refunds"), 0);
        dryRun(
                SHOP.launch().args("spring.profiles.active=prod", "conditions.audit.ignore=missing-bean,placeholder"),
                0);
        assertThat(dryRun(SHOP.launch().args("shop.tills=1", "spring.profiles.active=prdo"), 0))
                .contains("[misspelt-profile]", "0 problems, 1 finding");
        dryRun(SHOP.launch().args("shop.tills=1", "spring.profiles.active=prdo", "conditions.audit.mode=fail"), 1);
    }

    @Test
    void startAndDryRunWriteTheSameSnapshot() {
        SHOP.launch()
                .args("shop.tills=1", "conditions.snapshot.file=" + directory.resolve("start.txt"))
                .run()
                .started();
        dryRun(SHOP.launch().args("shop.tills=2", "conditions.snapshot.file=" + directory.resolve("dry.txt")), 0);
        assertThat(directory.resolve("dry.txt"))
                .hasSameBinaryContentAs(directory.resolve("start.txt"))
                .content()
                .contains("\nmockPayments\tapp.MockPayments\tapp.MockPayments\n");
    }

    @Test
    void differenceIsStatusTwoOrInAStartAFinding() {
        String compare = "conditions.snapshot.compare=" + directory.resolve("dev.txt");
        dryRun(SHOP.launch().args("shop.tills=1", compare.replace("compare", "file")), 0);
        dryRun(SHOP.launch().args("shop.tills=1", compare), 0);
        String[] prod = {"shop.tills=1", "spring.profiles.active=prod", "pay.api-key=hunter2", compare};
        assertThat(dryRun(SHOP.launch().args(prod), 2))
                .containsSubsequence("+ cardPayments", "pay.api-key", "- mockPayments", "wants profile '!prod'")
                .doesNotContain("checkout");
        assertThat(SHOP.launch().args(prod).run().started())
                .containsSubsequence("WARN", "+ cardPayments", "[snapshot]");
        dryRun(SHOP.launch().args("spring.profiles.active=prod", compare), 1);
        assertThat(dryRun(
                        SHOP.replace("class Checkout {", "(\"checkout\") class Till {")
                                .replace(" Checkout(", " Till(")
                                .launch()
                                .args("shop.tills=1", compare),
                        2))
                .contains("~ checkout (Till), before Checkout");
    }

    @Test
    void snapshotThatCannotBeUsedIsOneMessage() {
        assertThat(dryRun(
                        SHOP.launch()
                                .args("shop.tills=1", "conditions.snapshot.compare=" + directory.resolve("absent.txt")),
                        1))
                .contains("absent.txt' cannot be read")
                .doesNotContain("0 problems");
        assertThat(dryRun(SHOP.launch().args("shop.tills=1", "conditions.snapshot.file=" + directory), 1))
                .contains("cannot be written");
    }

    @Test
    void flagThatCannotBeReadIsNoStart() {
        assertThat(SHOP.launch()
                        .args("shop.tills=1", "conditions.dry-run=ture")
                        .run()
                        .failed())
                .contains("conditions.dry-run is 'ture'")
                .doesNotContain("CREATED", "\tat ");
        assertThat(SHOP.launch()
                        .args("shop.tills=1", "conditions.dry-run=false")
                        .run()
                        .started())
                .contains("CREATED");
    }

    @Test
    void switchThatComesTooLateIsNoStart() {
        Project late = Project.of("""
        @Configuration @PropertySource("classpath:ci.properties") class App {
            @Bean org.springframework.boot.CommandLineRunner job() { return arguments -> System.out.println("CREATED"); }
        }""").with("ci.properties", "conditions.dry-run=true");
        Project later = late.replace("@PropertySource(\"classpath:ci.properties\")", "")
                .replace(
                        "job() {",
                        "job(org.springframework.core.env.ConfigurableEnvironment settings) throws Exception { settings.getPropertySources().addLast(new org.springframework.core.io.support.ResourcePropertySource(\"classpath:ci.properties\"));");
        for (Project project : List.of(late, later)) {
            assertThat(project.launch().run().failed())
                    .contains("came too late")
                    .doesNotContain("CREATED");
        }
    }

    @Test
    void pidFileOfARunningInstanceIsLeftAlone() throws IOException {
        Path file = Files.writeString(directory.resolve("shop.pid"), "4242");
        for (Class<? extends SpringApplicationEvent> trigger :
                List.of(ApplicationStartingEvent.class, ApplicationPreparedEvent.class)) {
            var writer = new ApplicationPidFileWriter(file.toFile());
            writer.setTriggerEventType(trigger);
            dryRun(SHOP.launch().args("shop.tills=1").customize(application -> application.addListeners(writer)), 0);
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
        assertThat(dryRun(project.launch(), 0)).contains("enabled: false", "No Compose service");
    }

    @Test
    void auditOfTheApplicationReplacesOursInADryRunToo() {
        Project typo = Project.of("@Component @ConditionalOnProperty(\"mail.enabled\") class Mailer {}")
                .properties("mail.enabeld=true", "conditions.audit.mode=fail");
        dryRun(typo.launch(), 1);
        assertThat(dryRun(
                        typo.replace(
                                        "class Mailer {}",
                                        "class Mailer {} @Component class Own implements dev.conditions.autoconfigure.diagnostics.ConditionAudit { public List<dev.conditions.autoconfigure.diagnostics.Finding> findings() { return List.of(); } }")
                                .launch(),
                        0))
                .contains("Own is the application's own audit");
    }

    @Test
    void sarifIsWrittenInADryRunAStartAndAFailedStart() {
        String setting = "conditions.report.sarif=" + directory.resolve("r.sarif");
        dryRun(SHOP.launch().args("spring.profiles.active=prod", setting), 1);
        assertThat(directory.resolve("r.sarif")).content().contains("\"ruleId\":\"missing-bean\"");
        SHOP.launch()
                .args("shop.tills=1", "spring.profiles.active=prdo", setting)
                .run()
                .started();
        assertThat(directory.resolve("r.sarif"))
                .content()
                .contains("\"ruleId\":\"misspelt-profile\"")
                .doesNotContain("error");
        SHOP.launch()
                .args("shop.tills=1", "spring.profiles.active=prod", setting)
                .run()
                .failed();
        assertThat(directory.resolve("r.sarif")).content().contains("\"ruleId\":\"start\"", "pay.api-key");
    }

    @Test
    void reportAndExplanationWorkInADryRun() {
        assertThat(dryRun(
                        SHOP.launch()
                                .args(
                                        "spring.profiles.active=prod",
                                        "conditions.explain=Payments",
                                        "conditions.report.file=" + directory.resolve("r.html")),
                        1))
                .contains("Two candidates");
        assertThat(directory.resolve("r.html")).content().contains("2 problems", "<h3>Payments</h3>");
    }

    @Test
    void settingsAreBoundAndValidated() {
        Project project = Project.of("""
                @ConfigurationProperties("shop") @org.springframework.validation.annotation.Validated record Shop(int tills, java.time.Duration wait2, @jakarta.validation.constraints.NotBlank String ownerName) {}
                @ConfigurationProperties(prefix = "mail", ignoreUnknownFields = false) class Mail { private int port = 25; public int getPort() { return port; } public void setPort(int port) { this.port = port; } }
                @ConfigurationProperties("tax") record Tax(int rate) { Tax { if (rate < 0) throw new IllegalArgumentException("hunter2"); } }
                class Pool { Pool() { System.out.println("CREATED"); } public void setMaxSize(int size) {} }
                @Configuration @EnableConfigurationProperties({Shop.class, Mail.class, Tax.class}) class App { @Bean @ConfigurationProperties("pool") Pool pool() { return new Pool(); } }""");
        dryRun(project.launch().args("shop.owner-name=a", "mail.port=1", "pool.max-size=1"), 0);
        assertThat(dryRun(
                        project.launch()
                                .args(
                                        "shop.tills=hunter2",
                                        "shop.wait2=soon",
                                        "mail.prot=1",
                                        "tax.rate=-1",
                                        "pool.max-size=x"),
                        1))
                .contains(
                        "shop.tills (command line) is no int",
                        "shop.wait2",
                        "mail.prot",
                        "refused by the constructor of Tax",
                        "pool.max-size");
        assertThat(dryRun(project.launch(), 1))
                .contains("shop.owner-name, which is not set, breaks the constraint NotBlank");
    }

    @Test
    void cycleIsIgnoredByAnyOfItsBeans() {
        Project project = Project.of("@Component class X { X(Y y) {} } @Component class Y { Y(X x) {} }");
        assertThat(dryRun(project.launch().args("conditions.audit.ignore=Y"), 0))
                .contains("Checked 2 injection points");
    }

    @Test
    void classThatCannotBeReadIsAProblem() {
        Project project = Project.of(
                        "@Component class U { @Bean @ConditionalOnClass(name = \"lib.Gone\") lib.Gone gone() { return null; } }")
                .with("lib/Gone.java", "// absent\npublic class Gone {}");
        project.launch().run().failed();
        assertThat(project.launch().args("conditions.dry-run").run().failed())
                .contains("lib.Gone")
                .doesNotContain("0 problems");
    }

    @Test
    void whatOnlyAStartCanTellIsUncertain() {
        assertThat(dryRun(Project.of("""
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
            assertThat(dryRun(project.launch().servlet().args(url), 0))
                    .contains("0 problems, 0 findings")
                    .doesNotContain("ncertain");
            assertThat(dryRun(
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
