package dev.conditions.deployment.internal.agent;

import java.lang.instrument.Instrumentation;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The JVM loads this class alone from the agent's jar, so it uses nothing but the JDK. */
public final class CheckAgent {

    private static final AtomicReference<@Nullable Instrumentation> INSTRUMENTATION = new AtomicReference<>();

    private CheckAgent() {}

    public static void premain(@Nullable String options, Instrumentation instrumentation) {
        INSTRUMENTATION.set(instrumentation);
    }

    /** Null if the JVM was started without this agent. */
    public static @Nullable Instrumentation instrumentation() {
        return INSTRUMENTATION.get();
    }
}
