package dev.conditions.autoconfigure.internal;

import dev.conditions.deployment.internal.ProcessRun;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.context.ApplicationListener;

/** Prepares a rehearsal once the configuration files are read, and before the context is made. */
final class RehearsalListener implements ApplicationListener<ApplicationEnvironmentPreparedEvent> {
    @Override
    public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
        if (StartupListener.rehearsalIn(event) != null && SwitchedRun.isPossible()) {
            ProcessRun.prepareRehearsal(event.getSpringApplication());
        }
    }
}
