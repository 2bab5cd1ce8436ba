package dev.conditions.deployment.internal.problem;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.deployment.internal.render.ReportText;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.core.env.ConfigurableEnvironment;

class FailureReaderTests {

    private static final Project EMPTY = Project.of("");

    private static Diagnostic read(Project project, UnaryOperator<Launch> more) {
        var environment = new AtomicReference<ConfigurableEnvironment>();
        var empty = new DefaultListableBeanFactory();
        Launch.Result result = more.apply(project.launch())
                .customize(application -> {
                    empty.setBeanClassLoader(application.getClassLoader());
                    application.addListeners(new EnvironmentKeeper(environment));
                })
                .run();
        result.failed();
        var wiring = new Wiring(empty, environment.get());
        Diagnostic read = new FailureReader(wiring).read(result.failure());
        assertThat(ReportText.of(Report.ended(Report.Kind.DRY_RUN, read), wiring))
                .doesNotContainIgnoringCase("hunter2");
        return read;
    }

    private record EnvironmentKeeper(AtomicReference<ConfigurableEnvironment> kept)
            implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {

        @Override
        public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
            kept.set(event.getEnvironment());
        }

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }
    }

    @Test
    void valueThatCannotBeBoundNamesItsKey() {
        assertThat(read(EMPTY, launch -> launch.args("logging.level.shop=hunter2"))
                        .key())
                .isEqualTo("logging.level.shop");
        assertThat(read(EMPTY, launch -> launch.args("spring.main.lazy-initialization=hunter2"))
                        .key())
                .isEqualTo("spring.main.lazy-initialization");
    }

    @Test
    void malformedJsonNamesItsKeyAndNoPartOfIt() {
        assertThat(read(EMPTY, launch -> launch.env("SPRING_APPLICATION_JSON", "{\"db\":{\"word\":hunter2}}"))
                        .key())
                .isEqualTo("spring.application.json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"db:\n\tword: hunter2", "db:\n  word: *hunter2", "db: a\ndb: hunter2"})
    void malformedYamlNamesItsFileAndLine(String yaml) {
        Project project = EMPTY.with("application-eu.yml", "a: 1")
                .with("application-us.yml", "\t[")
                .with("parts/db.yml", yaml)
                .properties("spring.config.import=classpath:parts/db.yml");
        assertThat(read(project, launch -> launch.args("spring.profiles.active=eu"))
                        .origin())
                .isInstanceOfSatisfying(TextResourceOrigin.class, origin -> {
                    assertThat(origin.getResource().getFilename()).isEqualTo("db.yml");
                    assertThat(origin.getLocation().getLine()).isEqualTo(1);
                });
    }

    @Test
    void linesThatAMessageAnnouncesAreKept() {
        assertThat(read(
                                Project.of("@EnableAutoConfiguration class App {}"),
                                launch -> launch.args("spring.autoconfigure.exclude=java.lang.String"))
                        .cause())
                .extracting(line -> line.words().text())
                .containsExactly("- java.lang.String");
    }

    @Test
    void bootsAnalysersSayTheRest() {
        assertThat(read(EMPTY, launch -> launch.args("spring.config.import=classpath:absent.yml"))
                        .headline()
                        .text())
                .contains("absent.yml", "does not exist");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            db.password=hunter2                     | no constant HUNTER2              | no constant ******
            db.password=abc:hunter2:def             | stopped at hunter2               | stopped at ******
            db.url=jdbc:mysql://me:hunter2@db/shop  | bad jdbc:mysql://me:hunter2@db/shop | bad jdbc:mysql://******@db/******
            db.url=jdbc:mysql://me:hunter2@db/shop  | bad port hunter2                 | bad port ******
            shop.zone=Europe/Pariss                 | unknown Europe/Pariss            | unknown Europe/Pariss
            shop.codec=com.example.shop.codecs.AVeryLongNameForACodec | no com.example.shop.codecs.AVeryLongNameForACodec | no com.example.shop.codecs.AVeryLongNameForACodec
            """)
    void messageKeepsOnlyTheValuesThatMayBeShown(String setting, String message, String shown) {
        Project project = Project.of(
                        "@Component class U { U() { throw new IllegalStateException(\"" + message + "\"); } }")
                .properties(setting);
        assertThat(read(project, launch -> launch).headline().text()).endsWith(": " + shown);
    }

    @Test
    void malformedYamlOfAPropertySourceIsNotQuoted() {
        Project project = Project.of("""
        class Yaml implements org.springframework.core.io.support.PropertySourceFactory {
            public org.springframework.core.env.PropertySource<?> createPropertySource(String name, org.springframework.core.io.support.EncodedResource file) throws java.io.IOException {
                return new org.springframework.boot.env.YamlPropertySourceLoader().load("db", file.getResource()).get(0); } }
        @Configuration @PropertySource(value = "classpath:db.yml", factory = Yaml.class) class App {}""").with("db.yml", "db:\n  word: @hunter2");
        assertThat(read(project, launch -> launch).headline().text()).contains("line 2");
    }
}
