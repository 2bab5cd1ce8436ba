package dev.conditions.logic;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.bean.ConditionalOnEventualBean;
import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.support.Outcome;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.condition.AllNestedConditions;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.ConfigurationCondition.ConfigurationPhase;
import org.springframework.context.annotation.Profile;
import org.springframework.core.annotation.AliasFor;
import org.springframework.core.type.AnnotatedTypeMetadata;

class CompositeConditionTests {

    @ConditionalOnAny({@When(property = @ConditionalOnProperty("foo")), @When(feature = @ConditionalOnFeature("bar"))})
    static class Either {}

    @ConditionalOnNone({@When(property = @ConditionalOnProperty("foo")), @When(feature = @ConditionalOnFeature("bar"))})
    static class Neither {}

    @Test
    void reasonGivesEachEvaluatedMembersOwn() {
        given().decide(Either.class)
                .isSkipped(
                        "@ConditionalOnAny wanted a member to match; did not match (@ConditionalOnProperty (foo) did not find property 'foo'), did not match (@ConditionalOnFeature wanted bar");
        given().args("bar=on")
                .decide(Neither.class)
                .isSkipped("@ConditionalOnNone wanted no member to match", ", matched (@ConditionalOnFeature");
        given().decide(Neither.class).matches("foo", "bar");
    }

