package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.cause.AmbiguousBeans;
import dev.conditions.diagnostics.internal.wiring.Need;
import org.springframework.context.annotation.Scope;

/** An injection point that several beans fit. */
final class AmbiguousBeanCheck extends BeanCheck {

    AmbiguousBeanCheck(Scope scope) {
        super(scope);
    }

    @Override
    void check(String bean) {
        for (DryInjector.Injection injection : injections(bean, DryInjector.Outcome.AMBIGUOUS)) {
            Need need = Need.at(injection.point());
            problem(
                    "ambiguous-bean",
                    need.identity(),
                    new Site(bean, injection.dependency().place()),
                    subject -> AmbiguousBeans.of(need.shownType(), injection.beans(), wiring)
                            .headed(
                                    subject,
                                    " needs one bean ",
                                    need.shown(),
                                    ", and there are ",
                                    injection.beans().size()));
        }
    }
}
