package com.example.shop.orders;

import dev.conditions.property.ConditionalOnFeature;
import org.springframework.jms.annotation.JmsListener;
import org.springframework.stereotype.Component;

/** Without this bean there is no consumer, and orders wait in the queue. */
@Component
@ConditionalOnFeature(name = "shop.order-listener", enabledByDefault = true)
class OrderListener {

    private final OrderBook book;

    OrderListener(OrderBook book) {
        this.book = book;
    }

    @JmsListener(destination = "orders")
    void handle(String item) {
        book.add(item);
    }
}
