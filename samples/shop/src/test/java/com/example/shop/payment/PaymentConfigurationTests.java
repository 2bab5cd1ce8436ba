package com.example.shop.payment;

import static dev.conditions.test.ConditionAssertions.assertThatBean;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.test.ConditionMatrix;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class PaymentConfigurationTests {

    // The controller comes first, as it does in a scan.
    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withUserConfiguration(PaymentController.class, PaymentConfiguration.class);

    @Test
    void everyProfileHasOneServiceAndItsEndpoint() {
        ConditionMatrix.of(runner.withPropertyValues("shop.card.api-key=test"))
                .vary("spring.profiles.active", "dev", "prod", null)
                .vary("shop.payment", "on", null)
                .assertSingleBean(PaymentService.class);
        runner.run(context -> assertThat(context).hasSingleBean(PaymentController.class));
    }

    @Test
    void theSwitchRemovesBoth() {
        runner.withPropertyValues("shop.payment=off").run(context -> {
            assertThatBean(context, "invoicePaymentService").isSkipped().hasReasonContaining("shop.payment");
            assertThat(context).doesNotHaveBean(PaymentController.class);
        });
    }
}
