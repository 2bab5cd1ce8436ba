package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.autoconfigure.diagnostics.ConditionExplainer;
import dev.conditions.autoconfigure.support.Starter;
import dev.conditions.fixtures.Launch;
import dev.conditions.logic.ConditionalOnAny;
import dev.conditions.logic.When;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.test.util.TestPropertyValues;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Profile;

/** The ways in which applications arrange their candidates, each as {@code conditions.explain} sees it. */
class CandidateShapesTests {

    private static String explain(String beanOrType, Launch launch) {
        var account = new AtomicReference<String>();
        launch.run(context ->
                        account.set(context.getBean(ConditionExplainer.class).explain(beanOrType)))
                .started();
        return account.get().replace("CandidateShapesTests.", "");
    }

    @Test
    void registeredBeanShowsTheConditionOfTheClassThatImportsOrEnclosesIt() {
        assertThat(explain("Store", Starter.with(Importing.class).args("store.on=true")))
                .contains("Imported#imported is registered: Importing matched: wants store.on")
                .contains("Importing.Inner#nested is registered: Importing matched: wants store.on");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Settings", "PlainStore", "Imported#imported"})
    void whatASkippedClassWouldHaveBroughtIsACandidate(String type) {
        assertThat(explain(type, Starter.with(Importing.class)))
                .startsWith("One candidate")
                .contains("Importing was skipped: wants store.on");
    }

    @Test
    void autoConfigurationThatRecordedNothingIsACandidate() {
        assertThat(explain("Store", Starter.with(ImportsProfiled.class)))
                .contains("Profiled was skipped: wants profile 'cloud'");
    }

    @Test
    void conditionsThatSpringNeverReachedArePartOfTheReasonAndTheFix() {
        assertThat(explain("Store", Starter.with(TwoLevels.class).args("store.on=false")))
                .contains(
                        "wants store.on != 'false', which is 'false'",
                        "wants store.kind = 'disk'",
                        "wants profile 'dev'")
                .contains(
                        "To get TwoLevels#store, set store.on to 'true' (or anything but 'false'), and activate the profile 'dev', and set store.kind to 'disk'.")
                .contains("TwoLevels#malformed was skipped");
    }

    @Test
    void expressionAndNestedConditionShowWhatTheyFoundAndLeadOn() {
        assertThat(explain("Store", Starter.with(Opaque.class).args("store.knid=disk", "store.size=2")))
                .containsSubsequence(
                        "Opaque#annotated was skipped",
                        "Opaque#marked needs profile 'marked'",
                        "Opaque#expression was skipped",
                        "store.kind to be 'disk'; it is not set",
                        "You set store.knid",
                        "Opaque#nested was skipped",
                        "which is '2' (command line)",
                        "Opaque#runnable needs")
                .contains("admin.password = ******")
                .doesNotContain("sesame");
    }

    @Test
    void overriddenMethodIsOneCandidate() {
        assertThat(explain("Store", Starter.with(Overriding.class)))
                .startsWith("One candidate")
                .contains("Overriding#imported");
    }

    @Test
    void beanIsFoundByTheClassOfItsInstanceOrAsARegisteredSingleton() {
        assertThat(explain("PlainStore", Starter.with(Imported.class))).contains("Imported#imported is registered");
        assertThat(explain("environment", Starter.with(Imported.class)))
                .contains("environment is registered: no condition on it is known");
    }

    @ParameterizedTest
    @ValueSource(strings = {"k9/Tz@Wq81LmPx", "Wq81LmPx2key=abc"})
    void secretThatLooksLikeAUrlIsMaskedWholeInAHandWrittenReason(String secret) {
        assertThat(explain("Store", Starter.with(HandWritten.class).args("vault.password=" + secret)))
                .contains("I saw ******")
                .doesNotContain("Wq81");
    }

    @Test
    void explanationThatFailsIsAWarning() {
        assertThat(TestPropertyValues.of("dev.conditions.internal.strict=false")
                        .applyToSystemProperties(() -> Starter.with(Broken.class)
                                .args("conditions.explain=x")
                                .run()
                                .warnings()))
                .singleElement()
                .asString()
                .endsWith("Could not explain 'x': java.lang.IllegalStateException");
    }

    interface Store {}

    static class PlainStore implements Store {}

    @ConfigurationProperties("store")
    record Settings() {}

    static class Imported {
        @Bean
        Store imported() {
            return new PlainStore();
        }
    }

    @Configuration
    @ConditionalOnProperty("store.on")
    @Import({Imported.class, PlainStore.class})
    @EnableConfigurationProperties(Settings.class)
    static class Importing {
        @Configuration
        static class Inner {
            @Bean
            Store nested() {
                return new PlainStore();
            }
        }
    }

    static class Overriding extends Imported {
        @Bean
        @Profile("other")
        @Override
        Store imported() {
            return new PlainStore();
        }
    }

    @AutoConfiguration
    @Profile("cloud")
    static class Profiled extends Imported {}

    @ImportAutoConfiguration(Profiled.class)
    static class ImportsProfiled {}

    @ConditionalOnProperty("store.on")
    static class TwoLevels {
        @Bean
        @Profile("dev")
        @ConditionalOnProperty(name = "store.kind", havingValue = "disk")
        Store store() {
            return new PlainStore();
        }

        @Bean
        @Profile("a & b | c")
        Store malformed() {
            return new PlainStore();
        }
    }

    static class Either extends AnyNestedCondition {
        Either() {
            super(ConfigurationPhase.REGISTER_BEAN);
        }

        @ConditionalOnProperty(name = "store.size", havingValue = "1")
        static class Small {}

        @ConditionalOnProperty(name = "admin.password", havingValue = "open sesame")
        static class Admin {}

        @ConditionalOnBean(Thread.class)
        static class Threaded {}
    }

    @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
    @interface Marked {}

    static class Opaque {
        @Bean
        @Marked
        @Profile("marked")
        String marked() {
            return "marked";
        }

        @Bean
        @Profile("threads")
        Thread runnable() {
            return new Thread(() -> {});
        }

        @Bean
        @ConditionalOnBean(annotation = Marked.class)
        Store annotated() {
            return new PlainStore();
        }

        @Bean
        @ConditionalOnExpression("'${store.kind:}' == 'disk'")
        Store expression() {
            return new PlainStore();
        }

        @Bean
        @Conditional(Either.class)
        Store nested() {
            return new PlainStore();
        }
    }

    static class HandWritten {
        @Bean
        @Conditional(WebApplicationTests.Talkative.class)
        Store direct() {
            return new PlainStore();
        }

        @Bean
        @ConditionalOnAny(@When(condition = WebApplicationTests.Talkative.class))
        Store member() {
            return new PlainStore();
        }
    }

    static class Broken implements ConditionExplainer {
        @Override
        public String explain(String beanOrType) {
            throw new IllegalStateException("hunter2");
        }
    }
}
