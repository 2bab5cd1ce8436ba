package dev.conditions.diagnostics.internal.wiring.scanned;

import org.springframework.context.annotation.Profile;
import org.springframework.stereotype.Component;
import org.springframework.stereotype.Service;

/** What the tests' component scans find. */
public final class Parts {

    private Parts() {}

    @Component
    public static class Always {}

    @Service
    @Profile("never")
    public static class Never {}

    @Profile("never")
    public static class NoComponent {}
}
