package dev.conditions.autoconfigure.internal;

import dev.conditions.deployment.internal.SideEffects;
import java.util.Arrays;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringApplicationRunListener;

/** Prepares a dry run that an argument asks for. Only a run listener is made early enough to take listeners away. */
final class DryRunListener implements SpringApplicationRunListener {

    DryRunListener(SpringApplication application, String[] arguments) {
        if (Arrays.asList(arguments).contains("--" + Switches.DRY_RUN) && SwitchedRun.isPossible()) {
            SideEffects.preinitializeNothing(application);
        }
    }
}
