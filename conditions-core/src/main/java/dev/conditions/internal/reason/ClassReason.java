package dev.conditions.internal.reason;

/** A class must be on the class path or, unless {@code wanted}, must not. */
public record ClassReason(boolean holds, String className, boolean wanted) implements Reason {}
