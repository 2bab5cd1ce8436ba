package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.cause.AmbiguousBeans;
import dev.conditions.diagnostics.internal.wiring.Need;
import java.util.List;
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
            Site site = site(bean, injection.dependency().place());
            List<String> rivals = injection.beans();
            String words = " needs one bean " + need.shown() + ", and there are " + rivals.size();
            problem(
                    "ambiguous-bean",
                    need.identity(),
                    site,
                    () -> AmbiguousBeans.of(need.shownType(), rivals, wiring).headed(site, words));
        }
    }
}
