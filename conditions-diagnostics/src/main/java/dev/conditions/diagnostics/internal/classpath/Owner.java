package dev.conditions.diagnostics.internal.classpath;

/** Whose code a candidate is. */
public enum Owner {
    APPLICATION,
    LIBRARY,
    SPRING,
    /** This library's own beans. */
    STARTER
}
