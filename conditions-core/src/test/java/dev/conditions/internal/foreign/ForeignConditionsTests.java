package dev.conditions.internal.foreign;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.database.DatabaseType;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.network.ConditionalOnHost;
import dev.conditions.network.ConditionalOnPortAvailable;
import dev.conditions.network.ConditionalOnReachable;
import dev.conditions.system.ConditionalOnArchitecture;
import dev.conditions.system.ConditionalOnExecutable;
import dev.conditions.system.ConditionalOnJavaVersion;
import dev.conditions.system.ConditionalOnLibraryVersion;
import dev.conditions.system.ConditionalOnSystem;
import java.lang.annotation.Annotation;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionMessage;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnResource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.Profile;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.classreading.SimpleMetadataReaderFactory;

class ForeignConditionsTests {

    private static final AnnotationMetadata PLAIN = AnnotationMetadata.introspect(Object.class);

    @Profile({"dev", "test & !cloud"})
    static class Local {}

    static class Wanting {

        @Bean
        @ConditionalOnBean(value = Clock.class, type = "com.example.Absent", name = "mailer")
        String named() {
            return "";
        }

        @Bean
        @ConditionalOnBean
        Clock returned() {
            return Clock.systemUTC();
        }

        @Bean
        @ConditionalOnSingleCandidate(Clock.class)
        String single() {
            return "";
        }

        @Bean
        @ConditionalOnSingleCandidate(type = "com.example.Absent")
        String singleByName() {
            return "";
        }

        @Bean
        @ConditionalOnMissingBean
        String fallback() {
            return "";
        }
    }

    private static StandaloneContext context(String... properties) {
        return StandaloneContext.of(
                new DefaultListableBeanFactory(), given().args(properties).environment());
    }

    private static Verdict ask(AnnotatedTypeMetadata element, String... properties) {
        return ForeignConditions.ask(AnnotatedElements.conditions(element, null).get(0), context(properties), element);
    }

    private static Evidence evidenceOf(Class<? extends Annotation> annotation) {
        return ForeignConditions.evidence(
                BeanUtils.instantiateClass(ForeignConditions.conditionOf(annotation)), context(), PLAIN);
    }

    @Test
    void eachConditionSaysWhatItsVerdictRestsOn() {
        Map<Evidence, List<Class<? extends Annotation>>> expected = Map.of(
                Evidence.CONFIGURATION, List.of(Profile.class, ConditionalOnProperty.class, DatabaseType.class),
                Evidence.MACHINE,
                        List.of(
                                ConditionalOnClass.class,
                                ConditionalOnSystem.class,
                                ConditionalOnArchitecture.class,
                                ConditionalOnJavaVersion.class,
                                ConditionalOnHost.class),
                Evidence.FILES,
                        List.of(
                                ConditionalOnResource.class,
                                ConditionalOnExecutable.class,
                                ConditionalOnLibraryVersion.class),
                Evidence.BEANS, List.of(ConditionalOnBean.class),
                Evidence.UNKNOWN, List.of(ConditionalOnExpression.class),
                Evidence.NETWORK, List.of(ConditionalOnReachable.class, ConditionalOnPortAvailable.class));
        expected.forEach((evidence, annotations) -> assertThat(annotations)
                .allSatisfy(annotation -> assertThat(evidenceOf(annotation)).isEqualTo(evidence)));
    }

    @Test
    void onlyWhatIsHarmlessAndSteadyMayBeAskedAgain() {
        assertThat(Evidence.values())
                .filteredOn(Evidence::isRepeatable)
                .containsExactly(Evidence.CONFIGURATION, Evidence.MACHINE, Evidence.FILES);
    }

    @Test
    void profileNamesTheActiveProfilesOrElseTheDefaultOnes() {
        AnnotationMetadata local = AnnotationMetadata.introspect(Local.class);
        Verdict refusal = ask(local);
        assertThat(refusal)
                .isEqualTo(Verdict.worded(false, "wants profile 'dev' or 'test & !cloud'; active: [default]"));
        assertThat(refusal.fix()).isEqualTo("make spring.profiles.active satisfy 'dev' or 'test & !cloud'");
        assertThat(ask(local, "spring.profiles.active=eu,dev"))
                .isEqualTo(Verdict.worded(true, "wants profile 'dev' or 'test & !cloud'; active: [eu, dev]"));
    }

    @Test
    void conditionWithoutWordsIsNamed() {
        Condition yes = (context, element) -> true;
        assertThat(ForeignConditions.ask(yes, context(), PLAIN).getMessage())
                .contains("condition ForeignConditionsTests")
                .endsWith(" said yes");
        assertThat(ForeignConditions.adopt(yes, ConditionOutcome.noMatch(ConditionMessage.empty()), context(), PLAIN)
                        .getMessage())
                .endsWith(" said no");
    }

    @Test
    void foreignWordsLoseCredentialsAndLineBreaks() {
        Verdict verdict = ForeignConditions.adopt(
                (context, element) -> false,
                ConditionOutcome.noMatch("redis://ann:s3cr3t@cache is\ndown"),
                context(),
                PLAIN);
        assertThat(verdict).isEqualTo(Verdict.worded(false, "redis://******@cache is\\ndown"));
    }

    @Test
    void beanConditionLeadsToTheBeansThatItWants() throws Exception {
        AnnotationMetadata type = new SimpleMetadataReaderFactory()
                .getMetadataReader(Wanting.class.getName())
                .getAnnotationMetadata();
        Map<String, List<String>> expected = Map.of(
                "named", List.of("java.time.Clock", "com.example.Absent", "mailer"),
                "returned", List.of("java.time.Clock"),
                "single", List.of("java.time.Clock"),
                "singleByName", List.of("com.example.Absent"),
                "fallback", List.of());
        assertThat(type.getAnnotatedMethods(Bean.class.getName()))
                .hasSameSizeAs(expected.keySet())
                .allSatisfy(method ->
                        assertThat(ask(method).leads().beans()).isEqualTo(expected.get(method.getMethodName())));
    }
}
