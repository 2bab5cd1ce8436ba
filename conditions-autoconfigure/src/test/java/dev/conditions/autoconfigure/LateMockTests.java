package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.test.context.TestContextManager;
import org.springframework.test.context.bean.override.mockito.MockitoBean;

/** A mock is defined after the bean condition that asks for it. */
@ExtendWith(OutputCaptureExtension.class)
class LateMockTests {

    interface Gateway {}

    interface Payments {}

    record Checkout(Payments payments) {}

    @Configuration(proxyBeanMethods = false)
    static class Shop {
        @Bean
        @ConditionalOnBean(Gateway.class)
        Payments payments() {
            return new Payments() {};
        }

        @Bean
        Checkout checkout(Payments payments) {
            return new Checkout(payments);
        }
    }

    @SpringBootTest(classes = Shop.class, webEnvironment = SpringBootTest.WebEnvironment.NONE)
    static class MockingTheGateway {
        @MockitoBean
        Gateway gateway;
    }

    @SpringBootTest(classes = Shop.class, webEnvironment = SpringBootTest.WebEnvironment.NONE)
    static class MockingThePayments {
        @MockitoBean
        Payments payments;

        @Autowired
        Checkout checkout;
    }

    @Test
    void analysisNamesTheMockAndItsFixWorks(CapturedOutput output) throws Exception {
        assertThatIllegalStateException().isThrownBy(() -> prepare(new MockingTheGateway()));
        assertThat(output.getOut())
                .containsSubsequence(
                        "Shop#payments needs a bean of type",
                        "A @MockitoBean or @TestBean is added only after",
                        "Mock LateMockTests.Shop#payments itself");

        MockingThePayments fixed = prepare(new MockingThePayments());
        assertThat(fixed.checkout.payments()).isSameAs(fixed.payments);
    }

    private static <T> T prepare(T test) throws Exception {
        new TestContextManager(test.getClass()).prepareTestInstance(test);
        return test;
    }
}
