package com.example.shop.orders;

import java.util.List;
import org.springframework.jms.core.JmsTemplate;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** Queues orders, and lists those that were handled. */
@RestController
class OrderController {

    private final JmsTemplate jms;

    private final OrderBook book;

    OrderController(JmsTemplate jms, OrderBook book) {
        this.jms = jms;
        this.book = book;
    }

    @PostMapping("/orders/{item}")
    void order(@PathVariable String item) {
        jms.convertAndSend("orders", item);
    }

    @GetMapping("/orders")
    List<String> handled() {
        return book.items();
    }
}
