package dev.conditions.diagnostics.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.config.ListFactoryBean;
import org.springframework.boot.ApplicationArguments;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportResource;
import org.springframework.context.annotation.ImportSelector;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.core.type.AnnotationMetadata;

class BeanOrderTests {

    @ParameterizedTest
    @ValueSource(classes = {Cars.class, ByName.class, ConditionalClass.class})
    void conditionThatRanBeforeItsBeanWasDefinedIsFound(Class<?> early) {
        Diagnostic finding = Runs.only(Runs.audit(early, Engines.class));

        assertThat(finding.subject()).startsWith(early.getName());
        assertThat(finding.rule()).isEqualTo("bean-order");
        assertThat(finding.related()).containsExactly(Engines.class.getName() + "#engine");
        assertThat(finding.fixes().get(0).words().text()).contains("@ConditionalOnEventualBean");
    }

    @Test
    void fallbackThatRanBeforeTheRealBeanIsFound() {
        Diagnostic finding = Runs.only(Runs.audit(Fallback.class, Engines.class));

        assertThat(finding.subject()).isEqualTo(Fallback.class.getName() + "#spare");
        assertThat(finding.related()).containsExactly(Engines.class.getName() + "#engine");
    }

    @Test
    void rightOrderAndTrueAbsenceAreNoFindings() {
        assertThat(Runs.audit(Engines.class, Cars.class, Fallback.class)).isEmpty();
        assertThat(Runs.audit(Cars.class)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Fallback.class,
                FallbackClass.class,
                InheritingFallback.class,
                ImportingFallback.class,
                ScopedFallback.class
            })
    void fallbacksOwnBeanDoesNotCountAgainstIt(Class<?> fallback) {
        assertThat(Runs.audit(fallback)).isEmpty();
    }

    @Test
    void typeThatOnlyTheInstanceHasIsNoMatterOfOrder() {
        assertThat(Runs.audit(Disguised.class, Cars.class)).isEmpty();
    }

    @Test
    void singletonsThatWereThereAllAlongStillCount() {
        assertThat(Runs.audit(NeedsArguments.class, Engines.class)).hasSize(1);
        assertThat(Runs.audit(NeedsMulticaster.class)).isEmpty();
    }

    @Test
    void autoConfigurationIsLeftAlone() {
        new ApplicationContextRunner()
                .withUserConfiguration(Disguised.class)
                .withConfiguration(AutoConfigurations.of(Cars.class, Engines.class))
                .run(context -> {
                    assertThat(context).doesNotHaveBean("car");
                    assertThat(Runs.audit(context.getSourceApplicationContext()))
                            .isEmpty();
                });
    }

    @Test
    void noBeanIsCreated() {
        Launch.of(Cars.class, LazyEngines.class)
                .run(context -> {
                    assertThat(Runs.audit(context)).hasSize(1);
                    assertThat(context.getBeanFactory().getSingletonNames()).doesNotContain("engine", "factory");
                })
                .started();
    }

    @Test
    void decoratorOfAFallbackIsNoRivalOfIt() {
        assertThat(Runs.audit(Fallback.class, Decorator.class)).isEmpty();
    }

    @Test
    void norIsOneThatReachesItThroughAnotherBeanOrItsClass() {
        assertThat(Runs.audit(Fallback.class, IndirectDecorator.class)).isEmpty();
        assertThat(Runs.audit(Fallback.class, CallingDecorator.class)).isEmpty();
    }

    record Garage(Engine engine) {}

    static class IndirectDecorator {
        @Bean
        Garage garage(@Qualifier("spare") Engine engine) {
            return new Garage(engine);
        }

        @Bean
        @Primary
        Engine tuned(Garage garage) {
            return new Engine();
        }
    }

    static class CallingDecorator {
        @Bean
        @Primary
        Engine tuned(Fallback fallback) {
            return new Engine();
        }
    }

