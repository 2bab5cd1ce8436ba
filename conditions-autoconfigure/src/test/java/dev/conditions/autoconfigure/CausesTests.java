package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;

/** Each mistake is named on one screen, and the application starts once the advised fix is applied. */
class CausesTests {

    private static final String IMPORTS = "META-INF/spring/" + AutoConfiguration.class.getName() + ".imports";
    private static final String NEEDS_DAO = "interface Dao {} @Component class Users { Users(Dao dao) {} }\n";
    private static final Project SWITCHED = Project.of(
            NEEDS_DAO
                    + "@Component @ConditionalOnProperty(name = \"dao.kind\", havingValue = \"memory\") class MemoryDao implements Dao {}");
    private static final Project PROFILED =
            Project.of(NEEDS_DAO + "@Component @Profile(\"live\") class LiveDao implements Dao {}");

    private static String check(Project broken, Project fixed, String... words) {
        String analysis = broken.launch().run().analysis();
        assertThat(analysis).containsSubsequence(words).doesNotContain("Consider defining");
        assertThat(analysis.lines().filter(line -> !line.isBlank() && !line.contains(" required a ")))
                .hasSizeLessThanOrEqualTo(20)
                .allMatch(line -> line.length() <= 160);
        fixed.launch().run().started();
        return analysis;
    }

    private static String check(Project broken, String text, String replacement, String... words) {
        return check(broken, broken.replace(text, replacement), words);
    }

