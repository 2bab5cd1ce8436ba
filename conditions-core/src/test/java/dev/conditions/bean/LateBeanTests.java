package dev.conditions.bean;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.logic.ConditionalOnNone;
import dev.conditions.logic.When;
import dev.conditions.support.Outcome;
import dev.conditions.support.Scenario;
import java.io.IOException;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.annotation.Primary;
import org.springframework.context.annotation.Profile;
import org.springframework.context.annotation.Scope;
import org.springframework.context.annotation.ScopedProxyMode;
import org.springframework.context.aot.AbstractAotProcessor;
import org.springframework.context.aot.ContextAotProcessor;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.annotation.Order;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.stereotype.Component;

/** A late bean is an ordinary bean. */
class LateBeanTests {

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withBean("root", Object.class, Object::new);

    @Retention(RetentionPolicy.RUNTIME)
    @ConditionalOnEventualBean(name = "root")
    @interface Late {}

    public static class Part {
        final List<String> events = new ArrayList<>();

        public void start() {
            events.add("start");
        }

        public void stop() {
            events.add("stop");
        }

        public int identity() {
            return System.identityHashCode(this);
        }
    }

    record Holder(Part part) {}

    @Configuration
    static class Methods {
        @Late
        @Primary
        @Bean(
                name = {"main", "alias"},
                initMethod = "start",
                destroyMethod = "stop")
        Part first() {
            return new Part();
        }

        @Late
        @Bean
        @Qualifier("special")
        static Part second() {
            return new Part();
        }

        @Late
        @Bean
        @Lazy
        Part lazy() {
            return new Part();
        }

        @Late
        @Bean
        @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
        Part proxied() {
            return new Part();
        }

        @Late
        @Bean
        Holder called() {
            return new Holder(first());
        }

        @Bean
        Holder qualified(@Qualifier("special") Part part) {
            return new Holder(part);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void methodKeepsAllThatItDeclares(boolean scanned) {
        var main = new AtomicReference<Part>();
        add(Methods.class, scanned ? "scanned" : "registered").run(context -> {
            main.set(context.getBean(Part.class));
            assertThat(context.getBean("alias"))
                    .isSameAs(context.getBean("main"))
                    .isSameAs(main.get());
            assertThat(context.getBean("called", Holder.class).part()).isSameAs(main.get());
            assertThat(context.getBean("qualified", Holder.class).part()).isSameAs(context.getBean("second"));
            assertThat(context.getBeanFactory().containsSingleton("lazy")).isFalse();
            Part proxied = context.getBean("proxied", Part.class);
            assertThat(proxied.identity()).isNotEqualTo(proxied.identity());
        });
        assertThat(main.get().events).containsExactly("start", "stop");
    }

    static class SeesRoot implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return context.getRegistry().containsBeanDefinition("root");
        }
    }

    static class OtherConditions {
        @Late
        @Bean
        @Profile("a")
        @ConditionalOnProperty("b")
        @Conditional(SeesRoot.class)
        @ConditionalOnMissingBean(StringBuilder.class)
        @ConditionalOnNone(@When(bean = @ConditionalOnBean(Holder.class)))
        Part part() {
            return new Part();
        }
    }

    @Test
    void otherConditionsStillCount() {
        var all = runner.withUserConfiguration(OtherConditions.class)
                .withPropertyValues("spring.profiles.active=a", "b=true");
        Outcome.of(all, Part.class).matches("named 'root'", "@ConditionalOnMissingBean", "@ConditionalOnNone");
        Outcome.of(all.withPropertyValues("spring.profiles.active=c"), Part.class)
                .isSkipped();
        Outcome.of(all.withPropertyValues("b=false"), Part.class).isSkipped("@ConditionalOnProperty");
        Outcome.of(all.withBean(StringBuilder.class, StringBuilder::new), Part.class)
                .isSkipped("@ConditionalOnMissingBean");
        Outcome.of(all.withBean(Holder.class, () -> new Holder(null)), Part.class)
                .isSkipped("@ConditionalOnNone");
    }

