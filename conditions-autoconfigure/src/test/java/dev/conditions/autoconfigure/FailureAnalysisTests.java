package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.mail.MailApplication;
import com.example.mail.Mailer;
import dev.conditions.autoconfigure.support.Launch;
import dev.conditions.bean.ConditionalOnEventualBean;
import dev.conditions.database.DatabaseType;
import dev.conditions.property.ConditionalOnPropertyValue;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.NoUniqueBeanDefinitionException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.DependsOn;
import org.springframework.context.annotation.Profile;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.core.type.AnnotatedTypeMetadata;

class FailureAnalysisTests {

    @Test
    void missingBeanKeepsBootsWordsAndAddsCandidatesNearMissAndFix() {
        String analysis = Launch.of(MailApplication.class)
                .properties("a=1", "b=2", "mail.provder=smtp")
                .run()
                .analysis();

        assertThat(analysis).isEqualTo("""
                Description:

                Parameter 0 of method signup in com.example.mail.MailApplication required a bean of type \
                'com.example.mail.Mailer' that could not be found.

                No bean of type Mailer. Two candidates were skipped:
                  ConsoleMailer: wants profile 'sandbox'; active: [default]
                  SmtpMailer: wants mail.provider = 'smtp', which is not set [@ConditionalOnProperty]
                    did you mean it here? mail.provder = 'smtp' (application.properties:3:14)

                Action:

                Consider defining a bean of type 'com.example.mail.Mailer' in your configuration.

                To get ConsoleMailer, make spring.profiles.active satisfy 'sandbox'.
                To get SmtpMailer, set mail.provider to 'smtp'.""");
    }

    @Test
    void wrongValueIsQuotedWithItsStraySpaceAndItsLine() {
        assertThat(Launch.of(MailApplication.class)
                        .properties("mail.provider=smtp ")
                        .run()
                        .analysis())
                .contains("wants mail.provider = 'smtp', which is 'smtp ' (application.properties:1:15)");
    }

    @Test
    void twoBeansAreShownWithWhyEachMatched() {
        String analysis = Launch.of(MailApplication.class)
                .args("mail.provider=smtp", "spring.profiles.active=sandbox")
                .run()
                .analysis();

        assertThat(analysis)
                .containsSubsequence(
                        "required a single bean, but 2 were found",
                        "Two beans of type Mailer matched:",
                        "ConsoleMailer: wants profile 'sandbox'; active: [sandbox]",
                        "SmtpMailer: wants mail.provider = 'smtp', which is 'smtp' (command line)",
                        "Consider marking one of the beans as @Primary")
                .endsWith("so that only one matches.");
    }

    @Test
    void chainIsFollowedToItsRootThroughBootsAndEventualConditions() {
        assertThat(Launch.of(Chain.class).run().analysis())
                .containsSubsequence(
                        "One candidate was skipped:\n  FailureAnalysisTests.Chain#gateway: @ConditionalOnEventualBean wanted",
                        "\n    FailureAnalysisTests.Chain#client was skipped: @ConditionalOnBean",
                        "\n      FailureAnalysisTests.Chain#account was skipped: wants pay.account != 'false', which is not set")
                .endsWith("To get FailureAnalysisTests.Chain#account, set pay.account.");
    }

    @Test
    void candidatesThatNeedEachOtherAreListedOnce() {
        assertThat(Launch.of(Ring.class).run().analysis())
                .containsOnlyOnce("Ring#gateway:")
                .containsOnlyOnce("Ring#client was skipped");
    }

    @Test
    void methodOfASkippedClassGetsThatClasssReason() {
        assertThat(Launch.of(NeedsMailer.class, SkippedClass.class)
                        .yaml("mail:", "  kind: smpt")
                        .run()
                        .analysis())
                .contains(
                        "SkippedClass#mailer: FailureAnalysisTests.SkippedClass was skipped: @ConditionalOnPropertyValue"
                                + " wanted mail.kind to be 'smtp'; it is 'smpt' (application.yml:2:9)");
    }

    @Test
    void handWrittenConditionIsNamed() {
        assertThat(Launch.of(NeedsMailer.class, HandWritten.class).run().analysis())
                .contains("HandWritten#mailer: condition FailureAnalysisTests.Never said no");
    }

