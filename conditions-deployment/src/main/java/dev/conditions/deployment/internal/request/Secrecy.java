package dev.conditions.deployment.internal.request;

/** What may be known of a value, from most to least. */
public enum Secrecy {
    PLAIN,
    /** It is hidden under any key. */
    SECRET,
    /** The platform supplies it, and the check has only a stand-in. */
    UNKNOWN
}
