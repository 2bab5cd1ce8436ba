package com.example.shop.home;

import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/**
 * Serves the home page, unless the shop is closed. A condition is decided once, at start-up, so a switch that flips
 * later is state in a bean, read for each request.
 */
@RestController
class HomeController {

    private final HomePage page;

    private volatile boolean closed;

    HomeController(HomePage page) {
        this.page = page;
    }

    @GetMapping("/")
    ResponseEntity<String> home() {
        return closed
                ? ResponseEntity.status(HttpStatus.SERVICE_UNAVAILABLE).body("Closed")
                : ResponseEntity.ok(page.text());
    }

    @PostMapping("/maintenance")
    void maintenance(@RequestParam boolean closed) {
        this.closed = closed;
    }
}
