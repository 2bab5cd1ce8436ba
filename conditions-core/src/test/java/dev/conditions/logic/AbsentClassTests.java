package dev.conditions.logic;

import static dev.conditions.support.Scenario.given;

import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnPropertyExist;
import dev.conditions.support.Outcome;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.OverridingClassLoader;
import org.springframework.core.annotation.AliasFor;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Each subject is loaded where the classes named {@code Absent…} have no file, as with an optional dependency. */
class AbsentClassTests {

    public static class AbsentClient {}

    @ConditionalOnPropertyExist("a")
    public interface AbsentModel {}

    public static class AbsentCondition implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return true;
        }
    }

    @ConditionalOnClass(AbsentClient.class)
    @ConditionalOnPropertyExist("a")
    interface UseClient {}

    @ConditionalOnClass(AbsentClient.class)
    static class ExtendsClient extends AbsentClient {}

    @Retention(RetentionPolicy.RUNTIME)
    @ConditionalOnClass(AbsentClient.class)
    @ConditionalOnPropertyExist("a")
    @interface OnClient {}

    @OnClient
    @ConditionalOnClass(String.class)
    interface UsesComposed {}

    @Retention(RetentionPolicy.RUNTIME)
    @ConditionalOnAny({@When(bean = @ConditionalOnBean(AbsentClient.class)), @When(feature = @ConditionalOnFeature("b"))
    })
    @interface OnBackend {}

    @Retention(RetentionPolicy.RUNTIME)
    @OnBackend
    @interface OnBackendAgain {}

    @Retention(RetentionPolicy.RUNTIME)
    @ConditionalOnAny
    @interface Either {
        @AliasFor(annotation = ConditionalOnAny.class)
        When[] value();
    }

    @ConditionalOnAny({@When(like = UseClient.class), @When(feature = @ConditionalOnFeature("b"))})
    static class LikeAType {}

    @ConditionalOnAny({@When(like = ExtendsClient.class), @When(feature = @ConditionalOnFeature("b"))})
    static class LikeASubclass {}

    @ConditionalOnAny({@When(like = OnClient.class), @When(feature = @ConditionalOnFeature("b"))})
    static class LikeAnAnnotation {}

    @ConditionalOnAny({@When(like = UsesComposed.class), @When(feature = @ConditionalOnFeature("b"))})
    static class LikeAComposedOne {}

    @ConditionalOnAny({@When(like = AbsentModel.class), @When(feature = @ConditionalOnFeature("b"))})
    static class LikeAnAbsentType {}

    @ConditionalOnAny({@When(condition = AbsentCondition.class), @When(feature = @ConditionalOnFeature("b"))})
    static class WithoutItsCondition {}

    @ConditionalOnAny(@When(like = OnBackend.class))
    static class LikeAComposite {}

    @OnBackend
    static class Composed {}

    @OnBackendAgain
    static class ComposedTwice {}

    @Either({
        @When(singleCandidate = @ConditionalOnSingleCandidate(AbsentClient.class)),
        @When(feature = @ConditionalOnFeature("b"))
    })
    static class Aliased {}

    @ConditionalOnAny({@When(bean = @ConditionalOnBean(AbsentClient.class)), @When(feature = @ConditionalOnFeature("b"))
    })
    @ConditionalOnAny(@When(missingBean = @ConditionalOnMissingBean(AbsentClient.class)))
    static class Repeated {}

    static class OnAMethod {
        @Bean
        @ConditionalOnAny({
            @When(bean = @ConditionalOnBean(AbsentClient.class)),
            @When(feature = @ConditionalOnFeature("b"))
        })
        StringBuilder subject() {
            return new StringBuilder();
        }
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                LikeAType.class,
                LikeASubclass.class,
                LikeAnAnnotation.class,
                LikeAComposedOne.class,
                LikeAnAbsentType.class,
                WithoutItsCondition.class,
                LikeAComposite.class,
                Composed.class,
                ComposedTwice.class,
                Aliased.class,
                Repeated.class,
                OnAMethod.class
            })
    void memberThatNeedsAnAbsentClassDoesNotMatch(Class<?> subject) throws Exception {
        ClassLoader loader = withoutAbsentClasses();
        Class<?> loaded = loader.loadClass(subject.getName());
        Class<?> bean = subject == OnAMethod.class ? StringBuilder.class : loaded;

        Outcome.of(given().args("a=1").runner().withClassLoader(loader).withBean("subjects", loaded), bean)
                .isSkipped("Absent");
        Outcome.of(given().args("b=on").runner().withClassLoader(loader).withBean("subjects", loaded), bean)
                .matches("b to be on");
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                LikeAType.class,
                LikeASubclass.class,
                LikeAnAnnotation.class,
                LikeAComposedOne.class,
                LikeAnAbsentType.class,
                WithoutItsCondition.class
            })
    void memberMatchesWhereTheClassIsThere(Class<?> subject) {
        given().args("a=1").decide(subject).matches();
    }

    private static ClassLoader withoutAbsentClasses() {
        String own = AbsentClassTests.class.getName();
        return new OverridingClassLoader(AbsentClassTests.class.getClassLoader()) {
            @Override
            protected boolean isEligibleForOverriding(String name) {
                return name.startsWith(own);
            }

            @Override
            protected Class<?> loadClassForOverriding(String name) throws ClassNotFoundException {
                if (name.startsWith(own + "$Absent")) {
                    throw new ClassNotFoundException(name);
                }
                return super.loadClassForOverriding(name);
            }
        };
    }
}
