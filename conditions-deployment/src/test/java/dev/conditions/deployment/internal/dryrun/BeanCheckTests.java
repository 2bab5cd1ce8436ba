package dev.conditions.deployment.internal.dryrun;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.deployment.internal.DryRuns;
import dev.conditions.deployment.internal.problem.StrictChecks;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import dev.conditions.fixtures.Wirings;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.util.TestPropertyValues;

/** Each application is also started, so that Spring and Boot's own binder say what is right. */
class BeanCheckTests {

    private static Project project(String setting, String source) {
        return Project.of(
                        "@Configuration @ComponentScan @ConfigurationPropertiesScan @ImportAutoConfiguration(org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration.class) class App {} "
                                + source)
                .properties(setting);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            shop.name=a | @Component class Names {} @Component @ConfigurationProperties("shop") class Shop { @Autowired Names names; public void setName(String name) { names.hashCode(); } }
            shop.fee=1 EUR | record Money(int cents) {} @ConfigurationProperties("shop") record Shop(Money fee) {} @Configuration class A { @Bean static org.springframework.core.convert.ConversionService conversionService() { var service = new org.springframework.core.convert.support.DefaultConversionService(); service.addConverter(String.class, Money.class, text -> new Money(1)); return service; } }
            shop.tills=${own} | @ConfigurationProperties("shop") record Shop(int tills) {} @Configuration class A { @Bean static org.springframework.context.support.PropertySourcesPlaceholderConfigurer own() { var own = new org.springframework.context.support.PropertySourcesPlaceholderConfigurer(); var values = new Properties(); values.put("own", "3"); own.setProperties(values); return own; } }
            shop.from=24.12.2026 | class Shop { @org.springframework.format.annotation.DateTimeFormat(pattern = "dd.MM.yyyy") java.time.LocalDate from; public void setFrom(java.time.LocalDate day) {} } @Configuration class A { @Bean @ConfigurationProperties("shop") Shop shop() { return new Shop(); } }
            wait=5 | @Component class Shop { @Value("${wait}") @org.springframework.boot.convert.DurationUnit(java.time.temporal.ChronoUnit.DAYS) java.time.Duration wait; @Value("${ports:1,2}") List<Integer> ports; }
            a=1 | interface I {} @Component class X implements I {} @Component class Y implements I {} @Component class U { @jakarta.annotation.Resource(type = X.class) I thing; }
            a=1 | interface I {} @Component class X implements I {} @Component class Y implements I {} @Component class U { @Autowired(required = false) void set(Long absent, I thing) {} }
            a=1 | interface R {} interface W {} class Both implements R, W {} @Configuration class A { @Bean R r() { return new Both(); } @Bean @DependsOn("r") Long user(W w) { return 1L; } }
            a=1 | class Impl implements Runnable { @Autowired Long absent; public void run() {} } @Configuration class A { @Bean Runnable wrapped() { return new Thread(new Impl()); } @Bean Runnable either() { return hashCode() != hashCode() ? new Impl() : () -> {}; } }
            a=1 | @Component class U { U() {} U(Long absent) {} } @Component @Lazy class Unused { Unused(Long absent) {} }
            spring.main.allow-circular-references=true | @Component class X { @Autowired Y y; } @Component class Y { @Autowired X x; }
            a=1 | class Escaper { @Autowired public void setMark(char mark) {} } @Configuration class A { @Bean static org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor define() { return beans -> beans.registerBeanDefinition("escaper", org.springframework.beans.factory.support.BeanDefinitionBuilder.rootBeanDefinition(Escaper.class).addPropertyValue("mark", 'x').getBeanDefinition()); } }
            a=1 | @Component class X { X(@Lazy Y y) {} } @Component class Y { Y(X x) {} }
            a=1 | @Component class X { X(List<Long> none) {} @Value("${blank:}") Integer blank; }
            a=1 | @Component("x") class X {} @Component @DependsOn("x") class U { @jakarta.annotation.Resource(name = "x") X one; @jakarta.annotation.Resource(name = "x") List<X> all; }
            mail=ops@shop | @ConfigurationProperties("mail") record Mail(String host) { Mail { if (host != null) throw new IllegalArgumentException(); } }
            shop.tills=2 | class Odd implements org.springframework.validation.Validator { public boolean supports(Class<?> type) { return type == Shop.class; } public void validate(Object shop, org.springframework.validation.Errors errors) { if (((Shop) shop).tills() == 1) errors.rejectValue("tills", "odd"); } } @ConfigurationProperties("shop") record Shop(int tills) {} @Configuration class A { @Bean static org.springframework.validation.Validator configurationPropertiesValidator() { return new Odd(); } }
            shop.tills=x | @ConfigurationProperties(prefix = "shop", ignoreInvalidFields = true) class Shop { public void setTills(int tills) {} }
            shop.host=127.0.0.1 | @org.springframework.validation.annotation.Validated @ConfigurationProperties("shop") record Shop(@jakarta.validation.constraints.NotNull java.net.InetAddress host) {}
            shop.name=a | @Component @org.springframework.validation.annotation.Validated @ConfigurationProperties("shop") class Shop { @Value("${shop.name}") @jakarta.validation.constraints.NotBlank String owner; }
            a=1 | @Component class U { @org.springframework.scheduling.annotation.Scheduled(cron = "${absent}") void run() {} }
            wait=soon | @org.springframework.scheduling.annotation.EnableScheduling @Configuration class On {} interface Job { @org.springframework.scheduling.annotation.Scheduled(fixedDelayString = "${wait}") void run(); } @Component class U implements Job { public void run() {} }
            a=1 | @Configuration class A { @Bean String[] names() { return new String[0]; } } @Component class U { @Autowired CharSequence[] all; }
            cron=- | @org.springframework.scheduling.annotation.EnableScheduling @Configuration class On {} @Component class U { @org.springframework.scheduling.annotation.Scheduled(cron = "${cron}") @org.springframework.scheduling.annotation.Scheduled(initialDelayString = "#{1000000}") @org.springframework.scheduling.annotation.Scheduled(initialDelayString = "${wait:1h}") void run() {} }
            a=1 | @Component class U { @org.springframework.web.bind.annotation.GetMapping("${absent}") void get() {} }
            wait=5 | @Component class U { @Value("${wait}") Optional<java.time.Duration> wait; @Value("${blank:}") Optional<Integer> blank; @Value("${blank:}") java.math.BigDecimal none; @Value("${wait}") Optional<List<Long>> all; }
            """)
    void whatStartsHasNoProblem(String setting, String source) {
        Project project = project(setting, source);
        project.launch().run().started();
        assertThat(DryRuns.of(project.launch()).all(Diagnostic.Severity.PROBLEM))
                .extracting(each -> each.headline().text())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            shop.wait=soon | binding | app.A#shop | shop.wait | class Shop { public void setWait(java.time.Duration wait) {} } @Configuration class A { @Bean @ConfigurationProperties("shop") Shop shop() { return new Shop(); } }
            outlet.wait=soon | binding | app.A#outlet | outlet.wait | @Configuration class A { @Bean @ConfigurationProperties("outlet") Shop outlet() { return new Shop(); } } @ConfigurationProperties("shop") class Shop { public void setWait(java.time.Duration wait) {} }
            shop.pool.size=x | binding | app.Shop | shop.pool.size | class Pool { public void setSize(int size) {} } @Component @ConfigurationProperties("shop") class Shop { Shop(App app) {} public Pool getPool() { return new Pool(); } }
            shop.ports=a,b | binding | app.Shop | shop.ports | @Component @ConfigurationProperties("shop") class Shop { Shop(App app) {} public void setPorts(List<Integer> ports) {} }
            shop.tills=0 | binding | app.Shop | shop.tills | @ConfigurationProperties("shop") class Shop { public void setTills(int tills) { throw new IllegalArgumentException("hunter2"); } }
            shop.name=a | missing-bean | app.Shop |  | @Component @ConfigurationProperties("shop") record Shop(String name) {}
            size=10 megs | placeholder | app.U | size | @Component class U { @Value("${size}") org.springframework.util.unit.DataSize size; }
            ports=a,b | placeholder | app.U | ports | @Component class U { @Value("${ports}") List<Integer> ports; }
            a=1 | constructor | app.U |  | @Component class U { U(App app) {} U(App app, App again) {} }
            a=1 | missing-bean | app.Job |  | @Component @Lazy class Job implements org.springframework.boot.CommandLineRunner { Job(Long absent) {} public void run(String... arguments) {} }
            a=1 | scope | app.U |  | @Component @Scope("request") class Cart {} @Component class U { U(Cart cart) {} }
            a=1 | missing-bean | app.A#job |  | class Impl implements Runnable { @Autowired Long absent; public void run() {} } @Configuration class A { @Bean Runnable job() { return new Impl(); } }
            a=1 | cycle | app.X |  | @Component class W { W(X x) {} } @Component class X { X(Y y) {} } @Component class Y { Y(Z z) {} } @Component class Z { Z(X x) {} }
            a=1 | cycle | app.X |  | @Component class X { @Autowired Y y; } @Component class Y { @Autowired X x; }
            spring.main.allow-circular-references=true | cycle | app.X |  | @Component class X { X(Y y) {} } @Component class Y { Y(X x) {} }
            spring.main.allow-circular-references=true | cycle | app.X |  | @Component class W { W(X x) {} } @Component @Scope("prototype") class X { @Autowired Y y; } @Component @Scope("prototype") class Y { @Autowired X x; }
            a=1 | cycle | app.X |  | @Component("x") @DependsOn("y") class X {} @Component("y") @DependsOn("x") class Y {}
            a=1 | missing-bean | app.A#lazy |  | @Configuration class A { @Bean({"lazy", "alias"}) @Lazy String lazy(Long absent) { return ""; } } @Component @DependsOn("alias") class U {}
            a=1 | missing-bean | app.U |  | @Component @DependsOn("absent") class U {}
            a=1 | missing-bean | app.U |  | @Component("x") class X {} @Component class U { @jakarta.annotation.Resource(name = "x") Long wrong; }
            a=1 | ambiguous-bean | app.U |  | interface I {} @Component class X implements I {} @Component class Y implements I {} @Component class U { @Autowired(required = false) I thing; }
            day=soon | placeholder | app.U | day | @Component class U { @Value("${day}") java.time.DayOfWeek day; }
            a=1 | placeholder | app.U |  | @Component class U { @Value("${blank:}") int blank; }
            shop.name=a | binding | app.Shop | shop | @ConfigurationProperties("shop") class Shop implements org.springframework.validation.Validator { public void setName(String name) {} public boolean supports(Class<?> type) { return true; } public void validate(Object shop, org.springframework.validation.Errors errors) { errors.reject("closed"); } }
            shop.tills=x | binding | app.Shop | shop.tills | @ConfigurationProperties("shop") class Shop { Shop() {} Shop(int tills) {} public void setTills(int tills) {} }
            shop.tills=1 | binding | app.Shop | shop.tills | class Odd implements org.springframework.validation.Validator { public boolean supports(Class<?> type) { return type == Shop.class; } public void validate(Object shop, org.springframework.validation.Errors errors) { if (((Shop) shop).tills() == 1) errors.rejectValue("tills", "odd"); } } @ConfigurationProperties("shop") record Shop(int tills) {} @Configuration class A { @Bean static org.springframework.validation.Validator configurationPropertiesValidator() { return new Odd(); } }
            shop.tills=x | binding | app.Shop | shop.tills | record Money(long cents) {} @Component @ConfigurationPropertiesBinding class Parser implements org.springframework.core.convert.converter.Converter<String, Money> { public Money convert(String text) { return new Money(1); } } @org.springframework.validation.annotation.Validated @ConfigurationProperties("shop") record Shop(@jakarta.validation.constraints.NotNull Integer tills) {}
            shop.day=x | binding | app.Shop | shop.day | record Money(long cents) {} @Component @ConfigurationPropertiesBinding class Parser implements org.springframework.core.convert.converter.Converter<String, Money> { public Money convert(String text) { return new Money(1); } } @ConfigurationProperties("shop") record Shop(java.time.DayOfWeek day) {}
            shop.tills=${TILLS} | binding | app.Shop | shop.tills | @ConfigurationProperties("shop") record Shop(int tills) {}
            a=1 | binding | app.Shop | shop.name | @org.springframework.validation.annotation.Validated @ConfigurationProperties("shop") record Shop(@jakarta.validation.constraints.NotBlank String name) {}
            pool.connection-timeout=30s | binding | app.A#pool | pool.connection-timeout | @Configuration class A { @Bean @ConfigurationProperties("pool") com.zaxxer.hikari.HikariDataSource pool() { return new com.zaxxer.hikari.HikariDataSource(); } }
            a=1 | placeholder | app.U | absent | @org.springframework.scheduling.annotation.EnableScheduling @Configuration class On {} @Component class U { @org.springframework.scheduling.annotation.Scheduled(cron = "${absent}") void run() {} }
            cron=0 3 * * * | schedule | app.U | cron | @org.springframework.scheduling.annotation.EnableScheduling @Configuration class On {} @Component class U { @org.springframework.scheduling.annotation.Scheduled(cron = "${cron}") void run() {} }
            zone=Europe/Pariss | schedule | app.U | zone | @org.springframework.scheduling.annotation.EnableScheduling @Configuration class On {} @Component class U { @org.springframework.scheduling.annotation.Scheduled(cron = "@daily", zone = "${zone}") void run() {} }
            wait=soon | schedule | app.U | wait | @org.springframework.scheduling.annotation.EnableScheduling @Configuration class On {} class Job { @org.springframework.scheduling.annotation.Scheduled(fixedDelayString = "${wait}") void run() {} } @Component class U extends Job {}
            a=1 | missing-bean | app.U | | interface Parsers { Runnable of(String name); } @Configuration class A { @Bean static org.springframework.beans.factory.config.ServiceLocatorFactoryBean parsers() { var made = new org.springframework.beans.factory.config.ServiceLocatorFactoryBean(); made.setServiceLocatorInterface(Parsers.class); return made; } } @Component @Profile("dev") class Mailer {} @Component class U { U(Mailer mailer) {} }
            a=1 | missing-bean | app.U | | interface Parsers { Runnable of(String name); } @Configuration class A { @Bean static org.springframework.beans.factory.config.ServiceLocatorFactoryBean parsers() { var made = new org.springframework.beans.factory.config.ServiceLocatorFactoryBean(); made.setServiceLocatorInterface(Parsers.class); return made; } } class Mailer { static final Object LOG = Mailer.class; } @Component class U { U(Mailer mailer) {} }
            a=1 | missing-bean | app.U | | interface Meter {} class Gas implements Meter {} class Water implements Meter { Gas spare = new Gas(); } @Configuration class A { @Bean Meter meter() { return new Water(); } } @Component @DependsOn("meter") class U { U(Gas gas) {} }
            a=1 | placeholder | app.A#rate | absent | @Configuration class A { public static void main(String[] arguments) { System.setProperty("b", "1"); } @Bean Long rate(@Value("${absent}") long rate) { return rate; } }
            a=1 | schedule | app.U | | @org.springframework.scheduling.annotation.EnableScheduling @Component class U { @org.springframework.scheduling.annotation.Scheduled(cron = "@daily") void run(int times) {} }
            shop.codec=com.example.Absent | binding | app.Shop | shop.codec | @ConfigurationProperties("shop") record Shop(Class<?> codec) {}
            a=1 | placeholder | app.U | absent | @Component("plain") class Plain {} @Component @DependsOn("plain") class U { @Value("${absent}") int rate; }
            a=1 | missing-bean | app.U | | @Component("plain") class Plain {} @Component @DependsOn("plain") class U { U(java.time.Clock clock) {} }
            vat=19% | placeholder | app.U | vat | @Component class U { @Value("${vat}") java.math.BigDecimal vat; }
            n=x | placeholder | app.U | n | @Component class U { @Value("${n}") Optional<Integer> n; }
            a=1 | scope | app.P |  | @Component @Scope("request") class Cart {} @Component @Scope("prototype") class P { P(Cart c) {} } @Component class U { U(P p) {} }
            wait=0 | schedule | app.U | wait | @org.springframework.scheduling.annotation.EnableScheduling @Configuration class On {} @Component class U { @org.springframework.scheduling.annotation.Scheduled(fixedDelayString = "${wait}") void run() {} }
            wait=-1 | schedule | app.U | wait | @org.springframework.scheduling.annotation.EnableScheduling @Configuration class On {} @Component class U { @org.springframework.scheduling.annotation.Scheduled(fixedRateString = "${wait}") void run() {} }
            shop.fee=1 EUR | binding | app.Shop | shop.name | record Money(long cents) {} @Component @ConfigurationPropertiesBinding class P implements org.springframework.core.convert.converter.Converter<String, Money> { public Money convert(String t) { return new Money(1); } } @org.springframework.validation.annotation.Validated @ConfigurationProperties("shop") record Shop(@jakarta.validation.constraints.NotNull Money fee, @jakarta.validation.constraints.NotBlank String name) {}
            conditions.audit.ignore=shop | binding | app.Shop | shop.name | @org.springframework.validation.annotation.Validated @ConfigurationProperties("shop") record Shop(@jakarta.validation.constraints.NotBlank String name) {}
            """)
    void whatFailsHasOneProblem(String setting, String rule, String subject, String key, String source) {
        Project project = project(setting, source);
        project.launch().run().failed();
        Report report = DryRuns.of(project.launch());
        assertThat(Runs.only(report.all(Diagnostic.Severity.PROBLEM)))
                .extracting(Diagnostic::rule, Diagnostic::subject, Diagnostic::key)
                .containsExactly(rule, subject, key);
        assertThat(report.status()).isEqualTo(Report.FAILED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            missing-bean | app.U | a=1 | @Configuration class A { @Bean Runnable job() { return new Thread(); } } @Component class U { @jakarta.annotation.Resource(name = "job") Thread thread; }
            constructor | app.U | a=1 | @Component class U { @Autowired(required = false) U(App one) {} @Autowired(required = false) U(Long one, Long two) {} }
            binding | app.Shop | shop.fee=1 | record Money(long cents) {} @Component @ConfigurationPropertiesBinding class Parser implements org.springframework.core.convert.converter.Converter<String, Money> { public Money convert(String text) { return new Money(1); } } @org.springframework.validation.annotation.Validated @ConfigurationProperties("shop") record Shop(@jakarta.validation.constraints.NotNull Money fee) { Shop { Objects.requireNonNull(fee); } }
            binding | app.Shop | shop.fees=1,2 | record Money(long cents) {} @Component @ConfigurationPropertiesBinding class Parser implements org.springframework.core.convert.converter.Converter<String, Money> { public Money convert(String text) { return new Money(1); } } @org.springframework.validation.annotation.Validated @ConfigurationProperties("shop") record Shop(@jakarta.validation.constraints.NotEmpty List<Money> fees) {}
            binding | app.Shop | shop.name=a | @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @jakarta.validation.Constraint(validatedBy = Rule.class) @interface Known { String message() default ""; Class<?>[] groups() default {}; Class<? extends jakarta.validation.Payload>[] payload() default {}; } class Rule implements jakarta.validation.ConstraintValidator<Known, String> { @Autowired org.springframework.core.env.Environment settings; public boolean isValid(String name, jakarta.validation.ConstraintValidatorContext context) { return settings != null; } } @org.springframework.validation.annotation.Validated @ConfigurationProperties("shop") record Shop(@Known String name) {}
            missing-bean | app.U | a=1 | interface R {} interface W {} class Both implements R, W {} class Maker { static Object make() { return new Both(); } } @Configuration class A { @Bean <T extends R & W> T both() { return (T) Maker.make(); } } @Component @DependsOn("both") class U { U(W w) {} }
            missing-bean | app.U | a=1 | class Numbers implements FactoryBean<Integer> { public Integer getObject() { return 1; } public Class<?> getObjectType() { return Integer.class; } } class Primes extends Numbers { static Numbers make() { return new Primes(); } } @Configuration class A { @Bean Numbers number() { return Primes.make(); } } @Component @DependsOn("number") class U { U(Primes primes) {} }
            missing-bean | app.U | a=1 | record Tenant() {} @Component("tenants") class Tenants { Tenants(org.springframework.beans.factory.config.ConfigurableListableBeanFactory beans) { beans.registerSingleton("acme", new Tenant()); } } @Component @DependsOn("tenants") class U { U(Tenant tenant) {} }
            placeholder | app.U | a=1 | @Component class Table { Table(org.springframework.core.env.ConfigurableEnvironment settings) { settings.getPropertySources().addLast(new org.springframework.core.env.MapPropertySource("table", Map.of("vat", "19"))); } } @Component class U { U(Table table, @Value("${vat}") int vat) {} }
            missing-bean | app.U | a=1 | class X {} @Configuration class A { @Bean Object i() { var x = new X(); return x; } } @Component @DependsOn("i") class U { U(X x) {} }
            missing-bean | app.U | a=1 | interface I {} @Component class R implements org.springframework.beans.factory.config.BeanPostProcessor { R(org.springframework.beans.factory.config.ConfigurableListableBeanFactory f) { f.registerSingleton("i", new I() {}); } } @Component class U { U(I i) {} }
            missing-bean | app.A#u | a=1 | interface I {} @Component("reg") class Reg { Reg(org.springframework.beans.factory.config.ConfigurableListableBeanFactory f) { f.registerSingleton("i", new I() {}); } } @Configuration @DependsOn("reg") class A { @Bean Long u(I i) { return 1L; } }
            missing-bean | app.U | a=1 | interface I {} @Component("reg") class Reg { Reg(org.springframework.beans.factory.config.ConfigurableListableBeanFactory f) { f.registerSingleton("i", new I() {}); } } @Component("mid") @DependsOn("reg") class Mid {} @Component @DependsOn("mid") class U { U(I i) {} }
            placeholder | app.U | a=1 | @Configuration class A { public static void main(String[] a) {} @Bean Object table(org.springframework.core.env.ConfigurableEnvironment e) { e.getPropertySources().addLast(new org.springframework.core.env.MapPropertySource("t", Map.of("vat", "19"))); return 1; } } @Component @DependsOn("table") class U { @Value("${vat}") int vat; }
            binding | app.Shop | shop.late-fee=1 | record Money(long cents) {} @Component @ConfigurationPropertiesBinding class P implements org.springframework.core.convert.converter.Converter<String, Money> { public Money convert(String t) { return new Money(1); } } @org.springframework.validation.annotation.Validated @ConfigurationProperties("shop") record Shop(@jakarta.validation.constraints.NotNull Money lateFee) { @jakarta.validation.constraints.AssertTrue public boolean isPriced() { return lateFee != null; } }
            """)
    void whatOnlyACreationTellsIsUncertain(String rule, String subject, String setting, String source) {
        Project project = project(setting, source);
        project.launch().run().started();
        Report report = DryRuns.of(project.launch());
        assertThat(Runs.only(report.all(Diagnostic.Severity.UNCERTAIN)))
                .extracting(Diagnostic::rule, Diagnostic::subject)
                .containsExactly(rule, subject);
        assertThat(report.status()).isEqualTo(Report.PASSED);
    }

    @Test
    void beansThatNeedAnAbsentClassHaveOneProblem() {
        Project project = project(
                        "",
                        "@Component class Export { Export(lib.Driver driver) {} } @Component class Import { @Autowired lib.Driver driver; } @Component class Later { Later(ObjectProvider<lib.Driver> driver) {} }")
                .with("lib/Driver.java", "// absent\npublic class Driver {}");
        project.launch().run().failed();
        assertThat(Runs.only(DryRuns.of(project.launch()).all(Diagnostic.Severity.PROBLEM)))
                .extracting(Diagnostic::rule, Diagnostic::subject, Diagnostic::related)
                .containsExactly("unreadable-class", "app.Export", List.of("app.Import", "app.Later"));
    }

    @Test
    void lazyBeanThatNobodyNeedsMayLackAClass() {
        Project project = project(
                        "shop.name=a",
                        "@Component @Lazy class Export { Export(lib.Driver driver) {} } @Component @Lazy class Import { void read(lib.Driver driver) {} } @Component @Lazy class Copy { lib.Driver driver; }")
                .with("lib/Driver.java", "// absent\npublic class Driver {}");
        assertThat(Runs.audit(project.launch())).isEmpty();
        assertThat(DryRuns.of(project.launch()).diagnostics()).isEmpty();
    }

    @Test
    void keyThatAMisspeltProfileHasCostIsNotToBeSetAgain() {
        Project project = project(
                        "spring.profiles.active=prd",
                        "@org.springframework.validation.annotation.Validated @ConfigurationProperties(\"shop\") record Shop(@jakarta.validation.constraints.NotBlank String name) {}")
                .with("application-prod.properties", "shop.name=a");
        assertThat(Runs.only(DryRuns.of(project.launch()).all(Diagnostic.Severity.PROBLEM))
                        .fixes())
                .extracting(fix -> fix.change().profiles())
                .containsExactly(List.of("prod"));
    }

    @Test
    void beanOfTheRefreshScopeIsChecked() {
        Project project = project(
                "",
                "@Component @Scope(value = \"refresh\", proxyMode = ScopedProxyMode.TARGET_CLASS) class Prices { @Value(\"${vat}\") int vat; }");
        assertThat(Runs.only(DryRuns.of(project.launch()).all(Diagnostic.Severity.PROBLEM)))
                .extracting(Diagnostic::subject, Diagnostic::key)
                .containsExactly("app.Prices", "vat");
        assertThat(DryRuns.of(project.replace("@Scope", "@Lazy @Scope").launch())
                        .status())
                .isEqualTo(Report.PASSED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            missing-bean | | a=1 | class Rule implements org.springframework.validation.Validator { static Object spare = new Rule(); public boolean supports(Class<?> type) { return true; } public void validate(Object order, org.springframework.validation.Errors errors) {} } @Component class U { U(Rule rule) {} }
            placeholder | hooks.path | a=1 | @Controller class Hooks { @org.springframework.web.bind.annotation.PostMapping("${hooks.path}") void hook() {} }
            binding | spring.datasource.hikari.connection-timeout | spring.datasource.hikari.connection-timeout=30s |
            binding | spring.servlet.multipart.max-file-size | spring.servlet.multipart.max-file-size=10M |
            placeholder | cors.origin | a=1 | @org.springframework.web.bind.annotation.RestController @org.springframework.web.bind.annotation.CrossOrigin(origins = "${cors.origin}") class C { @org.springframework.web.bind.annotation.GetMapping("/a") String a() { return ""; } }
            """)
    @Tag("no-mutants")
    void webApplicationOnBootsOwnBeans(String rule, String key, String setting, String source) {
        Project project = Project.of("@SpringBootApplication class App {} " + Objects.toString(source, ""))
                .properties(setting);
        project.launch().servlet().run().failed();
        assertThat(Runs.only(DryRuns.of(project.launch().servlet()).all(Diagnostic.Severity.PROBLEM)))
                .extracting(Diagnostic::rule, Diagnostic::key)
                .containsExactly(rule, key);
    }

    @Test
    @Tag("no-mutants")
    void mapOfNoBeansIsEmptyInAWebApplication() {
        Project project = Project.of(
                "@SpringBootApplication class App { @Bean Long count(Map<String, Calendar> calendars) { return 1L; } }");
        project.launch().servlet().run().started();
        assertThat(DryRuns.of(project.launch().servlet()).diagnostics()).isEmpty();
    }

    @Test
    void checkThatThrowsIsAProblemWithoutTheValue() {
        Wiring wiring = Wirings.of(TestPropertyValues.of("db.password=hunter2")::applyTo);
        Check broken = (any, found) -> {
            throw new IllegalStateException("bad hunter2");
        };
        Diagnostic problem = Runs.only(StrictChecks.run(List.of(broken), wiring, new Ignored(List.of())));
        assertThat(problem)
                .extracting(Diagnostic::severity, Diagnostic::rule)
                .containsExactly(Diagnostic.Severity.PROBLEM, StrictChecks.FAILED);
        assertThat(problem.cause().get(0).words().text()).contains("bad").doesNotContain("hunter2");
    }

    @Test
    void valueThatIsNoConstantOfItsEnumIsToldTheConstants() {
        Project project = project(
                "storage=s3",
                "enum Storage { GCP, MIN_IO } @Component class U { @Value(\"${storage}\") Storage storage; }");
        Diagnostic problem = Runs.only(DryRuns.of(project.launch()).all(Diagnostic.Severity.PROBLEM));
        assertThat(problem.fixes().get(0).words().text()).isEqualTo("Correct storage to one of [gcp, min_io]");
    }
}
