package dev.conditions.internal.condition;

/** What a condition looks at, cheapest first. */
public enum Evidence {
    CONFIGURATION,
    MACHINE,
    FILES,
    BEANS,
    /** Somebody else's code, which may do anything. */
    UNKNOWN,
    NETWORK;

    /** Whether asking again later is harmless, and means the same. */
    public boolean isRepeatable() {
        return compareTo(FILES) <= 0;
    }
}