    @ConfigurationProperties("late")
    record Settings(String greeting) {}

    @Configuration
    @ConditionalOnEventualBean(name = "${needs:root}")
    @EnableConfigurationProperties(Settings.class)
    static class Whole {
        @Bean
        Part part() {
            return new Part();
        }

        @Bean
        @ConditionalOnBean(Part.class)
        Holder sibling() {
            return new Holder(part());
        }

        @Bean
        @ConditionalOnProperty("never")
        Holder never() {
            return new Holder(null);
        }

        @Bean
        @ConditionalOnEventualBean(name = "follower")
        StringBuilder inner() {
            return new StringBuilder();
        }

        @Bean
        @ConditionalOnEventualBean(name = "absent", exist = false)
        StringBuilder innerFallback() {
            return new StringBuilder();
        }

        @Configuration
        static class Member {
            @Bean
            BitSet member() {
                return new BitSet();
            }
        }
    }

    static class Follower {
        @Bean
        @ConditionalOnEventualBean({Part.class, Settings.class})
        Object follower() {
            return new Object();
        }
    }

    @EnableConfigurationProperties(Settings.class)
    @Late
    static class SharesSettings {}

    @ParameterizedTest
    @ValueSource(strings = {"registered", "scanned", "imported"})
    void configurationClassCoversAllThatItDeclares(String how) {
        var whole = add(Whole.class, how).withUserConfiguration(Follower.class);
        whole.withUserConfiguration(SharesSettings.class).run(context -> {
            assertThat(context)
                    .hasSingleBean(Whole.class)
                    .hasBean("inner")
                    .hasBean("innerFallback")
                    .hasBean("member")
                    .doesNotHaveBean("never");
            assertThat(context.getBean(Holder.class).part()).isSameAs(context.getBean(Part.class));
            assertThat(context).hasSingleBean(Settings.class);
        });
        Outcome.of(whole, Whole.class).matches("did not find property 'never'", "named 'follower'; found [follower]");
        whole.withPropertyValues("needs=absent").run(context -> {
            assertThat(context).doesNotHaveBean(Whole.class).doesNotHaveBean(Settings.class);
            assertThat(context.getBeanDefinitionNames())
                    .doesNotContain("part", "inner", "innerFallback", "member", "follower");
        });
    }

    @Test
    void nestedClassThatIsScannedTooIsRegisteredOnce() {
        runner.withInitializer(
                        context -> Scenario.scan((GenericApplicationContext) context, Whole.class, Whole.Member.class))
                .run(context -> assertThat(context)
                        .hasSingleBean(Whole.Member.class)
                        .hasSingleBean(BitSet.class)
                        .hasBean("part"));
    }

    @Component("named")
    @ConditionalOnEventualBean(name = "${needs:root}")
    @Scope(value = "prototype", proxyMode = ScopedProxyMode.TARGET_CLASS)
    static class Proxied extends Part {}

    @ParameterizedTest
    @ValueSource(strings = {"registered", "scanned", "imported"})
    void componentKeepsItsNameAndScopedProxyOrLeavesNothing(String how) {
        add(Proxied.class, how).run(context -> {
            Part proxied = context.getBean("named", Part.class);
            assertThat(proxied.identity()).isNotEqualTo(proxied.identity());
        });
        add(Proxied.class, how)
                .withPropertyValues("needs=absent")
                .run(context -> assertThat(context).doesNotHaveBean(Part.class));
    }

    @Late
    static class Plain {}

    @Test
    void classRegisteredInCodeKeepsItsNameAndSupplier() {
        var made = new Plain();
        runner.withBean("mine", Plain.class, () -> made)
                .run(context -> assertThat(context.getBean("mine")).isSameAs(made));
    }

    abstract static class Base<T> {
        @Bean
        @ConditionalOnEventualBean(exist = false)
        List<T> inherited() {
            return List.of();
        }

