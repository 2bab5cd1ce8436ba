package dev.conditions.autoconfigure.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.autoconfigure.ConditionAuditAutoConfiguration;
import dev.conditions.autoconfigure.internal.Startup;
import dev.conditions.autoconfigure.internal.Wiring;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.SpringApplication;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.Environment;

class ApplicationCodeTests {

    @ParameterizedTest
    @CsvSource({
        "com.example.mail.Other#bean, true",
        "com.example.mail.deeper.Other, true",
        "com.example.mailing.Other, false",
        "com.example.Other, false",
        "org.springframework.Other, false"
    })
    void applicationOwnsThePackagesAtAndBelowItsSources(String source, boolean owned) {
        try (var context = new GenericApplicationContext()) {
            Startup.of(new SpringApplication(com.example.mail.MailApplication.class, Environment.class), context)
                    .attachTo(context.getBeanFactory());

            assertThat(new ApplicationCode(Wiring.of(context)).owns(source)).isEqualTo(owned);
        }
    }

    @Test
    void whatIsDeclaredInsideAListedClassIsAutoConfigured() {
        try (var context = new GenericApplicationContext()) {
            var code = new ApplicationCode(Wiring.of(context));

            assertThat(code.isAutoConfigured(ConditionAuditAutoConfiguration.class.getName() + "$Inner$Deeper#bean"))
                    .isTrue();
            assertThat(code.isAutoConfigured("com.example.Other$Inner#bean")).isFalse();
        }
    }
}
