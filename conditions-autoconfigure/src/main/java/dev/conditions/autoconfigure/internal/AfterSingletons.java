package dev.conditions.autoconfigure.internal;

import org.springframework.context.SmartLifecycle;

/** Ends the start where no auto-configuration does. It is the first lifecycle, so it comes before a server starts. */
record AfterSingletons(Reporting reporting) implements SmartLifecycle {

    @Override
    public int getPhase() {
        return Integer.MIN_VALUE;
    }

    @Override
    public void start() {
        reporting.started();
    }

    @Override
    public void stop() {}

    /** It has nothing to stop. */
    @Override
    public boolean isRunning() {
        return false;
    }
}
