package com.example.shop.orders;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.springframework.stereotype.Component;

/** The orders that this instance has taken off the queue. */
@Component
class OrderBook {

    private final Queue<String> items = new ConcurrentLinkedQueue<>();

    void add(String item) {
        items.add(item);
    }

    List<String> items() {
        return List.copyOf(items);
    }
}
