package dev.conditions.diagnostics.internal.wiring;

import static dev.conditions.fixtures.Wirings.only;
import static dev.conditions.fixtures.Wirings.reasons;
import static dev.conditions.fixtures.Wirings.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.fixtures.Wirings;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.reason.ProfileReason;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.logic.ConditionalOnAny;
import dev.conditions.logic.When;
import dev.conditions.network.ConditionalOnPortAvailable;
import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnPropertyExist;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.autoconfigure.condition.AnyNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.SpringBootCondition;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.ConfigurationCondition.ConfigurationPhase;
import org.springframework.context.annotation.Profile;
import org.springframework.core.type.AnnotatedTypeMetadata;

class CandidateStatusesTests {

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
            return ConditionOutcome.noMatch("I saw " + context.getEnvironment().getProperty("billing.token"));
        }
    }

    static class EitherKey extends AnyNestedCondition {
        EitherKey() {
            super(ConfigurationPhase.REGISTER_BEAN);
        }

        @ConditionalOnProperty(name = "api.token", havingValue = "s3cr3t")
        static class ByToken {}

        @ConditionalOnBean(name = "vault")
        static class ByVault {}
    }

    @org.springframework.context.annotation.Configuration(proxyBeanMethods = false)
    @ConditionalOnPropertyExist("mail")
    static class Mail {
        @Bean
        @Profile("!never")
        @Conditional(Yes.class)
        String sender() {
            return "";
        }

        @Bean
        @ConditionalOnProperty(
                prefix = "app",
                name = {"cache", "retry"})
        String retry() {
            return "";
        }

        @Bean
        @Conditional(No.class)
        String refused() {
            return "";
        }

        @Bean
        @Conditional({Yes.class, No.class})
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
        @ConditionalOnExpression("'${billing.token:}'.concat('y') == 'x'")
        String expression() {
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
        @Profile("never")
        @ConditionalOnFeature("third")
        @ConditionalOnPortAvailable("${port}")
        String hindered() {
            return "";
        }
    }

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

    private static Wiring mail(String... more) {
        return Wirings.of(with("mail=a", "billing.token=hunter2").andThen(with(more)), Mail.class);
    }

    @Test
    void beanHasAllThatMatchedOnItAndAroundIt() {
        assertThat(reasons(mail(), "sender"))
                .containsExactlyInAnyOrder(
                        "wants profile '!never'; active: [default]",
                        "condition CandidateStatusesTests.Yes said yes",
                        "CandidateStatusesTests.Mail matched: @ConditionalOnPropertyExist wanted mail to be set; it is set (property source test)");
    }

    @Test
    void keyBelowANameIsNotQuotedAsItsValue() {
        assertThat(reasons(mail("app.cache.size=512", "app.retry=true"), "retry"))
                .singleElement()
                .asString()
                .startsWith("wants app.cache != 'false', which is set only as a list, a map")
                .doesNotContain("512", "app.retry");
    }

    @ParameterizedTest
    @CsvSource({"FALSE, true", "hunter2, false"})
    void presenceTestShowsOnlyAFalse(String value, boolean shown) {
        assertThat(reasons(mail("app.cache=true", "app.retry=" + value), "retry")
                        .toString()
                        .contains(value))
                .isEqualTo(shown);
    }

    @Test
    void conditionThatRecordsNothingIsFoundByElimination() {
        assertThat(reasons(mail(), "refused")).containsExactly("condition CandidateStatusesTests.No said no");
        assertThat(reasons(mail(), "suspected"))
                .containsExactly(
                        "condition CandidateStatusesTests.Yes may have said no",
                        "condition CandidateStatusesTests.No may have said no");
    }

    @Test
    void othersWordsShowNoValue() {
        assertThat(List.of("told", "toldInAComposite", "expression", "admin", "nested"))
                .allSatisfy(name -> assertThat(reasons(mail("api.token=gu3ss"), name))
                        .singleElement()
                        .asString()
                        .doesNotContain("hunter2", "s3cr3t", "gu3ss"));
        assertThat(reasons(mail(), "told")).containsExactly("I saw ******");
    }

    @Test
    void nestedConditionIsATreeOverItsMembers() {
        Wiring wiring = mail();
        var junction =
                (Junction) wiring.status(only(wiring, "nested")).refusals().get(0);
        assertThat(junction.kind()).isEqualTo(Junction.Kind.ANY);
        assertThat(junction.members()).hasExactlyElementsOfTypes(PropertyReason.class, BeanReason.class);
    }

    @Test
    void onlyPureConditionsAreAskedWhereSpringDidNot() {
        Wiring wiring = Wirings.of(with("port=1"), Mail.class);
        assertThat(wiring.status(only(wiring, "hindered")).reasons())
                .hasExactlyElementsOfTypes(ProfileReason.class, PropertyReason.class, OpaqueReason.class);
        assertThat(wiring.status(only(wiring, "hindered")).state()).isEqualTo(CandidateStatus.State.ENCLOSED);
    }

    @Test
    void definitionThatWasOverriddenBlamesNoCondition() {
        Wiring wiring = Wirings.of(First.class, Second.class);
        assertThat(wiring.candidates().named("twice"))
                .map(candidate -> wiring.status(candidate).state())
                .containsExactly(CandidateStatus.State.REGISTERED, CandidateStatus.State.REPLACED);
    }

    @ParameterizedTest
    @CsvSource({
        "dev.conditions.fixtures.Wirings#of, APPLICATION",
        "dev.conditions.diagnostics.internal.Faults, STARTER",
        "org.springframework.core.env.Environment, SPRING",
        "org.junit.jupiter.api.Test, LIBRARY"
    })
    void ownerIsKnownByWhereTheCodeLies(String source, Owner owner) {
        assertThat(mail().application().ownerOf(source)).isEqualTo(owner);
    }
}
