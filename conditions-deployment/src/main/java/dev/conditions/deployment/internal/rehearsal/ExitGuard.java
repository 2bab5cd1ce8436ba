package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.deployment.internal.agent.JdkHooks;
import java.util.List;

/** Turns a bean's call of {@code System.exit} into its failure, so that the rehearsal can name it and go on. */
final class ExitGuard {

    /** It is an error, so that the bean does not catch it. */
    static final class Exit extends Error {
        private static final long serialVersionUID = 1L;
    }

    private ExitGuard() {}

    /** Without the agent, such a call ends the run, which then fails. */
    static void install(CreationLog log) {
        JdkHooks.install("Exit", List.of(new JdkHooks.Hook(Runtime.class.getName(), "exit(", status -> {
            Attempt attempt = log.current();
            if (attempt != null && attempt.outer != null) {
                throw new Exit();
            }
        })));
    }
}
