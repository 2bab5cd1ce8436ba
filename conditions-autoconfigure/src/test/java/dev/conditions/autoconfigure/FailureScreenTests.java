package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.context.annotation.ImportCandidates;

/** What the console shows of a failed start. Only this class path has Spring Data and the cache starter. */
class FailureScreenTests {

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
    void rivalsAreShownWithWhyEachMatched() {
        check(
                SWITCHED.replace("interface Dao {}", "interface Dao {} @Component class DiskDao implements Dao {}")
                        .properties("dao.kind=memory"),
                "class DiskDao",
                "@Primary class DiskDao",
                "required a single bean, but 2 were found",
                "DiskDao has no condition",
                "MemoryDao matched: wants dao.kind = 'memory'",
                "mark one of diskDao and memoryDao @Primary");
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

    @Test
    void cacheManagerNeedsItsAnnotation() {
        check(
                Project.of(
                        "@SpringBootApplication class App { @Bean Long user(org.springframework.cache.CacheManager wanted) { return 1L; } }"),
                "class App",
                "@org.springframework.cache.annotation.EnableCaching class App",
                "Add @EnableCaching");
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

    @ParameterizedTest
    @ValueSource(strings = {"List<Dao>", "Dao"})
    void bootsSentenceIsFollowedByTheCandidatesAndTheFix(String type) {
        Project project = PROFILED.replace("Users(Dao dao) {}", "@Autowired " + type + " daos;");

        check(
                project,
                project.properties("spring.profiles.active=live"),
                "required a bean of type",
                "No bean of type Dao:",
                "LiveDao needs profile 'live'",
                "Action:",
                "To get LiveDao, activate the profile 'live'.");
    }

    @ParameterizedTest
    @CsvSource({"tcp://10.0.0.7:6379, Kubernetes", "sixty, Correct redis.port"})
    void valueThatCannotBeConvertedNamesItsKey(String value, String words) {
        assertThat(Project.of("@Component class Cache { Cache(@Value(\"${redis.port}\") int port) {} }")
                        .launch()
                        .env("REDIS_PORT", value)
                        .run()
                        .analysis())
                .contains("redis.port", "REDIS_PORT", words);
    }

    @Test
    void linkOfAServiceWhoseNameEndsInServiceIsRecognised() {
        assertThat(Project.of("@Component class Till { Till(@Value(\"${card.service.port}\") int port) {} }")
                        .launch()
                        .env("CARD_SERVICE_PORT", "tcp://10.0.0.7:80")
                        .run()
                        .analysis())
                .contains("Kubernetes sets CARD_SERVICE_PORT");
    }
}
