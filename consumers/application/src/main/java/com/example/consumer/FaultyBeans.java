package com.example.consumer;

import com.example.accounting.Ledger;
import dev.conditions.property.ConditionalOnPropertyExist;
import dev.conditions.property.ConditionalOnPropertyValue;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Profile;

/** Ways to stop start-up, each behind a profile. */
@Configuration(proxyBeanMethods = false)
class FaultyBeans {

    record Mailer() {}

    @Bean
    @ConditionalOnPropertyValue(name = "mail.provider", anyOf = "smtp")
    Mailer smtpMailer() {
        return new Mailer();
    }

    @Bean
    @Profile("needs-mailer")
    Marker signup(Mailer mailer) {
        return new Marker();
    }

    @Bean
    @Profile("needs-ledger")
    Marker billing(Ledger ledger) {
        return new Marker();
    }

    @Configuration(proxyBeanMethods = false)
    @Profile("invalid")
    static class Invalid {

        @Bean
        @ConditionalOnPropertyExist
        Marker namesNothing() {
            return new Marker();
        }
    }
}