    @Test
    void singleCandidateIsNotSentToAnAnnotationThatCannotSayIt() {
        assertThat(Runs.only(Runs.audit(Single.class, Engines.class))
                        .fixes()
                        .get(0)
                        .words()
                        .text())
                .startsWith("Move it into an auto-configuration");
    }

    @Test
    void classThatASelectorImportsIsApplicationCode() {
        assertThat(Runs.audit(Selecting.class)).hasSize(1);
    }

    @Import(Selector.class)
    static class Selecting {}

    static class Selector implements ImportSelector {
        @Override
        public String[] selectImports(AnnotationMetadata importing) {
            return new String[] {Cars.class.getName(), Engines.class.getName()};
        }
    }

    static class Single {
        @Bean
        @ConditionalOnSingleCandidate(Engine.class)
        String car() {
            return "car";
        }
    }

    static class Decorator {
        @Bean
        @Primary
        @ConditionalOnBean(Engine.class)
        Engine tuned(@Qualifier("spare") Engine engine) {
            return new Engine();
        }
    }

    @Test
    void beanWantedByItsAliasIsFound() {
        assertThat(Runs.audit(ByName.class, Aliased.class)).hasSize(1);
    }

    @Test
    void fallbackClassIsFoundThoughItEnablesProperties() {
        assertThat(Runs.only(Runs.audit(FallbackWithProperties.class, Engines.class))
                        .subject())
                .isEqualTo(FallbackWithProperties.class.getName());
    }

    @Test
    void fallbackClassThatImportsXmlMayHaveBroughtItsRival() {
        assertThat(Runs.audit(XmlFallback.class, Engines.class)).isEmpty();
    }

    static class Aliased {
        @Bean({"motor", "engine"})
        Engine motor() {
            return new Engine();
        }
    }

    @ConfigurationProperties("engine")
    record Settings() {}

    @Configuration
    @ConditionalOnMissingBean(name = "engine")
    @EnableConfigurationProperties(Settings.class)
    static class FallbackWithProperties {}

    @Configuration
    @ConditionalOnMissingBean(name = "engine")
    @ImportResource("classpath*:nothing.xml")
    static class XmlFallback {}

    static class Engine {}

    static class Engines {
        @Bean
        Engine engine() {
            return new Engine();
        }
    }

    static class LazyEngines {
        @Bean
        @Lazy
        Engine engine() {
            return new Engine();
        }

        @Bean
        @Lazy
        FactoryBean<?> factory() {
            return new ListFactoryBean();
        }
    }

    static class Disguised {
        @Bean
        Object something() {
            return new Engine();
        }
    }

    static class Cars {
        @Bean
        @ConditionalOnBean(Engine.class)
        String car() {
            return "car";
        }
    }

    static class ByName {
        @Bean
        @ConditionalOnBean(name = "engine")
        String car() {
            return "car";
        }
    }

    @Configuration
    @ConditionalOnBean(Engine.class)
    static class ConditionalClass {}

    static class NeedsArguments {
        @Bean
        @ConditionalOnBean({ApplicationArguments.class, Engine.class})
        String car() {
            return "car";
        }
    }

    static class NeedsMulticaster {
        @Bean
        @ConditionalOnBean(ApplicationEventMulticaster.class)
        String car() {
            return "car";
        }
    }

    static class Fallback {
        @Bean
        @ConditionalOnMissingBean
        Engine spare() {
            return new Engine();
        }
    }

    static class ScopedFallback {
        @Bean
        @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
        @ConditionalOnMissingBean
        Engine spare() {
            return new Engine();
        }
    }

    @Configuration
    @ConditionalOnMissingBean(Engine.class)
    static class FallbackClass {
        @Configuration
        static class Inner {
            @Bean
            Engine spare() {
                return new Engine();
            }
        }
    }

    @Configuration
    @ConditionalOnMissingBean(Engine.class)
    static class InheritingFallback extends Engines {}

    @Configuration
    @ConditionalOnMissingBean(Engine.class)
    @Import(Engines.class)
    static class ImportingFallback {}
}
