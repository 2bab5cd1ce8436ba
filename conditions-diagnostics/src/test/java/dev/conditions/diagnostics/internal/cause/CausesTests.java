package dev.conditions.diagnostics.internal.cause;

import static dev.conditions.diagnostics.internal.cause.Advice.check;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Project;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;

/** Each mistake has its fix, with which the application starts. */
class CausesTests {

    private static final String IMPORTS = "META-INF/spring/" + AutoConfiguration.class.getName() + ".imports";
    private static final String NEEDS_DAO = "interface Dao {} @Component class Users { Users(Dao dao) {} }\n";
    private static final Project SWITCHED = Project.of(
            NEEDS_DAO
                    + "@Component @ConditionalOnProperty(name = \"dao.kind\", havingValue = \"memory\") class MemoryDao implements Dao {}");
    private static final Project PROFILED =
            Project.of(NEEDS_DAO + "@Component @Profile(\"live\") class LiveDao implements Dao {}");

    @Test
    void outsideTheScan() {
        Project project = Project.of("@Component class Uploads { Uploads(storage.Vault vault) {} }")
                .with("storage/Vault.java", "@Component public class Vault {}");
        check(project, "@ComponentScan", "@ComponentScan @Import(storage.Vault.class)", "storage.Vault");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @Configuration class Daos { Dao dao() { return new JdbcDao(1); } } record JdbcDao(int size) implements Dao {} | Dao dao() | @Bean Dao dao() | app.Daos#dao
            @Component abstract class JdbcDao implements Dao {}                 | abstract class | class | app.JdbcDao
            class Outer { @Component class JdbcDao implements Dao {} }          | class JdbcDao | static class JdbcDao | app.Outer$JdbcDao
            @Profile("prod") class JdbcDao implements Dao {}                    | @Profile("prod") | @Component | app.JdbcDao [prod]
            @Component @Profile("default,test") class JdbcDao implements Dao {} | default,test | `default | test` | `default | test`
            @Component @ConditionalOnMissingBean(Dao.class) class JdbcDao implements Dao {} | MissingBean(Dao.class) | EventualBean(value = Dao.class, exist = false) | app.Dao
            """)
    void slipInTheCode(String source, String text, String replacement, String change) {
        check(Project.of(NEEDS_DAO + source), text, replacement, change);
    }

    @Test
    void beanThatNeedsAnEnableAnnotation() {
        check(
                Project.of(
                        "@SpringBootApplication class App { @Bean Long user(org.springframework.scheduling.TaskScheduler wanted) { return 1L; } }"),
                "class App",
                "@org.springframework.scheduling.annotation.EnableScheduling class App",
                "@EnableScheduling");
    }

    @Test
    void resourceOfAnotherName() {
        check(
                Project.of(
                        "@Component class Vault {} @Component class Uploads { @jakarta.annotation.Resource(name = \"storage\") Vault vault; }"),
                "\"storage\"",
                "\"vault\"",
                "app.Vault");
    }

    @Test
    void wrongImport() {
        check(
                Project.of(
                                "@Configuration class Clocks { @Bean java.sql.Date day() { return new java.sql.Date(0); } @Bean Long user(other.Date day) { return 1L; } }")
                        .with("other/Date.java", "public interface Date {}"),
                "other.Date day",
                "java.sql.Date day",
                "java.sql.Date");
    }

    @Test
    void groupForAMisspeltProfile() {
        check(
                PROFILED.properties("spring.profiles.active=production", "spring.profiles.group.prodution=live"),
                "prodution",
                "production",
                "[production, live]");
    }

    @Test
    void profileThatWouldShutTheBeanOutIsNotAdvised() {
        Project project = SWITCHED.replace("class MemoryDao", "@Profile(\"!dev\") class MemoryDao")
                .with("application-dev.properties", "dao.kind=memory");
        check(project, project.properties("dao.kind=memory"), "dao.kind=memory");
    }

    @Test
    void autoConfigurationIsOff() {
        Project project =
                Project.of("@Component class Users { Users(org.springframework.jdbc.core.JdbcTemplate jdbc) {} }");
        Project enabled = project.replace("@Configuration @ComponentScan", "@SpringBootApplication");
        check(project, enabled, "spring.boot.enableautoconfiguration");
        check(
                enabled.properties("spring.boot.enableautoconfiguration=false"),
                enabled,
                "spring.boot.enableautoconfiguration");
    }

    @Test
    void noStereotype() {
        check(
                Project.of(
                        NEEDS_DAO
                                + "class JdbcDao implements Dao {} @Component @Profile(\"test\") class StubDao implements Dao {}"),
                "class JdbcDao",
                "@Component class JdbcDao",
                "app.JdbcDao",
                "[test]");
    }

    @Test
    void beanMethodInAClassThatNothingRegisters() {
        check(
                Project.of(NEEDS_DAO
                        + "class JdbcDao implements Dao {} class Daos { @Bean Dao dao() { return new JdbcDao(); } }"),
                "class Daos",
                "@Configuration class Daos",
                "app.Daos");
    }

    @Test
    void propertiesThatNothingEnables() {
        check(
                Project.of(
                        "@ConfigurationProperties(\"shop\") record Shop(String name) {} @Component class Till { Till(Shop shop) {} }"),
                "@ComponentScan",
                "@ComponentScan @EnableConfigurationProperties(Shop.class)",
                "app.Shop");
    }

    @Test
    void interfaceWithoutAnImplementation() {
        check(
                Project.of(NEEDS_DAO),
                "interface Dao {}",
                "interface Dao {} @Component class Mine implements Dao {}",
                "app.Dao");
    }

    @ParameterizedTest
    @CsvSource({
        "META-INF/spring.factories, org.springframework.boot.autoconfigure.EnableAutoConfiguration=",
        "META-INF/org.springframework.boot.autoconfigure.AutoConfiguration.imports, ''",
        "META-INF/spring/org.springframework.boot.autoconfigure.AutoConfiguration.import, ''"
    })
    void autoConfigurationListedWhereBootDoesNotLook(String file, String key) {
        Project project = Project.of(
                        "@SpringBootApplication class App { @Bean Object login(otp.Codes codes) { return 1; } }")
                .with("otp/Codes.java", "public class Codes {}")
                .with(
                        "otp/Otp.java",
                        "@AutoConfiguration public class Otp { @Bean Codes codes() { return new Codes(); } }");
        check(project.with(file, key + "otp.Otp"), project.with(IMPORTS, "otp.Otp"), "otp.Otp");
    }

    @Test
    void leftOutByATestSlice() {
        Project project = Project.of(NEEDS_DAO + """
                @Service class MailDao implements Dao {}
                @Configuration @ComponentScan(excludeFilters = @ComponentScan.Filter(type = FilterType.CUSTOM, classes = Slice.class)) class App {}
                class Slice implements org.springframework.core.type.filter.TypeFilter, BeanFactoryAware {
                    public void setBeanFactory(BeanFactory factory) {
                        System.out.println("FILTER MADE");
                        ((org.springframework.beans.factory.config.SingletonBeanRegistry) factory).registerSingleton("test.TypeExcludeFilters", this);
                    }
                    public boolean match(org.springframework.core.type.classreading.MetadataReader type, org.springframework.core.type.classreading.MetadataReaderFactory all) {
                        return type.getAnnotationMetadata().isAnnotated(Service.class.getName());
                    }
                }""");
        check(project, "class App", "@Import(MailDao.class) class App", "app.MailDao");
        assertThat(project.launch().run().output()).containsOnlyOnce("FILTER MADE");
    }

    @Test
    void anotherQualifier() {
        check(
                Project.of(
                        "interface Dao {} @Component class TextDao implements Dao {} @Component class Users { Users(@Qualifier(\"smsDao\") Dao dao) {} }"
                                + "@Component @Profile(\"a\") class LogDao implements Dao {}"),
                "smsDao",
                "textDao",
                "app.TextDao");
    }

    @Test
    void anotherName() {
        check(
                Project.of("@Component class Ledger {} @Component @DependsOn(\"legder\") class Till {}"),
                "legder",
                "ledger",
                "app.Ledger");
    }

    @Test
    void noDefaultCandidate() {
        check(
                Project.of(
                        NEEDS_DAO
                                + "@Configuration class Daos { @Bean(defaultCandidate = false) Dao spare() { return new Dao() {}; } }"),
                "Users(Dao",
                "Users(@Qualifier(\"spare\") Dao",
                "app.Daos#spare");
    }

    @Test
    void otherTypeArguments() {
        check(
                Project.of(
                        "interface Source<T> {} @Component class Texts implements Source<String> {} @Component class Sums { Sums(Source<Long> source) {} }"),
                "Source<Long>",
                "Source<String>",
                "app.Texts");
    }

    @Test
    void declaredAsAWiderType() {
        check(
                Project.of(
                        "interface Meter {} class Gas implements Meter {} @Component class Bills { Bills(Gas gas) {} } @Configuration class Meters { @Bean Meter cellar() { return new Gas(); } }"),
                "Meter cellar",
                "Gas cellar",
                "app.Meters#cellar");
    }

    @Test
    void skippedAndDeclaredAsAWiderType() {
        Project project = Project.of(
                "interface Meter {} class Gas implements Meter {} @Component class Bills { Bills(Gas gas) {} } @Configuration class Meters { @Bean @Profile(\"home\") Meter cellar() { return new Gas(); } }");
        check(
                project,
                project.replace("Meter cellar", "Gas cellar").properties("spring.profiles.active=home"),
                "app.Meters#cellar [home]");
    }

    @Test
    void anotherClassLoader() {
        check(
                Project.of("""
                @Component class Till { Till(books.Ledger ledger) {} }
                @Configuration class Books { @Bean static org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor define() throws Exception {
                    var loader = new java.net.URLClassLoader(new java.net.URL[] {Books.class.getProtectionDomain().getCodeSource().getLocation()}, null);
                    Class<?> type = loader.loadClass("books.Ledger");
                    return registry -> registry.registerBeanDefinition("main", new org.springframework.beans.factory.support.RootBeanDefinition(type));
                } }""").with("books/Ledger.java", "public class Ledger {}"),
                "loader.loadClass(\"books.Ledger\")",
                "books.Ledger.class",
                "books.Ledger");
    }

    @Test
    void replacedByABeanOfTheSameName() {
        check(
                Project.of(
                                NEEDS_DAO
                                        + "@Component(\"store\") class JdbcDao implements Dao {} @Configuration class Other { @Bean String store() { return \"\"; } }")
                        .properties("spring.main.allow-bean-definition-overriding=true"),
                "(\"store\")",
                "",
                "app.JdbcDao");
    }

    @Test
    void overloadedMethodSharesItsTwinsVerdict() {
        check(
                Project.of(
                        NEEDS_DAO
                                + "@Configuration(enforceUniqueMethods = false) class Daos { @Bean @Profile(\"cloud\") Dao dao(String url) { return null; } @Bean Dao dao() { return new Dao() {}; } }"),
                "Dao dao()",
                "Dao local()",
                "app.Daos#dao");
    }

    @Test
    void misspeltKeyOrValue() {
        assertThat(check(SWITCHED.properties("dao.knid=memory"), "knid", "kind", "dao.kind=memory"))
                .contains("Rename dao.knid to dao.kind.");
        assertThat(check(SWITCHED.properties("dao.kind=memory "), "memory ", "memory", "dao.kind=memory"))
                .contains("Change dao.kind to 'memory'.");
        assertThat(check(SWITCHED.properties("dao.knid=disk"), "knid=disk", "kind=memory", "dao.kind=memory"))
                .contains("To get MemoryDao, set dao.kind to 'memory'.");
    }

    @Test
    void overriddenByAHigherSource() {
        assertThat(check(
                        SWITCHED.properties("spring.config.import=classpath:shared.properties", "dao.kind=memory")
                                .with("shared.properties", "dao.kind=disk"),
                        "dao.kind=disk",
                        "",
                        "dao.kind=memory"))
                .contains("That overrides another value (application.properties:2:10)");
    }

    @Test
    void setOnlyForAnInactiveProfile() {
        for (Project project : List.of(
                SWITCHED.with("application-dev.yml", "dao.kind: memory"),
                SWITCHED.with(
                        "application.yml", "a: 1\n---\nspring.config.activate.on-profile: dev\ndao.kind: memory"))) {
            check(project, project.properties("spring.profiles.active=dev"), "dao.kind=memory [dev]");
            check(project.properties("spring.profiles.active=dve"), "dve", "dev", "dao.kind=memory [dev]");
        }
    }

    @Test
    void optionalImportThatWasNotFound() {
        assertThat(check(
                        SWITCHED.properties("spring.config.import=optional:classpath:daso.properties")
                                .with("daos.properties", "dao.kind=memory"),
                        "daso",
                        "daos",
                        "dao.kind=memory"))
                .contains("'classpath:daso.properties' (application.properties:1:22) was not found");
    }

    @Test
    void misspeltProfileOrKeyForProfiles() {
        check(PROFILED.properties("spring.profiles.active=Live"), "=Live", "=live", "[live]");
        check(PROFILED.properties("spring.active.profiles=live"), "active.profiles", "profiles.active", "[live]");
        check(
                PROFILED.properties("spring.profiles.active=prod", "spring.profiles.groups.prod=live"),
                "groups",
                "group",
                "[prod, live]");
    }

    @Test
    void unresolvedPlaceholder() {
        Project project = Project.of(
                "@Component class Tokens { @Value(\"${login.issuer}\") String issuer; } @Configuration @ComponentScan"
                        + " @ImportAutoConfiguration(org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration.class) class App {}");
        check(project.properties("login.isuser=hunter2"), "isuser", "issuer", "login.issuer=hunter2");
        check(project.properties("login.issuer=${ISSUER}"), "${ISSUER}", "x", "ISSUER");
    }

    @Test
    void twoCandidatesAndNoPrimary() {
        check(
                Project.of(
                                NEEDS_DAO
                                        + "@Configuration @ComponentScan @Import(lib.Daos.class) class App {} @Configuration class Pools { @Bean Long main() { return 1L; } @Bean Long spare() { return 2L; } }")
                        .replace("interface Dao {} ", "")
                        .replace("(Dao", "(Runnable")
                        .with(
                                "lib/Daos.java",
                                "public class Daos { @Bean @ConditionalOnSingleCandidate(Long.class) Runnable dao() { return () -> {}; } }"),
                "Long main",
                "@Primary Long main",
                "java.lang.Long");
    }

    @Test
    void librarysConditionLostByOrder() {
        assertThat(check(
                        Project.of(
                                        "@Configuration @ImportAutoConfiguration({addon.Usage.class, panel.Panel.class}) class App { @Bean Object board(Runnable usage) { return 1; } }")
                                .with(
                                        "addon/Usage.java",
                                        "@AutoConfiguration(afterName = \"former.Panel\") public class Usage { @Bean @ConditionalOnBean(Long.class) Runnable usage() { return () -> {}; } }")
                                .with(
                                        "panel/Panel.java",
                                        "@AutoConfiguration public class Panel { @Bean Long dials() { return 1L; } }"),
                        "former.Panel",
                        "panel.Panel",
                        "java.lang.Long"))
                .contains("Its afterName is former.Panel");
    }

    @Test
    void applicationsConditionLostByOrder() {
        check(
                Project.of(
                        NEEDS_DAO
                                + "@Configuration class Daos { @Bean @ConditionalOnBean(Long.class) Dao dao() { return new Dao() {}; } @Bean Long pool() { return 1L; } }"),
                "OnBean",
                "OnEventualBean",
                "java.lang.Long");
    }

    @Test
    void typeThatBootNeverDefines() {
        check(
                Project.of("@Component class Weather { Weather(org.springframework.web.client.RestTemplate rest) {} }"),
                "class App {",
                "class App { @Bean org.springframework.web.client.RestTemplate rest() { return new org.springframework.web.client.RestTemplate(); }",
                "org.springframework.web.client.RestTemplate");
    }

    @Test
    void handWrittenConditionIsTracedAndNotRunAgain() {
        Project project = Project.of(NEEDS_DAO + """
                class OnMemory implements Condition { public boolean matches(ConditionContext context, org.springframework.core.type.AnnotatedTypeMetadata element) {
                    System.out.println("ASKED");
                    return "mem".equals(context.getEnvironment().getProperty("storage.type")); } }
                @Component @Conditional(OnMemory.class) class MemoryDao implements Dao {}""").properties("storage.tpye=mem");
        assertThat(check(project, "tpye", "type", "storage.type=mem"))
                .contains("OnMemory mentions storage.type, which is not set");
        assertThat(project.launch().run().output()).containsOnlyOnce("ASKED");
    }

    @Test
    void twoBeansOfOneName() {
        check(
                Project.of(
                                "@Configuration class A { @Bean @ConditionalOnMissingBean Long tariff() { return 1L; } } @Configuration class B { @Bean Long tariff() { return 2L; } }")
                        .replace("@Configuration @ComponentScan", "@Import({A.class, B.class})"),
                "@ConditionalOnMissingBean",
                "@ConditionalOnEventualBean(exist = false)",
                "app.A#tariff");
        check(
                Project.of(
                                "@Component(\"dao\") @Profile(\"!a\") class One {} @Component(\"dao\") @Profile(\"!b\") class Two {}")
                        .properties("#profiles"),
                "#profiles",
                "spring.profiles.active=a",
                "");
    }

    @Test
    void classConditionCannotGuardASignature() {
        String method = "@Bean pdf.Engine printing() { return new pdf.Engine(); }";
        String guard = "@ConditionalOnClass(name = \"pdf.Engine\") ";
        check(
                Project.of("@Configuration class Exports { " + guard + method + " }")
                        .with("pdf/Engine.java", "// absent\npublic class Engine {}"),
                guard + method,
                guard + "@Configuration static class Pdf { " + method + " }",
                "app.Exports#printing");
    }

    @Test
    void noFixIsOfferedThatCannotWork() {
        Project project = SWITCHED.replace("interface Dao {}", """
                interface Dao {}
                @Component @ConditionalOnProperty(name = "dao.kind", havingValue = "sql") @ConditionalOnClass(name = "absent.Sql") class SqlDao implements Dao {}
                @Component @Profile("a") @ConditionalOnNone(@When(profile = "a")) class NeverDao implements Dao {}""");
        check(project, project.properties("dao.kind=memory"), "dao.kind=memory");
    }

    @ParameterizedTest
    @ValueSource(strings = {"List<Dao>", "Dao[]", "Map<String, Dao>"})
    void collectionIsExplainedByItsElements(String type) {
        check(
                PROFILED.replace("Users(Dao dao) {}", "@Autowired " + type + " daos;"),
                "@Profile(\"live\")",
                "",
                "[live]");
    }
}
