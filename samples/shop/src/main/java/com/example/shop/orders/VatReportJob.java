package com.example.shop.orders;

import dev.conditions.property.ConditionalOnPropertyValue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.scheduling.annotation.Scheduled;
import org.springframework.stereotype.Component;

/** Without this bean nothing is scheduled. */
@Component
@ConditionalOnPropertyValue(
        name = "shop.region",
        anyOf = {"eu", "uk"})
class VatReportJob {

    private static final Logger logger = LoggerFactory.getLogger(VatReportJob.class);

    private final OrderBook book;

    VatReportJob(OrderBook book) {
        this.book = book;
    }

    @Scheduled(fixedRateString = "1h")
    void report() {
        logger.info("Orders liable to VAT: {}", book.items().size());
    }
}
