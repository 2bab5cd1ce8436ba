package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        assertThat(dryRun(SHOP.launch().args("shop.tills=hunter2"), 1)).contains("needs a value of type int");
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
                .contains("needs a value of type int");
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            shop.name=a     | @Component class Names {} @Component @ConfigurationProperties("shop") class Shop { @Autowired Names names; public void setName(String name) { names.hashCode(); } }
            shop.fee=1 EUR  | record Money(int cents) {} @ConfigurationProperties("shop") record Shop(Money fee) {} @Configuration class A { @Bean static org.springframework.core.convert.ConversionService conversionService() { var service = new org.springframework.core.convert.support.DefaultConversionService(); service.addConverter(String.class, Money.class, text -> new Money(1)); return service; } }
            shop.tills=${own} | @ConfigurationProperties("shop") record Shop(int tills) {} @Configuration class A { @Bean static org.springframework.context.support.PropertySourcesPlaceholderConfigurer own() { var own = new org.springframework.context.support.PropertySourcesPlaceholderConfigurer(); var values = new Properties(); values.put("own", "3"); own.setProperties(values); return own; } }
            shop.from=24.12.2026 | class Shop { @org.springframework.format.annotation.DateTimeFormat(pattern = "dd.MM.yyyy") java.time.LocalDate from; public void setFrom(java.time.LocalDate day) {} } @Configuration class A { @Bean @ConfigurationProperties("shop") Shop shop() { return new Shop(); } }
            wait=5          | @Component class Shop { @Value("${wait}") @org.springframework.boot.convert.DurationUnit(java.time.temporal.ChronoUnit.DAYS) java.time.Duration wait; @Value("${ports:1,2}") List<Integer> ports; }
            a=1             | interface I {} @Component class X implements I {} @Component class Y implements I {} @Component class U { @jakarta.annotation.Resource(type = X.class) I thing; }
            a=1             | interface I {} @Component class X implements I {} @Component class Y implements I {} @Component class U { @Autowired(required = false) void set(Long absent, I thing) {} }
            a=1             | interface R {} interface W {} class Both implements R, W {} @Configuration class A { @Bean R r() { return new Both(); } @Bean @DependsOn("r") Long user(W w) { return 1L; } }
            a=1             | class Impl implements Runnable { @Autowired Long absent; public void run() {} } @Configuration class A { @Bean Runnable wrapped() { return new Thread(new Impl()); } @Bean Runnable either() { return hashCode() != hashCode() ? new Impl() : () -> {}; } }
            a=1             | @Component class U { U() {} U(Long absent) {} } @Component @Lazy class Unused { Unused(Long absent) {} }
            spring.main.allow-circular-references=true | @Component class X { @Autowired Y y; } @Component class Y { @Autowired X x; }
            a=1             | @Component class X { X(@Lazy Y y) {} } @Component class Y { Y(X x) {} }
            a=1             | @Component class X { X(List<Long> none) {} @Value("${blank:}") Integer blank; }
            a=1             | @Component("x") class X {} @Component @DependsOn("x") class U { @jakarta.annotation.Resource(name = "x") X one; @jakarta.annotation.Resource(name = "x") List<X> all; }
            """)
    void whatStartsHasNoProblem(String setting, String source) {
        Project project = Project.of(
                        "@Configuration @ComponentScan @ConfigurationPropertiesScan class App {} " + source)
                .properties(setting);
        project.launch().run().started();
        dryRun(project.launch(), 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            shop.wait=soon   | shop.wait (application.properties:1:11) is no Duration | class Shop { public void setWait(java.time.Duration wait) {} } @Configuration class A { @Bean @ConfigurationProperties("shop") Shop shop() { return new Shop(); } }
            shop.pool.size=x | shop.pool.size | class Pool { public void setSize(int size) {} } @Component @ConfigurationProperties("shop") class Shop { Shop(App app) {} public Pool getPool() { return new Pool(); } }
            shop.ports=a,b   | shop.ports | @Component @ConfigurationProperties("shop") class Shop { Shop(App app) {} public void setPorts(List<Integer> ports) {} }
            shop.tills=0     | shop.tills (application.properties:1:12) is refused by its setter | @ConfigurationProperties("shop") class Shop { public void setTills(int tills) { throw new IllegalArgumentException("hunter2"); } }
            shop.name=a      | name it in @EnableConfigurationProperties | @Component @ConfigurationProperties("shop") record Shop(String name) {}
            size=10 megs     | needs a value of type DataSize | @Component class U { @Value("${size}") org.springframework.util.unit.DataSize size; }
            ports=a,b        | needs a value of type List<Integer> | @Component class U { @Value("${ports}") List<Integer> ports; }
            a=1              | U has several constructors | @Component class U { U(App app) {} U(App app, App again) {} }
            a=1              | Job (constructor parameter 0) | @Component @Lazy class Job implements org.springframework.boot.CommandLineRunner { Job(Long absent) {} public void run(String... arguments) {} }
            a=1              | exists only during a request | @Component @Scope("request") class Cart {} @Component class U { U(Cart cart) {} }
            a=1              | A#job (field absent) | class Impl implements Runnable { @Autowired Long absent; public void run() {} } @Configuration class A { @Bean Runnable job() { return new Impl(); } }
            a=1              | X needs itself: X -> Y -> Z -> X. [cycle] | @Component class W { W(X x) {} } @Component class X { X(Y y) {} } @Component class Y { Y(Z z) {} } @Component class Z { Z(X x) {} }
            a=1              | X -> Y -> X | @Component class X { @Autowired Y y; } @Component class Y { @Autowired X x; }
            spring.main.allow-circular-references=true | X -> Y -> X | @Component class X { X(Y y) {} } @Component class Y { Y(X x) {} }
            spring.main.allow-circular-references=true | X -> Y -> X | @Component class W { W(X x) {} } @Component @Scope("prototype") class X { @Autowired Y y; } @Component @Scope("prototype") class Y { @Autowired X x; }
            a=1              | X -> Y -> X | @Component("x") @DependsOn("y") class X {} @Component("y") @DependsOn("x") class Y {}
            a=1              | A#lazy (parameter 0) | @Configuration class A { @Bean({"lazy", "alias"}) @Lazy String lazy(Long absent) { return ""; } } @Component @DependsOn("alias") class U {}
            a=1              | U (@DependsOn) needs a bean named 'absent' | @Component @DependsOn("absent") class U {}
            a=1              | U (field wrong) needs a bean of type Long named 'x' | @Component("x") class X {} @Component class U { @jakarta.annotation.Resource(name = "x") Long wrong; }
            a=1              | needs one bean of type I, and there are 2 | interface I {} @Component class X implements I {} @Component class Y implements I {} @Component class U { @Autowired(required = false) I thing; }
            day=soon         | needs a value of type DayOfWeek | @Component class U { @Value("${day}") java.time.DayOfWeek day; }
            a=1              | needs a value of type int | @Component class U { @Value("${blank:}") int blank; }
            shop.name=a      | shop (application.properties:1:11) breaks the constraint closed | @ConfigurationProperties("shop") class Shop implements org.springframework.validation.Validator { public void setName(String name) {} public boolean supports(Class<?> type) { return true; } public void validate(Object shop, org.springframework.validation.Errors errors) { errors.reject("closed"); } }
            shop.tills=x     | Correct shop.tills. | @ConfigurationProperties("shop") class Shop { Shop() {} Shop(int tills) {} public void setTills(int tills) {} }
            """)
    void whatFailsHasOneProblem(String setting, String words, String source) {
        Project project = Project.of(
                        "@Configuration @ComponentScan @ConfigurationPropertiesScan class App {} " + source)
                .properties(setting);
        project.launch().run().failed();
        assertThat(dryRun(project.launch(), 1)).contains(words, ": 1 problem,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            which 'job' may turn out to be       | @Configuration class A { @Bean Runnable job() { return new Thread(); } } @Component class U { @jakarta.annotation.Resource(name = "job") Thread thread; }
            U is overloaded                      | @Component class U { @Autowired(required = false) U(Long one) {} @Autowired(required = false) U(Long one, Long two) {} }
            binds shop.fee through a converter   | record Money(int cents) {} @ConfigurationProperties("shop") record Shop(Money fee) {} @Component @ConfigurationPropertiesBinding class Parser implements org.springframework.core.convert.converter.Converter<String, Money> { public Money convert(String text) { return new Money(1); } }
            """)
    void doubtIsListedAndIsNoProblem(String words, String source) {
        Project project = Project.of(
                        "@Configuration @ComponentScan @ConfigurationPropertiesScan class App {} " + source)
                .properties("shop.fee=1 EUR");
        assertThat(dryRun(project.launch(), 0)).contains(words, "1 is uncertain");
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
