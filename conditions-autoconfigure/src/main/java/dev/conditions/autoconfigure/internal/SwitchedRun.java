package dev.conditions.autoconfigure.internal;

import dev.conditions.InvalidConditionException;
import dev.conditions.deployment.internal.ProcessRun;
import dev.conditions.diagnostics.internal.wiring.WhenDefined;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.ClassUtils;

/** Hands a switch over to {@code conditions-deployment}, or refuses it if the application has excluded that jar. */
final class SwitchedRun {

    private final SpringApplication application;
    private final ProcessRun run;

    private SwitchedRun(Switches.Request request, SpringApplication application, boolean child) {
        this.application = application;
        this.run = new ProcessRun(application, request.kind(), request.word(), child, Reporting::publish);
    }

    static SwitchedRun of(Switches.Request request, SpringApplication application, boolean child) {
        if (!isPossible()) {
            throw new InvalidConditionException(
                    request.word().headline().text() + ", and conditions-deployment is not on the class path",
                    "Stop excluding dev.conditions:conditions-deployment, or remove the switch to start the application.");
        }
        return new SwitchedRun(request, application, child);
    }

    static boolean isPossible() {
        return ClassUtils.isPresent(StartupListener.DEPLOYMENT_CHECK, SwitchedRun.class.getClassLoader());
    }

    static boolean ownsProcess() {
        return !isPossible() || ProcessRun.ownsProcess();
    }

    /** Keeps the starter's own reporting out of a context that is checked, and tells the check which audit it has. */
    static void leaveToTheCheck(ConfigurableApplicationContext context) {
        Reporting.of(context).leaveToTheCheck();
        WhenDefined.run(context, Diagnosis.of(context)::noteDisabledAudit);
    }

    void refuseIfImpossible(ConfigurableEnvironment environment) {
        run.refuseIfImpossible(() -> Wiring.withoutContext(application, environment));
    }

    void begin(ConfigurableApplicationContext context) {
        leaveToTheCheck(context);
        run.begin(context);
    }

    void failed(Throwable failure, ConfigurableEnvironment environment) {
        run.failed(failure, environment);
    }
}
