package dev.conditions;

/** How many of an annotation's names or targets must pass its test. */
public enum Match {

    /** Every one of them. */
    ALL,

    /** At least one of them. */
    ANY
}