    @Test
    void beanThatLostByOrderIsToldSo() {
        assertThat(Launch.of(NeedsMailer.class, TooEarly.class, Clients.class)
                        .run()
                        .analysis())
                .contains("only because of the order in which beans were defined", "found bean 'client'")
                .endsWith("its exist = false stands for @ConditionalOnMissingBean.");
    }

    @ParameterizedTest
    @ValueSource(classes = {NeedsList.class, NeedsArray.class, NeedsMap.class})
    void collectionIsExplainedByItsElements(Class<?> consumer) {
        assertThat(Launch.of(consumer, HandWritten.class).run().analysis())
                .contains("No bean of type Mailer. One candidate was skipped:");
    }

    @Test
    void beanWantedByNameIsExplained() {
        assertThat(Launch.of(NeedsName.class, HandWritten.class).run().analysis())
                .contains("No bean named 'mailer'. One candidate was skipped:");
    }

    @Test
    void otherBeanOfTheTypeIsNotDenied() {
        assertThat(Launch.of(NeedsQualified.class, HandWritten.class).run().analysis())
                .contains("No fitting bean of type Mailer. One candidate was skipped:");
    }

    @Test
    void withoutCandidatesOnlyBootSpeaks() {
        assertThat(Launch.of(NeedsMailer.class).run().analysis())
                .doesNotContain("No bean of type")
                .endsWith("in your configuration.");
    }

    @Test
    void bootsReportAppearsWhenTheAnalysisFails() {
        assertThat(Launch.of(NeedsMailer.class, SkippedClass.class, BreaksKeys.class)
                        .run()
                        .analysis())
                .contains("required a bean of type 'com.example.mail.Mailer'")
                .doesNotContain("was skipped");
    }

    @Test
    void invalidAnnotationIsAShortMessageAndNoStackTrace() {
        Launch.Result result = Launch.of(Misnamed.class).run();

        assertThat(result.analysis())
                .contains(
                        "@DatabaseType on " + Misnamed.class.getName() + "#dao cannot be decided",
                        "Did you mean POSTGRESQL?");
        assertThat(result.output()).doesNotContain("\tat ");
    }

    @Test
    void candidateThatTheQualifierRulesOutIsNotOffered() {
        assertThat(Launch.of(NeedsQualified.class, Qualified.class).run().analysis())
                .contains("One candidate was skipped", "Qualified#fitting")
                .doesNotContain("#slow");
    }

    @Test
    void auditThatIsOffAddsNothing() {
        assertThat(Launch.of(NeedsMailer.class, TooEarly.class, Clients.class)
                        .args("conditions.audit.mode=off")
                        .run()
                        .analysis())
                .contains("TooEarly#mailer")
                .doesNotContain("EventualBean");
    }

    static class Qualified {
        @Bean
        @Qualifier("mailer")
        @Profile("a")
        Mailer fitting() {
            return new Mailer() {};
        }

        @Bean
        @Profile("a")
        @Qualifier("slow")
        Mailer slow() {
            return new Mailer() {};
        }
    }

    @Test
    void auditThatWarnsAddsItsFinding() {
        assertThat(Launch.of(NeedsMailer.class, TooEarly.class, Clients.class)
                        .args("conditions.audit.mode=warn")
                        .run()
                        .analysis())
                .contains("EventualBean");
    }

    @Test
    void qualifierIsThatOfTheInjectionPointThatFailed() {
        assertThat(Launch.of(NeedsSignup.class, NeedsQualified.class, Qualified.class)
                        .run()
                        .analysis())
                .contains("Qualified#fitting")
                .doesNotContain("#slow");
    }

    @Test
    void keyThatAnotherCandidateReadsIsNoNearMiss() {
        assertThat(Launch.of(NeedsMailer.class, SkippedClass.class)
                        .args("mail.mind=x")
                        .run()
                        .analysis())
                .contains("did you mean it here?");
        assertThat(Launch.of(NeedsMailer.class, SkippedClass.class, ReadsMind.class)
                        .args("mail.mind=x")
                        .run()
                        .analysis())
                .doesNotContain("did you mean it here?");
    }

