package dev.conditions.diagnostics.internal;

import java.util.ConcurrentModificationException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** A fault of the diagnostics costs the one thing that they were reading, and never the start. */
public final class Faults {

    /** For this project's tests: a system property with which a fault is thrown, where it would be swallowed. */
    private static final String STRICT = "dev.conditions.internal.strict";

    private Faults() {}

    /** Logs the type of a fault, and not its message, which may quote a secret. */
    public static void report(String task, Throwable fault) {
        if (Boolean.getBoolean(STRICT)) {
            throw new AssertionError("Could not " + task, fault);
        }
        LogFactory.getLog(Faults.class)
                .warn("Could not " + task + ": " + fault.getClass().getName());
    }

    /** Runs a task of the diagnostics, and reports whatever it throws. */
    public static void guard(String task, Runnable action) {
        try {
            action.run();
        } catch (Throwable fault) {
            report(task, fault);
        }
    }

    /** As {@link #orElse}, for what may be null. */
    public static <T> Optional<T> orEmpty(Callable<@Nullable T> reading) {
        return orElse(Optional.empty(), () -> Optional.ofNullable(reading.call()));
    }

    /**
     * Reads something whose classes may well be absent, which is the commonest reason for a candidate to be skipped.
     * A missing method or field is passed on, since it means that Spring has changed.
     */
    public static <T> T orElse(T fallback, Callable<T> reading) {
        try {
            return reading.call();
        } catch (NoSuchMethodError | NoSuchFieldError | AbstractMethodError incompatible) {
            throw incompatible;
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
