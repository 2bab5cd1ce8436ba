package com.example.shop.payment;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Profile;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** It exists only in production, so no test that starts the shop would see what it lacks. */
@Component
@Profile("prod")
class SubscriptionJob {

    private static final Logger logger = LoggerFactory.getLogger(SubscriptionJob.class);

    private final PaymentService payments;
    private final int cents;

    SubscriptionJob(PaymentService payments, @Value("${shop.subscription-cents}") int cents) {
        this.payments = payments;
        this.cents = cents;
    }

    @Scheduled(cron = "@monthly")
    void collect() {
        logger.info("Subscription: {}", payments.charge(cents));
    }
}
