package dev.conditions.bean;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.Outcome;
import dev.conditions.support.Scenario;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.FilterType;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.data.annotation.Id;
import org.springframework.data.jdbc.repository.config.EnableJdbcRepositories;
import org.springframework.data.repository.CrudRepository;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.stereotype.Component;

/** What acts before all beans are known is refused, wherever it stands. */
class CannotWaitTests {

    private static final String REFUSED = "@ConditionalOnEventualBean on ";

    @EnableAsync
    abstract static class Async {}

    abstract static class Between extends Async {}

    @ConditionalOnEventualBean(name = "absent", exist = false)
    @Configuration
    static class Inherits extends Between {}

    @EnableAsync
    interface AsyncMixin {}

    @ConditionalOnEventualBean(name = "absent", exist = false)
    @Configuration
    static class Implements implements AsyncMixin {}

    @Configuration
    @ConditionalOnEventualBean(name = "absent")
    static class Nests {
        @Configuration
        static class Inner {
            @ComponentScan("com.example.absent")
            static class Innermost {}
        }
    }

    abstract static class WithNested {
        @EnableAsync
        static class Inner {}
    }

    @Configuration
    @ConditionalOnEventualBean(name = "absent")
    static class InheritsNested extends WithNested {}

    @Test
    void importOrScanOnASupertypeOrNestedClassIsRefused() {
        given().decide(Inherits.class)
                .fails(
                        REFUSED + Inherits.class.getName(),
                        "its superclass " + Async.class.getName() + " has @Import through @EnableAsync");
        given().decide(Implements.class).fails("its interface " + AsyncMixin.class.getName());
        given().decide(Nests.class).fails(REFUSED + Nests.class.getName(), "Innermost has @ComponentScan");
        given().decide(InheritsNested.class).fails("its nested class " + WithNested.Inner.class.getName());
    }

    @ConfigurationProperties("late")
    record Settings(String greeting) {}

    @EnableConfigurationProperties(Settings.class)
    abstract static class WithSettings {}

    @Configuration
    @ConditionalOnEventualBean(name = "absent", exist = false)
    static class InheritsSettings extends WithSettings {}

    @Test
    void propertiesOnASuperclassCanWait() {
        new ApplicationContextRunner()
                .withUserConfiguration(InheritsSettings.class)
                .withPropertyValues("late.greeting=hello")
                .run(context ->
                        assertThat(context.getBean(Settings.class).greeting()).isEqualTo("hello"));
    }

    record Pet(@Id Long id) {}

    @ConditionalOnEventualBean(name = "absent", exist = false)
    interface Pets extends CrudRepository<Pet, Long> {}

    @EnableJdbcRepositories(
            considerNestedRepositories = true,
            includeFilters = @ComponentScan.Filter(type = FilterType.ASSIGNABLE_TYPE, classes = Pets.class))
    static class Repositories {}

    @Test
    void springDataRepositoryIsRefused() {
        Outcome.of(new ApplicationContextRunner().withUserConfiguration(Repositories.class), Pets.class)
                .fails(REFUSED + Pets.class.getName(), "Spring Data repository");
    }

    @ConfigurationProperties("scanned")
    @ConditionalOnEventualBean(name = "absent", exist = false)
    record Scanned(String greeting) {}

    @ConfigurationPropertiesScan
    static class ScansProperties {}

    @Test
    void classThatThePropertiesScanFindsIsRefused() {
        Outcome.of(new ApplicationContextRunner().withUserConfiguration(ScansProperties.class), Scanned.class)
                .fails(REFUSED + Scanned.class.getName(), "a scan for properties classes");
    }

    @Component
    @Retention(RetentionPolicy.RUNTIME)
    @ConditionalOnEventualBean(name = "absent", exist = false)
    @interface Fallback {}

    @Fallback
    static class Composed {}

    @Test
    void scanPassesOverAComposedAnnotation() {
        new ApplicationContextRunner()
                .withInitializer(
                        context -> Scenario.scan((GenericApplicationContext) context, Fallback.class, Composed.class))
                .run(context ->
                        assertThat(context).hasSingleBean(Composed.class).doesNotHaveBean(Fallback.class));
    }
}