        @Late
        @Bean
        Part replaced() {
            return new Part();
        }
    }

    @Configuration
    static class Derived extends Base<String> {
        @Bean
        List<Integer> numbers() {
            return List.of();
        }

        @Bean
        @Override
        @Profile("never")
        Part replaced() {
            return new Part();
        }
    }

    @Test
    void inheritedMethodBelongsToTheSubclass() {
        runner.withUserConfiguration(Derived.class)
                .run(context -> assertThat(context).hasBean("inherited").doesNotHaveBean("replaced"));
    }

    @AutoConfiguration
    @ConditionalOnEventualBean(name = "${needs:root}")
    static class Automatic {
        @Bean
        Part part() {
            return new Part();
        }
    }

    @Test
    void autoConfigurationMayBeEventual() {
        var automatic = runner.withConfiguration(AutoConfigurations.of(Automatic.class));
        Outcome.of(automatic, Part.class).matches();
        Outcome.of(automatic.withPropertyValues("needs=absent"), Part.class).isSkipped();
    }

    @EnableConfigurationProperties
    static class Bound {
        @Late
        @Bean
        @ConfigurationProperties("late")
        Properties settings() {
            return new Properties();
        }

        @Late
        @Bean
        @Order(1)
        Part early() {
            return new Part();
        }

        @Bean
        @Order(2)
        Part afterwards() {
            return new Part();
        }
    }

    @Test
    void annotationsOnTheMethodReachPostProcessorsAndInjection() {
        runner.withUserConfiguration(Bound.class)
                .withPropertyValues("late.greeting=hello")
                .run(context -> {
                    assertThat(context.getBean("settings", Properties.class)).containsEntry("greeting", "hello");
                    assertThat(context.getBeanProvider(Part.class).orderedStream())
                            .containsExactly(
                                    context.getBean("early", Part.class), context.getBean("afterwards", Part.class));
                });
    }

    static class Twice {
        @Bean("withRoot")
        @Late
        Holder holder() {
            return new Holder(null);
        }

        @Bean("withPart")
        @ConditionalOnEventualBean(Part.class)
        Holder holder(Part part) {
            return new Holder(part);
        }
    }

    @Test
    void overloadedMethodIsAnError() {
        Outcome.of(runner.withUserConfiguration(Twice.class), Holder.class).fails("Twice#holder", "is overloaded");
    }

    @Test
    void aotProcessingGeneratesTheLateBeansAndNothingOfTheLatePass(@TempDir Path output) throws IOException {
        var settings = AbstractAotProcessor.Settings.builder()
                .sourceOutput(output.resolve("sources"))
                .resourceOutput(output.resolve("resources"))
                .classOutput(output.resolve("classes"))
                .groupId("group")
                .artifactId("artifact")
                .build();
        new ContextAotProcessor(getClass(), settings) {
            @Override
            protected GenericApplicationContext prepareApplicationContext(Class<?> application) {
                var context = new AnnotationConfigApplicationContext();
                context.getBeanFactory().registerSingleton("root", new Object());
                context.register(Methods.class, Whole.class);
                return context;
            }
        }.process();
        var code = new StringBuilder();
        try (Stream<Path> files = Files.walk(settings.getSourceOutput())) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                code.append(Files.readString(file));
            }
        }
        assertThat(code)
                .contains("registerBeanDefinition(\"main\"", "registerBeanDefinition(\"sibling\"")
                .doesNotContain("LatePass");
    }

    @Import(Whole.class)
    static class ImportsWhole {}

    @Import(Proxied.class)
    static class ImportsProxied {}

    private ApplicationContextRunner add(Class<?> type, String how) {
        return switch (how) {
            case "scanned" ->
                runner.withInitializer(context -> Scenario.scan((GenericApplicationContext) context, type));
            case "imported" ->
                runner.withUserConfiguration(type == Whole.class ? ImportsWhole.class : ImportsProxied.class);
            default -> runner.withUserConfiguration(type);
        };
    }
}
