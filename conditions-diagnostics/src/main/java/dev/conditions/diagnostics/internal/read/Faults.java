package dev.conditions.diagnostics.internal.read;

import java.util.ConcurrentModificationException;
import java.util.concurrent.Callable;
import org.apache.commons.logging.LogFactory;

/** A fault of the diagnostics costs the one thing that they were reading, and never the start. */
public final class Faults {

    /** For this project's tests: a system property with which a fault is thrown, where it would be swallowed. */
    private static final String STRICT = "dev.conditions.internal.strict";

    private Faults() {}

    /** For a part of the diagnostics. The message may quote a secret, so only the type is logged. */
    public static void report(String part, Throwable fault) {
        if (Boolean.getBoolean(STRICT)) {
            throw new AssertionError("Could not " + part, fault);
        }
        LogFactory.getLog(Faults.class)
                .warn("Could not " + part + ": " + fault.getClass().getName());
    }

    /** For one candidate, whose classes may well be absent: that is the commonest reason to be skipped. */
    public static <T> T orElse(T fallback, Callable<T> reading) {
        try {
            return reading.call();
        } catch (NullPointerException
                | ClassCastException
                | IndexOutOfBoundsException
                | ConcurrentModificationException bug) {
            report("read a candidate", bug);
            return fallback;
        } catch (Exception | LinkageError unreadable) {
            return fallback;
        }
    }
}
