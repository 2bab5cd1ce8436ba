package dev.conditions.internal.catalog;

import static dev.conditions.internal.catalog.Catalogs.labels;
import static dev.conditions.internal.catalog.Catalogs.only;
import static dev.conditions.internal.catalog.Catalogs.reasons;
import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.condition.Verdict;
import dev.conditions.logic.ConditionalOnAny;
import dev.conditions.logic.When;
import dev.conditions.network.ConditionalOnPortAvailable;
import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnPropertyExist;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.NoneNestedConditions;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;
import org.springframework.core.type.AnnotatedTypeMetadata;

class ReasonsTests {

    static class Yes implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata element) {
            return true;
        }
    }

    static class No implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata element) {
            return false;
        }
    }

    static class Talkative extends SpringBootCondition {
        @Override
        public ConditionOutcome getMatchOutcome(ConditionContext context, AnnotatedTypeMetadata element) {
            return ConditionOutcome.noMatch(context.getEnvironment().getProperty("words", "no"));
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnPropertyExist("mail")
    static class Mail {

        @Bean
        @Profile("!never")
        @Conditional(Yes.class)
        String sender() {
            return "";
        }

        @Bean
        @Profile("!never")
        @ConditionalOnProperty("mail.retry")
        String retry() {
            return "";
        }

        @Bean
        @Conditional(No.class)
        String refused() {
            return "";
        }

        @Bean
        @Conditional({Yes.class, No.class, Talkative.class})
        String suspected() {
            return "";
        }

        @Bean
        @Conditional(Talkative.class)
        String told() {
            return "";
        }

        @Bean
        @ConditionalOnAny(@When(condition = Talkative.class))
        String toldInAComposite() {
            return "";
        }

        @Bean
        @Profile("never")
        String local() {
            return "";
        }

        @Configuration(proxyBeanMethods = false)
        static class Nested {}
    }

    @Conditional(No.class)
    static class Excluded {}

    static class First {
        @Bean
        String twice() {
            return "";
        }
    }

    static class Second {
        @Bean
        String twice() {
            return "";
        }
    }

    private static Catalog mail(String... properties) {
        return Catalogs.of(given().args(properties), context -> {}, Mail.class);
    }

    @Test
    void beanHasAllThatMatchedOnItAndAroundIt() {
        assertThat(reasons(mail("mail=a"), "sender"))
                .satisfiesExactly(
                        profile -> assertThat(profile).startsWith("wants profile '!never'"),
                        silent -> assertThat(silent).isEqualTo("condition ReasonsTests.Yes said yes"),
                        enclosing -> assertThat(enclosing)
                                .startsWith("ReasonsTests.Mail matched: @ConditionalOnPropertyExist"));
    }

    @Test
    void skippedCandidateHasOnlyWhatRefused() {
        assertThat(reasons(mail("mail=a"), "retry"))
                .containsExactly("wants mail.retry != 'false', which is not set [@ConditionalOnProperty]");
        assertThat(reasons(mail("mail=a"), "local")).containsExactly("wants profile 'never'; active: [default]");
    }

    @Test
    void contentOfASkippedClassHasTheClassesReasonAndLeads() {
        Catalog catalog = mail();
        for (String name : List.of("sender", "Nested")) {
            assertThat(reasons(catalog, name))
                    .singleElement()
                    .asString()
                    .startsWith("ReasonsTests.Mail was skipped: @ConditionalOnPropertyExist");
            assertThat(catalog.reasons(only(catalog, name)).get(0).leads().properties())
                    .containsExactly("mail");
        }
    }

    @Test
    void conditionThatRecordsNothingIsFoundByElimination() {
        Catalog catalog = mail("mail=a");
        assertThat(reasons(catalog, "refused")).containsExactly("condition ReasonsTests.No said no");
        assertThat(reasons(catalog, "suspected"))
                .containsExactly("one of [condition ReasonsTests.Yes, condition ReasonsTests.No] said no");
    }

    @Test
    void excludedAutoConfigurationSaysSo() {
        Catalog catalog = Catalogs.of(
                given(),
                context -> ConditionEvaluationReport.get(context.getBeanFactory())
                        .recordExclusions(List.of(Excluded.class.getName())));
        assertThat(reasons(catalog, "Excluded")).containsExactly("this auto-configuration is excluded");
    }

    @Test
    void definitionThatWasOverriddenBlamesNoCondition() {
        Catalog catalog = Catalogs.of(First.class, Second.class);
        assertThat(labels(catalog.named("twice"))).containsExactly("-First#twice", "Second#twice");
        assertThat(catalog.reasons(catalog.named("twice").get(0)))
                .containsExactly(Verdict.worded(false, "no condition said no, but another definition has its name"));
    }

    @Test
    void secretsInAHandWrittenReasonAreMasked() {
        Catalog catalog = mail(
                "mail=a",
                "words=tried s3cr3t and s3cr3t-longer on public, which is true",
                "a.password=s3cr3t",
                "b.password=${a.password}-longer",
                "token.enabled=true",
                "zone=public",
                "c.password=${c.password}");
        assertThat(reasons(catalog, "told")).containsExactly("tried ****** and ****** on public, which is true");
        assertThat(reasons(catalog, "toldInAComposite"))
                .singleElement()
                .asString()
                .contains("tried ******")
                .doesNotContain("s3cr3t");
    }

    @ConditionalOnPropertyExist("first")
    static class Obstacles {
        @Bean
        @Profile("never")
        @ConditionalOnProperty("second")
        @ConditionalOnFeature("third")
        @ConditionalOnPortAvailable("${port}")
        @Conditional(Talkative.class)
        String hindered() {
            return "";
        }
    }

    @Test
    void harmlessConditionsThatSpringNeverAskedAreListedToo() {
        Catalog catalog = Catalogs.of(given().args("third=on"), context -> {}, Obstacles.class);
        assertThat(reasons(catalog, "hindered"))
                .satisfiesExactly(
                        enclosing -> assertThat(enclosing).contains("Obstacles was skipped"),
                        profile -> assertThat(profile).startsWith("wants profile 'never'"),
                        property -> assertThat(property).startsWith("wants second != 'false'"));
        Catalog unreadable = Catalogs.of(given().args("third=perhaps", "second=true"), context -> {}, Obstacles.class);
        assertThat(reasons(unreadable, "hindered")).hasSize(2);
    }

    static class EitherKey extends AnyNestedCondition {
        EitherKey() {
            super(ConfigurationPhase.REGISTER_BEAN);
        }

        @ConditionalOnProperty(name = "api.token", havingValue = "s3cr3t")
        static class ByToken {}

        @ConditionalOnProperty(name = "mode", havingValue = "open")
        static class ByMode {}

        @ConditionalOnExpression("${size:0} > 1")
        static class BySize {}

        @ConditionalOnBean(name = "vault")
        static class ByVault {}
    }

    static class NoVault extends NoneNestedConditions {
        NoVault() {
            super(ConfigurationPhase.REGISTER_BEAN);
        }

        @ConditionalOnBean(name = "vault")
        static class ByVault {}
    }

    static class Foreign {
        @Bean
        @ConditionalOnExpression("${size:0} > 1")
        String large() {
            return "";
        }

        @Bean
        @ConditionalOnExpression("'${api.token:}' == 's3cr3t'")
        String admin() {
            return "";
        }

        @Bean
        @Conditional(EitherKey.class)
        String nested() {
            return "";
        }

        @Bean
        @Conditional(NoVault.class)
        String plain() {
            return "";
        }
    }

    private static Catalog foreign() {
        return Catalogs.of(given().args("size=1", "api.token=gu3ss"), context -> {}, Foreign.class);
    }

    @Test
    void expressionShowsTheValuesThatItReadButNoSecret() {
        assertThat(reasons(foreign(), "large"))
                .singleElement()
                .asString()
                .contains("${size:0} > 1")
                .endsWith("; size is '1' (command line)");
        assertThat(reasons(foreign(), "admin"))
                .singleElement()
                .asString()
                .contains("api.token is ******")
                .doesNotContain("s3cr3t", "gu3ss");
    }

    @Test
    void nestedConditionLeadsToWhatItsMembersWant() {
        Catalog catalog = foreign();
        Verdict verdict = catalog.reasons(only(catalog, "nested")).get(0);
        assertThat(verdict.getMessage())
                .contains("(api.token=******)", "(mode=open)", "; mode is not set")
                .doesNotContain("s3cr3t", "gu3ss");
        assertThat(verdict.leads().properties()).containsExactlyInAnyOrder("api.token", "mode", "size");
        assertThat(verdict.leads().beans()).containsExactly("vault");
        assertThat(catalog.reasons(only(catalog, "plain")).get(0).leads().beans())
                .isEmpty();
    }

    @ConditionalOnClass(Clock.class)
    @ConditionalOnPropertyExist("absent")
    static class HalfMet {}

    @Test
    void conditionThatMatchedIsNoReasonForBeingSkipped() {
        assertThat(reasons(Catalogs.of(HalfMet.class), "HalfMet"))
                .singleElement()
                .asString()
                .startsWith("@ConditionalOnPropertyExist");
    }
}
