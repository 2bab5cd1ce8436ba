package com.example.monitoring;

/** Where alerts are sent. */
public record Alerts(String target) {}
