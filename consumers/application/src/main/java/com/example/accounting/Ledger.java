package com.example.accounting;

import org.springframework.stereotype.Component;

/** Outside the scanned package, so that only a search of the jar finds it. */
@Component
public class Ledger {}
