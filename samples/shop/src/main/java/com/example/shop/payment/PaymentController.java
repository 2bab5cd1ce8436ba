package com.example.shop.payment;

import dev.conditions.bean.ConditionalOnEventualBean;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Follows the service. Boot's {@code @ConditionalOnBean} would be asked during the scan, before the service exists. */
@RestController
@ConditionalOnEventualBean(PaymentService.class)
class PaymentController {

    private final PaymentService payments;

    PaymentController(PaymentService payments) {
        this.payments = payments;
    }

    @PostMapping("/payments")
    String pay(@RequestParam int cents) {
        return payments.charge(cents);
    }
}
