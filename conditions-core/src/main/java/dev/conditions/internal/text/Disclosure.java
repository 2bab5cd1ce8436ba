package dev.conditions.internal.text;

/** How much of the configuration a text may show. */
public enum Disclosure {
    /** The values that the rule on showing values lets through. */
    BY_RULE,
    /** No value at all. */
    NONE
}
