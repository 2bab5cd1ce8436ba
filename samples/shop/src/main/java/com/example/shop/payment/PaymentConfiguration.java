package com.example.shop.payment;

import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnPropertyExist;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;

/** One switch covers every payment service. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnFeature(name = "shop.payment", enabledByDefault = true)
class PaymentConfiguration {

    @Bean
    @Profile("dev")
    PaymentService mockPaymentService() {
        return cents -> "Pretended to charge " + cents + " cents";
    }

    @Bean
    @Profile("prod")
    @ConditionalOnPropertyExist("shop.card.api-key")
    PaymentService cardPaymentService() {
        return cents -> "Charged " + cents + " cents to the card";
    }

    @Bean
    @Profile("!dev & !prod")
    PaymentService invoicePaymentService() {
        var lastInvoice = new AtomicInteger();
        return cents -> "Invoice " + lastInvoice.incrementAndGet() + " for " + cents + " cents";
    }
}