    @Test
    void rivalInAParentContextIsCounted() {
        new ApplicationContextRunner()
                .withBean("inherited", Mailer.class, () -> new Mailer() {})
                .run(parent -> new ApplicationContextRunner()
                        .withParent(parent)
                        .withUserConfiguration(SkippedClass.class)
                        .withPropertyValues("mail.kind=smtp")
                        .run(child -> {
                            var failure = new NoUniqueBeanDefinitionException(Mailer.class, "mailer", "inherited");
                            var arguments = SpringFactoriesLoader.ArgumentResolver.of(
                                            BeanFactory.class, child.getBeanFactory())
                                    .and(Environment.class, child.getEnvironment());
                            FailureAnalysis analysis = SpringFactoriesLoader.forDefaultResourceLocation()
                                    .load(FailureAnalyzer.class, arguments, (type, name, unable) -> {})
                                    .stream()
                                    .map(analyzer -> analyzer.analyze(failure))
                                    .filter(Objects::nonNull)
                                    .findFirst()
                                    .orElseThrow();

                            assertThat(analysis.getDescription())
                                    .contains(
                                            "Two beans of type Mailer matched:",
                                            "inherited: no condition on it is known");
                        }));
    }

    record NeedsSignup(@Qualifier("signup") String signup) {}

    @ConditionalOnProperty("mail.mind")
    static class ReadsMind {}

    static class Account {}

    static class Client {}

    static class Gateway {}

    static class Chain {
        @Bean
        @ConditionalOnProperty("pay.account")
        Account account() {
            return new Account();
        }

        @Bean
        @ConditionalOnBean(Account.class)
        Client client() {
            return new Client();
        }

        @Bean
        @ConditionalOnEventualBean(Client.class)
        Gateway gateway() {
            return new Gateway();
        }

        @Bean
        String checkout(Gateway gateway) {
            return "checkout";
        }
    }

    static class Ring {
        @Bean
        @ConditionalOnEventualBean(Gateway.class)
        Client client() {
            return new Client();
        }

        @Bean
        @ConditionalOnEventualBean(Client.class)
        Gateway gateway() {
            return new Gateway();
        }

        @Bean
        String checkout(Gateway gateway) {
            return "checkout";
        }
    }

    record NeedsMailer(Mailer mailer) {}

    static class NeedsList {
        @Autowired
        List<Mailer> mailers;
    }

    static class NeedsArray {
        @Autowired
        Mailer[] mailers;
    }

    static class NeedsMap {
        @Autowired
        Map<String, Mailer> mailers;
    }

    @DependsOn("mailer")
    static class NeedsName {}

    static class NeedsQualified {
        @Bean
        Mailer other() {
            return new Mailer() {};
        }

        @Bean
        String signup(@Qualifier("mailer") Mailer mailer) {
            return "signup";
        }
    }

    @ConditionalOnPropertyValue(name = "mail.kind", anyOf = "smtp")
    static class SkippedClass {
        @Bean
        Mailer mailer() {
            return new Mailer() {};
        }
    }

    static class Never implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return false;
        }
    }

    static class HandWritten {
        @Bean
        @Conditional(Never.class)
        Mailer mailer() {
            return new Mailer() {};
        }
    }

    static class TooEarly {
        @Bean
        @ConditionalOnBean(Client.class)
        Mailer mailer() {
            return new Mailer() {};
        }
    }

    static class Clients {
        @Bean
        Client client() {
            return new Client();
        }
    }

    static class Misnamed {
        @Bean
        @DatabaseType("postgers")
        String dao() {
            return "dao";
        }
    }

    static class BreaksKeys {
        @Bean
        static BeanFactoryPostProcessor breaker(ConfigurableEnvironment environment) {
            return beanFactory -> environment.getPropertySources().addLast(new MapPropertySource("broken", Map.of()) {
                @Override
                public String[] getPropertyNames() {
                    if (StackWalker.getInstance()
                            .walk(frames -> frames.anyMatch(
                                    frame -> frame.getClassName().contains(".internal.explain.")))) {
                        throw new IllegalStateException("cannot list");
                    }
                    return new String[0];
                }
            });
        }
    }
}
