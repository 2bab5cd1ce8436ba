package dev.conditions.logic;

import static dev.conditions.system.ConditionalOnArchitecture.Architecture.ARM64;
import static dev.conditions.system.ConditionalOnSystem.SystemType.MAC;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnPropertyExist;
import dev.conditions.system.ConditionalOnArchitecture;
import dev.conditions.system.ConditionalOnSystem;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The examples of the manual. */
class LogicExamplesTests {

    @Configuration(proxyBeanMethods = false)
    static class Examples {

        @Bean
        @ConditionalOnAny({
            @When(system = @ConditionalOnSystem(MAC), architecture = @ConditionalOnArchitecture(ARM64)),
            @When(feature = @ConditionalOnFeature("app.gpu"))
        })
        Service gpuRenderer() {
            return new Service();
        }

        @Bean
        @ConditionalOnNone({@When(profile = "prod"), @When(propertyExist = @ConditionalOnPropertyExist("mail.host"))})
        Service fakeMailer() {
            return new Service();
        }

        @ConditionalOnNone(@When(profile = "prod"))
        interface OutsideProduction {}

        @Bean
        @ConditionalOnAny({@When(like = OutsideProduction.class), @When(feature = @ConditionalOnFeature("app.debug"))})
        Service debugConsole() {
            return new Service();
        }
    }

    static class Service {}

    @ParameterizedTest
    @CsvSource({
        "os.name=Mac OS X, fakeMailer debugConsole",
        "os.name=Mac OS X;os.arch=aarch64;mail.host=smtp, gpuRenderer debugConsole",
        "spring.profiles.active=prod;app.gpu=on, gpuRenderer",
        "spring.profiles.active=prod;app.debug=on, debugConsole"
    })
    void beansFollowTheConfiguration(String settings, String beans) {
        new ApplicationContextRunner()
                .withUserConfiguration(Examples.class)
                .withPropertyValues("os.name=Linux", "os.arch=amd64")
                .withPropertyValues(settings.split(";"))
                .run(context -> assertThat(context).getBeanNames(Service.class).containsOnly(beans.split(" ")));
    }
}