    static class Explodes implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            throw new AssertionError("evaluated");
        }
    }

    @ConditionalOnAny({@When(condition = Explodes.class), @When(profile = "default")})
    static class CheapMemberLast {}

    @ConditionalOnAny(@When(condition = Explodes.class, feature = @ConditionalOnFeature("bar"), profile = "prod"))
    static class Guarded {}

    @Test
    void cheapMembersComeFirstAndEvaluationStopsOnceTheVerdictIsKnown() {
        given().decide(CheapMemberLast.class).matches("wants profile 'default'; active: [default]");
        given().args("bar=ture")
                .decide(Guarded.class)
                .isSkipped("wants profile 'prod'")
                .never("bar");
        given().args("spring.profiles.active=prod")
                .decide(Guarded.class)
                .isSkipped("did not match (@ConditionalOnFeature");
    }

    @Test
    void errorOfAMemberNamesItsOwnAnnotationAndTheElement() {
        given().args("bar=ture")
                .decide(Either.class)
                .fails("@ConditionalOnFeature on " + Either.class.getName(), "'ture'");
    }

    @ConditionalOnAny(@When(property = @ConditionalOnProperty(name = "admin.password", havingValue = "s3cr3t")))
    static class ComparesSecret {}

    @Test
    void secretInBootsReasonIsMasked() {
        given().args("admin.password=s3cr3t")
                .decide(ComparesSecret.class)
                .matches("OnPropertyCondition said yes")
                .never("s3cr3t");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @ConditionalOnNone(@When(profile = "prod"))
    @interface NotProduction {}

    @Retention(RetentionPolicy.RUNTIME)
    @ConditionalOnFeature
    @interface Flag {
        @AliasFor(annotation = ConditionalOnFeature.class, attribute = "name")
        String value() default "beta";
    }

    @ConditionalOnAny(@When(like = {NotProduction.class, Flag.class, NotProduction.class}))
    static class Nesting {}

    @NotProduction
    @ConditionalOnAny(@When(profile = "a"))
    @ConditionalOnAny(@When(profile = "b"))
    static class RepeatedAndComposed {}

    @Test
    void compositesNestRepeatAndCompose() {
        given().args("beta=on").decide(Nesting.class).matches("@ConditionalOnNone wanted no member", "beta");
        given().args("beta=on", "spring.profiles.active=prod")
                .decide(Nesting.class)
                .isSkipped();
        given().args("spring.profiles.active=a,b")
                .decide(RepeatedAndComposed.class)
                .matches();
        given().args("spring.profiles.active=a")
                .decide(RepeatedAndComposed.class)
                .isSkipped("'b'");
        given().args("spring.profiles.active=a,b,prod")
                .decide(RepeatedAndComposed.class)
                .isSkipped("'prod'");
    }

    @ConditionalOnAny
    static class NoMembers {}

    @ConditionalOnAny({@When(profile = "default"), @When})
    static class EmptyMember {}

    @ConditionalOnNone(@When(like = EmptyMember.class))
    static class LikeEmptyMember {}

    @ConditionalOnAny({@When(profile = "default"), @When(like = Pong.class)})
    static class Ping {}

    @ConditionalOnNone(@When(like = Ping.class))
    static class Pong {}

    @ConditionalOnAny(@When(like = Explodes.class))
    static class LikeUnconditional {}

    @ConditionalOnAny(@When(like = Profile.class))
    static class LikeWithoutDefaults {}

    @ConditionalOnEventualBean(name = "a")
    static class Eventual {}

    @ConditionalOnAny(@When(like = Eventual.class))
    static class LikeEventual {}

    @Test
    void contradictionsAreErrorsEvenBehindAMemberThatMatches() {
        given().decide(NoMembers.class).fails("value is empty");
        given().decide(EmptyMember.class).fails("@When number 2 is empty");
        given().decide(LikeEmptyMember.class).fails("@When number 2 on " + EmptyMember.class.getName());
        given().decide(Ping.class).fails("cycle", "Pong -> ", "Ping -> ");
        given().decide(LikeUnconditional.class).fails("Explodes, which has no condition");
        given().decide(LikeWithoutDefaults.class).fails("needs a value for value");
        given().decide(LikeEventual.class).fails("too late to be a member");
    }

    @Configuration(proxyBeanMethods = false)
    static class Engines {
        @Bean
        StringBuilder engine() {
            return new StringBuilder();
        }
    }

    @ConditionalOnAny(@When(bean = @ConditionalOnBean(StringBuilder.class)))
    static class NeedsEngine {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnAny(@When(profile = "default"))
    @ConditionalOnNone(@When(like = NeedsEngine.class))
    static class WithoutEngine {}

    static class InBootsNestedCondition extends AllNestedConditions {
        InBootsNestedCondition() {
            super(ConfigurationPhase.REGISTER_BEAN);
        }

        @ConditionalOnAny(@When(bean = @ConditionalOnBean(StringBuilder.class)))
        static class Member {}
    }

    @Configuration(proxyBeanMethods = false)
    @Conditional(InBootsNestedCondition.class)
    static class Wrapped {}

    @Test
    void compositeThatLooksAtBeansWaitsForThem() {
        Outcome.of(given().runner().withUserConfiguration(Engines.class, WithoutEngine.class), WithoutEngine.class)
                .isSkipped("it is decided when they are registered", "found bean 'engine'");
        given().decide(WithoutEngine.class).matches();
        Outcome.of(given().runner().withUserConfiguration(Engines.class, Wrapped.class), Wrapped.class)
                .matches();
        given().decide(Wrapped.class).isSkipped("did not find any beans");
    }

    @Configuration(proxyBeanMethods = false)
    static class Substitute {
        @Bean
        @ConditionalOnAny(@When(missingBean = @ConditionalOnMissingBean))
        StringBuilder substitute() {
            return new StringBuilder();
        }
    }

    @Test
    void missingBeanMemberMeansTheReturnType() {
        given().runner()
                .withUserConfiguration(Substitute.class)
                .run(context -> assertThat(context).hasBean("substitute"));
        given().runner()
                .withUserConfiguration(Engines.class, Substitute.class)
                .run(context -> assertThat(context).doesNotHaveBean("substitute"));
    }

    @ComponentScan(
            useDefaultFilters = false,
            resourcePattern = "CompositeConditionTests$Engines.class",
            includeFilters = @ComponentScan.Filter(Configuration.class))
    @Retention(RetentionPolicy.RUNTIME)
    @interface ScansEngines {}

    @ScansEngines
    @ConditionalOnAny(@When(profile = "a"))
    static class Scanning {}

    @ScansEngines
    @ConditionalOnAny(@When(like = NeedsEngine.class))
    static class ScanningForBeans {}

    @Test
    void compositeGuardsAScanUnlessItLooksAtBeans() {
        Outcome.of(
                        given().args("spring.profiles.active=a").runner().withUserConfiguration(Scanning.class),
                        StringBuilder.class)
                .matches();
        Outcome.of(given().runner().withUserConfiguration(Scanning.class), StringBuilder.class)
                .isSkipped();
        given().decide(ScanningForBeans.class).fails("@ComponentScan");
    }
}