    @Test
    void outsideTheScan() {
        Project project = Project.of("@Component class Uploads { Uploads(storage.Vault vault) {} }")
                .with("storage/Vault.java", "@Component public class Vault {}");
        check(
                project,
                "@ComponentScan",
                "@ComponentScan @Import(storage.Vault.class)",
                "Vault is in the package storage, but the application scans only app",
                "Add @Import(Vault.class)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @Configuration class Daos { Dao dao() { return new JdbcDao(1); } } record JdbcDao(int size) implements Dao {} | Dao dao() | @Bean Dao dao() | Annotate Daos#dao with @Bean.
            @Component abstract class JdbcDao implements Dao {}                 | abstract class | class | Make JdbcDao concrete
            class Outer { @Component class JdbcDao implements Dao {} }          | class JdbcDao | static class JdbcDao | Make Outer.JdbcDao static.
            @Profile("prod") class JdbcDao implements Dao {}                    | @Profile("prod") | @Component | Annotate JdbcDao with @Component. Then activate the profile 'prod'.
            @Component @Profile("default,test") class JdbcDao implements Dao {} | default,test | `default | test` | `Write @Profile("default | test").`
            @Component @ConditionalOnMissingBean(Dao.class) class JdbcDao implements Dao {} | MissingBean(Dao.class) | EventualBean(value = Dao.class, exist = false) | Use @ConditionalOnEventualBean(value = Dao.class, exist = false) on JdbcDao.
            """)
    void slipInTheCode(String source, String text, String replacement, String fix) {
        assertThat(check(Project.of(NEEDS_DAO + source), text, replacement, "Action:", fix))
                .doesNotContain("No class of the application implements")
                .containsOnlyOnce(fix);
    }

    @ParameterizedTest
    @CsvSource({
        "org.springframework.cache.CacheManager, org.springframework.cache.annotation.EnableCaching",
        "org.springframework.scheduling.TaskScheduler, org.springframework.scheduling.annotation.EnableScheduling"
    })
    void beanThatNeedsAnEnableAnnotation(String type, String annotation) {
        Project project =
                Project.of("@SpringBootApplication class App { @Bean Long user(" + type + " wanted) { return 1L; } }");
        check(
                project,
                "@SpringBootApplication",
                "@SpringBootApplication @" + annotation,
                "Add @" + org.springframework.util.ClassUtils.getShortName(annotation));
    }

    @Test
    void resourceOfAnotherName() {
        check(
                Project.of(
                        "@Component class Vault {} @Component class Uploads { @jakarta.annotation.Resource(name = \"storage\") Vault vault; }"),
                "\"storage\"",
                "\"vault\"",
                "'vault' has the type, and another name",
                "Ask for 'vault'.");
    }

    @Test
    void wrongImport() {
        check(
                Project.of(
                                "@Configuration class Clocks { @Bean java.sql.Date day() { return new java.sql.Date(0); } @Bean Long user(other.Date day) { return 1L; } }")
                        .with("other/Date.java", "public interface Date {}"),
                "other.Date day",
                "java.sql.Date day",
                "'day' is a java.sql.Date",
                "import java.sql.Date");
    }

    @Test
    void groupForAMisspeltProfile() {
        check(
                PROFILED.properties("spring.profiles.active=production", "spring.profiles.group.prodution=live"),
                "prodution",
                "production",
                "You set spring.profiles.group.prodution");
    }

    @Test
    void profileThatWouldShutTheBeanOutIsNotAdvised() {
        Project project = SWITCHED.replace("class MemoryDao", "@Profile(\"!dev\") class MemoryDao")
                .with("application-dev.properties", "dao.kind=memory");
        assertThat(check(project, project.properties("dao.kind=memory"), "Set dao.kind for the active profiles too."))
                .doesNotContain("activate");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @Profile("prod")                   | @Profile("!prod")                                | profile '!prod'
            @ConditionalOnFeature("dao.fast")  | @ConditionalOnMissingProperty("dao.fast")        | dao.fast to be missing
            """)
    void conditionThatTheFixWouldBreakIsNamed(String outer, String inner, String needed) {
        assertThat(Project.of(NEEDS_DAO + "@Configuration " + outer + " class Daos { @Bean " + inner
                                + " Dao dao() { return new Dao() {}; } }")
                        .launch()
                        .run()
                        .analysis())
                .contains("Daos#dao also needs " + needed + ", which conflicts with that.")
                .doesNotContain("To get");
    }

    @Test
    void autoConfigurationIsOff() {
        Project project =
                Project.of("@Component class Users { Users(org.springframework.jdbc.core.JdbcTemplate jdbc) {} }");
        Project enabled = project.replace("@Configuration @ComponentScan", "@SpringBootApplication");
        check(
                project,
                enabled,
                "JdbcTemplateAutoConfiguration can define one",
                "Nothing enables auto-configuration",
                "with @SpringBootApplication");
        check(
                enabled.properties("spring.boot.enableautoconfiguration=false"),
                enabled,
                "switched off by spring.boot.enableautoconfiguration (application.properties:1:37)",
                "Remove spring.boot.enableautoconfiguration.");
    }

    @Test
    void noStereotype() {
        check(
                Project.of(
                        NEEDS_DAO
                                + "class JdbcDao implements Dao {} @Component @Profile(\"test\") class StubDao implements Dao {}"),
                "class JdbcDao",
                "@Component class JdbcDao",
                "JdbcDao would fit, but has no @Component",
                "StubDao needs profile 'test'",
                "Annotate JdbcDao with @Component.");
    }

    @Test
    void beanMethodInAClassThatNothingRegisters() {
        assertThat(check(
                        Project.of(
                                NEEDS_DAO
                                        + "class JdbcDao implements Dao {} class Daos { @Bean Dao dao() { return new JdbcDao(); } }"),
                        "class Daos",
                        "@Configuration class Daos",
                        "Daos#dao would fit",
                        "Annotate Daos with @Configuration."))
                .doesNotContain("JdbcDao");
    }

    @Test
    void propertiesThatNothingEnables() {
        check(
                Project.of(
                        "@ConfigurationProperties(\"shop\") record Shop(String name) {} @Component class Till { Till(Shop shop) {} }"),
                "@ComponentScan",
                "@ComponentScan @EnableConfigurationProperties(Shop.class)",
                "Add @EnableConfigurationProperties(Shop.class)");
    }

    @Test
    void interfaceWithoutAnImplementation() {
        check(
                Project.of(NEEDS_DAO),
                "interface Dao {}",
                "interface Dao {} @Component class Mine implements Dao {}",
                "No class of the application implements Dao",
                "Write a @Component");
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
        check(
                project.with(file, key + "otp.Otp"),
                project.with(IMPORTS, "otp.Otp"),
                "Otp#codes would define it",
                file,
                "List otp.Otp in " + IMPORTS);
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
        check(
                project,
                "class App",
                "@Import(MailDao.class) class App",
                "MailDao is left out by this test slice",
                "Add @Import(MailDao.class) to the test");
        assertThat(project.launch().run().output()).containsOnlyOnce("FILTER MADE");
    }

    @Test
    void anotherQualifier() {
        assertThat(check(
                        Project.of(
                                "interface Dao {} @Component class TextDao implements Dao {} @Component class Users { Users(@Qualifier(\"smsDao\") Dao dao) {} }"
                                        + "@Component @Profile(\"a\") class LogDao implements Dao {}"),
                        "smsDao",
                        "textDao",
                        "'textDao' has the type",
                        "@Qualifier(\"textDao\")"))
                .doesNotContain("No bean of type", "LogDao");
    }

    @Test
    void anotherName() {
        check(
                Project.of("@Component class Ledger {} @Component @DependsOn(\"legder\") class Till {}"),
                "legder",
                "ledger",
                "No bean named 'legder'",
                "Ask for 'ledger'.");
    }

    @Test
    void noDefaultCandidate() {
        check(
                Project.of(
                        NEEDS_DAO
                                + "@Configuration class Daos { @Bean(defaultCandidate = false) Dao spare() { return new Dao() {}; } }"),
                "Users(Dao",
                "Users(@Qualifier(\"spare\") Dao",
                "defaultCandidate = false",
                "Add @Qualifier(\"spare\")");
    }

    @Test
    void otherTypeArguments() {
        check(
                Project.of(
                        "interface Source<T> {} @Component class Texts implements Source<String> {} @Component class Sums { Sums(Source<Long> source) {} }"),
                "Source<Long>",
                "Source<String>",
                "'texts' is a Source<String>",
                "inject the type that 'texts' has");
    }

    @Test
    void declaredAsAWiderType() {
        check(
                Project.of(
                        "interface Meter {} class Gas implements Meter {} @Component class Bills { Bills(Gas gas) {} } @Configuration class Meters { @Bean Meter cellar() { return new Gas(); } }"),
                "Meter cellar",
                "Gas cellar",
                "Meters#cellar creates a Gas, but declares only Meter",
                "Declare Gas as the return type");
    }

    @Test
    void skippedAndDeclaredAsAWiderType() {
        Project project = Project.of(
                "interface Meter {} class Gas implements Meter {} @Component class Bills { Bills(Gas gas) {} } @Configuration class Meters { @Bean @Profile(\"home\") Meter cellar() { return new Gas(); } }");
        check(
                project,
                project.replace("Meter cellar", "Gas cellar").properties("spring.profiles.active=home"),
                "Meters#cellar needs profile 'home'",
                "It creates a Gas, but declares only Meter",
                "activate the profile 'home', and declare Gas as its return type.");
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
                "'main' has a class of that name from another class loader");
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
                "was replaced by Other#store",
                "another name than 'store'");
    }

    @Test
    void overloadedMethodSharesItsTwinsVerdict() {
        check(
                Project.of(
                        NEEDS_DAO
                                + "@Configuration(enforceUniqueMethods = false) class Daos { @Bean @Profile(\"cloud\") Dao dao(String url) { return null; } @Bean Dao dao() { return new Dao() {}; } }"),
                "Dao dao()",
                "Dao local()",
                "shares the verdict of another @Bean method",
                "a name of its own");
    }

    @Test
    void misspeltKeyOrValue() {
        check(
                SWITCHED.properties("dao.knid=memory"),
                "knid",
                "kind",
                "You set dao.knid (application.properties:1:10)",
                "Rename dao.knid to dao.kind.");
        check(
                SWITCHED.properties("dao.kind=memory "),
                "memory ",
                "memory",
                "it is 'memory ' (application.properties:1:10)",
                "Change dao.kind to 'memory'.");
        check(
                SWITCHED.properties("dao.knid=disk"),
                "knid=disk",
                "kind=memory",
                "You set dao.knid",
                "To get MemoryDao, set dao.kind to 'memory'.");
    }

    @Test
    void overriddenByAHigherSource() {
        check(
                SWITCHED.properties("spring.config.import=classpath:shared.properties", "dao.kind=memory")
                        .with("shared.properties", "dao.kind=disk"),
                "dao.kind=disk",
                "",
                "That overrides another value (application.properties:2:10)",
                "Remove the dao.kind that overrides yours (shared.properties:1:10).");
    }

    @Test
    void setOnlyForAnInactiveProfile() {
        for (Project project : List.of(
                SWITCHED.with("application-dev.yml", "dao.kind: memory"),
                SWITCHED.with(
                        "application.yml", "a: 1\n---\nspring.config.activate.on-profile: dev\ndao.kind: memory"))) {
            check(
                    project,
                    project.properties("spring.profiles.active=dev"),
                    "but only for the profile 'dev'",
                    "activate the profile 'dev'");
            check(project.properties("spring.profiles.active=dve"), "dve", "dev", "Change the profile 'dve' to 'dev'.");
        }
    }

    @Test
    void optionalImportThatWasNotFound() {
        check(
                SWITCHED.properties("spring.config.import=optional:classpath:daso.properties")
                        .with("daos.properties", "dao.kind=memory"),
                "daso",
                "daos",
                "'classpath:daso.properties' (application.properties:1:22) was not found",
                "Import daos.properties in its place.");
    }

    @Test
    void misspeltProfileOrKeyForProfiles() {
        check(
                PROFILED.properties("spring.profiles.active=Live"),
                "=Live",
                "=live",
                "Change the profile 'Live' to 'live'.");
        check(
                PROFILED.properties("spring.active.profiles=live"),
                "active.profiles",
                "profiles.active",
                "Rename spring.active.profiles to spring.profiles.active.");
        check(
                PROFILED.properties("spring.profiles.active=prod", "spring.profiles.groups.prod=live"),
                "groups",
                "group",
                "Rename spring.profiles.groups.prod to spring.profiles.group.prod.");
    }

    @Test
    void unresolvedPlaceholder() {
        Project project = Project.of(
                "@Component class Tokens { @Value(\"${login.issuer}\") String issuer; } @Configuration @ComponentScan"
                        + " @ImportAutoConfiguration(org.springframework.boot.autoconfigure.context.PropertyPlaceholderAutoConfiguration.class) class App {}");
        assertThat(check(
                        project.properties("login.isuser=hunter2"),
                        "isuser",
                        "issuer",
                        "The bean 'tokens' needs ${login.issuer}",
                        "Rename login.isuser to login.issuer."))
                .doesNotContain("hunter2");
        check(
                project.properties("login.issuer=${ISSUER}"),
                "${ISSUER}",
                "x",
                "its placeholder 'ISSUER' cannot be resolved",
                "Set ISSUER");
    }

    @Test
    void bootsChainEndsInAnExclusion() {
        String excluded = ImportCandidates.load(AutoConfiguration.class, null).getCandidates().stream()
                .filter(name -> name.endsWith(".DataSourceAutoConfiguration"))
                .findFirst()
                .orElseThrow();
        Project project = Project.of(
                "@SpringBootApplication class App { @Bean Object dao(org.springframework.jdbc.core.JdbcTemplate jdbc) { return 1; } }");
        assertThat(check(
                        project.properties("spring.autoconfigure.exclude=" + excluded),
                        project,
                        "needs a single bean of type DataSource",
                        "DataSourceAutoConfiguration, which brings dataSource, is excluded",
                        "Remove DataSourceAutoConfiguration from spring.autoconfigure.exclude"))
                .doesNotContain("jndi");
    }

    @Test
    void bootBacksOffForTheApplicationsBean() {
        Project project = Project.of(
                "@Configuration @ImportAutoConfiguration(org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration.class) class App {"
                        + " @Bean java.util.concurrent.Executor pool() { return Runnable::run; } @Bean Object reports(org.springframework.core.task.TaskExecutor executor) { return 1; } }");
        assertThat(check(
                        project,
                        project.properties("spring.task.execution.mode=force"),
                        "no bean of type Executor or",
                        "there is pool",
                        "set spring.task.execution.mode to 'force'"))
                .doesNotContain("AnyNested");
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
                "needs a single bean of type Long; there are main and spare",
                "Mark one of main and spare @Primary.");
    }

    @Test
    void librarysConditionLostByOrder() {
        check(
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
                "dials was defined only afterwards",
                "Its afterName is former.Panel",
                "the afterName panel.Panel");
    }

    @Test
    void applicationsConditionLostByOrder() {
        check(
                Project.of(
                        NEEDS_DAO
                                + "@Configuration class Daos { @Bean @ConditionalOnBean(Long.class) Dao dao() { return new Dao() {}; } @Bean Long pool() { return 1L; } }"),
                "OnBean",
                "OnEventualBean",
                "pool was defined only afterwards",
                "Use @ConditionalOnEventualBean on Daos#dao");
    }

    @Test
    void repositoriesAreCandidates() {
        Project project = Project.of("""
                @jakarta.persistence.Entity class Book { @jakarta.persistence.Id Long id; }
                interface Books extends org.springframework.data.repository.Repository<Book, Long> {}
                @SpringBootApplication class App { @Bean Object shelf(Books books) { return 1; } }""");
        check(
                project.replace("interface Books", "@Profile(\"data\") interface Books")
                        .properties("spring.profiles.active=dtaa"),
                "dtaa",
                "data",
                "Books needs profile 'data'",
                "Change the profile 'dtaa' to 'data'.");
        check(
                project.replace(
                        "class App",
                        "@org.springframework.data.jpa.repository.config.EnableJpaRepositories(\"store\") class App"),
                "\"store\"",
                "{\"store\", \"app\"}",
                "Spring Data scans store",
                "Add the package app to @EnableJpaRepositories on App.");
        check(
                project.properties("spring.data.jpa.repositories.enabled=false"),
                "=false",
                "=true",
                "Books is a repository",
                "set spring.data.jpa.repositories.enabled to 'true'");
        check(
                project.replace("@SpringBootApplication", "@Configuration"),
                project,
                "Books is a repository",
                "Nothing enables auto-configuration",
                "with @SpringBootApplication");
    }

    @Test
    void registeredRepositoryHasItsReason() {
        assertThat(Project.of("""
                @jakarta.persistence.Entity class Book { @jakarta.persistence.Id Long id; }
                @Profile("data") interface Books extends org.springframework.data.repository.Repository<Book, Long> {}
                @SpringBootApplication class App {}""")
                        .properties("spring.profiles.active=data", "conditions.explain=Books")
                        .launch()
                        .run()
                        .started())
                .contains("Books is registered: wants profile 'data'");
    }

    @Test
    void typeThatBootNeverDefines() {
        check(
                Project.of("@Component class Weather { Weather(org.springframework.web.client.RestTemplate rest) {} }"),
                "class App {",
                "class App { @Bean org.springframework.web.client.RestTemplate rest() { return new org.springframework.web.client.RestTemplate(); }",
                "Boot never defines a RestTemplate",
                "Define a @Bean of type RestTemplate");
    }

    @Test
    void handWrittenConditionIsTracedAndNotRunAgain() {
        Project project = Project.of(NEEDS_DAO + """
                class OnMemory implements Condition { public boolean matches(ConditionContext context, org.springframework.core.type.AnnotatedTypeMetadata element) {
                    System.out.println("ASKED");
                    return "mem".equals(context.getEnvironment().getProperty("storage.type")); } }
                @Component @Conditional(OnMemory.class) class MemoryDao implements Dao {}""").properties("storage.tpye=mem");
        check(
                project,
                "tpye",
                "type",
                "OnMemory mentions storage.type, which is not set",
                "Rename storage.tpye to storage.type.");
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
                "Two beans are named 'tariff'",
                "A#tariff matched",
                "use @ConditionalOnEventualBean(exist = false)");
        check(
                Project.of(
                                "@Component(\"dao\") @Profile(\"!a\") class One {} @Component(\"dao\") @Profile(\"!b\") class Two {}")
                        .properties("#profiles"),
                "#profiles",
                "spring.profiles.active=a",
                "Two beans are named 'dao'",
                "wants profile",
                "only one matches");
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
                "Exports#printing has the absent class pdf.Engine",
                "nested @Configuration class");
    }

    @Test
    void rivalsAreShownWithWhyEachMatched() {
        check(
                SWITCHED.replace("interface Dao {}", "interface Dao {} @Component class DiskDao implements Dao {}")
                        .properties("dao.kind=memory"),
                "class DiskDao",
                "@Primary class DiskDao",
                "required a single bean, but 2 were found",
                "DiskDao has no condition",
                "MemoryDao matched: wants dao.kind = 'memory'",
                "mark one @Primary");
    }

    @Test
    void noFixIsOfferedThatCannotWork() {
        Project project = SWITCHED.replace("interface Dao {}", """
                interface Dao {}
                @Component @ConditionalOnProperty(name = "dao.kind", havingValue = "sql") @ConditionalOnClass(name = "absent.Sql") class SqlDao implements Dao {}
                @Component @Profile("a") @ConditionalOnNone(@When(profile = "a")) class NeverDao implements Dao {}""");
        assertThat(check(
                        project,
                        project.properties("dao.kind=memory"),
                        "MemoryDao needs",
                        "absent.Sql",
                        "To get MemoryDao"))
                .doesNotContain("To get SqlDao", "To get NeverDao");
    }

    @Test
    void longChainAndLongListFitTheScreen() {
        String links = IntStream.range(0, 60)
                .mapToObj(i -> "@Bean @ConditionalOnEventualBean(name = \"b" + (i + 1) + "\") Long b" + i
                        + "() { return 1L; }")
                .collect(Collectors.joining());
        Project chain = Project.of(
                "@Configuration class Many { " + links
                        + " @Bean @ConditionalOnProperty(\"root\") Long b60() { return 1L; } } @Component @DependsOn(\"b0\") class User {}");
        check(
                chain,
                chain.properties("root=on"),
                "Many#b0 needs a bean named 'b1'",
                "more lines",
                "Many#b60 needs root",
                "set root");
    }

    @Test
    void candidatesThatNeedEachOtherAreListedOnce() {
        assertThat(Project.of(
                                NEEDS_DAO
                                        + "@Configuration class Ring { @Bean @ConditionalOnEventualBean(Long.class) Dao dao() { return null; } @Bean @ConditionalOnEventualBean(Dao.class) Long pool() { return 1L; } }")
                        .launch()
                        .run()
                        .analysis())
                .containsOnlyOnce("Ring#dao needs")
                .containsOnlyOnce("Ring#pool needs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"List<Dao>", "Dao[]", "Map<String, Dao>"})
    void collectionIsExplainedByItsElements(String type) {
        assertThat(PROFILED.replace("Users(Dao dao) {}", "@Autowired " + type + " daos;")
                        .launch()
                        .run()
                        .analysis())
                .contains("No bean of type Dao:", "LiveDao needs");
    }

    @Test
    void findingThatBearsOnTheFailureIsShownWithIt() {
        check(
                SWITCHED.replace(
                                "@ComponentScan class App {}",
                                "@Import({MemoryDao.class, Late.class, Users.class}) class App {} @PropertySource(\"dao.properties\") class Late {}")
                        .with("dao.properties", "dao.kind=memory")
                        .properties("#import"),
                "#import",
                "spring.config.import=dao.properties",
                "before dao.kind arrived",
                "[late-property]",
                "spring.config.import");
    }

    @Test
    void withoutACauseOnlyBootSpeaks() {
        assertThat(Project.of("@Component class Timer { Timer(java.time.Clock clock) {} }")
                        .launch()
                        .run()
                        .analysis())
                .endsWith("in your configuration.");
    }

    @Test
    void invalidAnnotationIsAShortMessageAndNoStackTrace() {
        Launch.Result result = Project.of("@Component @DatabaseType(\"postgers\") class Dao {}")
                .launch()
                .run();
        assertThat(result.analysis())
                .contains("@DatabaseType on app.Dao cannot be decided", "Did you mean POSTGRESQL?");
        assertThat(result.output()).doesNotContain("\tat ");
    }
}
