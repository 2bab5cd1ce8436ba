package com.example.shop.home;

/** One variant of the home page. */
record HomePage(String text) {}
