package dev.conditions.deployment.internal.agent;

import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Sets the check up just before the JVM defines the application's main class, with that class's loader. So the real
 * launcher calls the real {@code main}. The JVM loads this class alone from the agent's jar, so it uses only the JDK.
 */
public final class CheckAgent implements ClassFileTransformer {

    private static final String SETUP = "dev.conditions.deployment.internal.command.CheckedJvm";
    private static final AtomicReference<@Nullable Instrumentation> INSTRUMENTATION = new AtomicReference<>();

    private final String mainClass;

    private CheckAgent(String mainClass) {
        this.mainClass = mainClass.replace('.', '/');
    }

    public static void premain(String mainClass, Instrumentation instrumentation) {
        INSTRUMENTATION.set(instrumentation);
        instrumentation.addTransformer(new CheckAgent(mainClass));
    }

    /** Null if the JVM was started without this agent. */
    public static @Nullable Instrumentation instrumentation() {
        return INSTRUMENTATION.get();
    }

    @Override
    public byte @Nullable [] transform(
            ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            ProtectionDomain domain,
            byte[] code) {
        if (mainClass.equals(name) && Objects.requireNonNull(instrumentation()).removeTransformer(this)) {
            Thread main = Thread.currentThread();
            // A thread that is within a transformer cannot have further classes transformed.
            var setup = new FutureTask<>(() -> Class.forName(SETUP, true, loader)
                    .getMethod("setUp", Thread.class, byte[].class)
                    .invoke(null, main, code));
            var thread = new Thread(setup, "check-setup");
            thread.setContextClassLoader(loader);
            thread.start();
            try {
                setup.get();
            } catch (InterruptedException | ExecutionException failure) {
                // The JVM would ignore an exception, and start the application unchecked.
                main.getUncaughtExceptionHandler().uncaughtException(main, failure);
                Runtime.getRuntime().halt(1);
            }
        }
        return null;
    }
}
