package com.example.shop.payment;

/** Collects money. */
interface PaymentService {

    /** Returns the receipt. */
    String charge(int cents);
}
