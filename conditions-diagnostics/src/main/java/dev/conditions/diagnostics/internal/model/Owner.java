package dev.conditions.diagnostics.internal.model;

/** Whose code a candidate is. */
public enum Owner {
    APPLICATION,
    LIBRARY,
    SPRING,
    /** This library's own beans. */
    STARTER
}
