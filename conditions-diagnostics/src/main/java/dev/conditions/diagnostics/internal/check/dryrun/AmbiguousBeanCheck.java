package dev.conditions.diagnostics.internal.check.dryrun;

import dev.conditions.diagnostics.internal.model.Need;
import dev.conditions.diagnostics.internal.read.DryInjector;

/** An injection point that several beans fit. */
final class AmbiguousBeanCheck extends BeanCheck {

    AmbiguousBeanCheck(BeanCheck.Scope scope) {
        super(scope);
    }

    @Override
    void check(String bean) {
        for (DryInjector.Injection injection : injections(bean, DryInjector.Outcome.AMBIGUOUS)) {
            Need need = Need.of(injection.point().getResolvableType(), Need.annotationsOf(injection.point()));
            problem(
                    "ambiguous-bean",
                    MissingBeanCheck.topicOf(need),
                    new BeanCheck.Site(bean, injection.dependency().place()),
                    subject -> causes.ofRivals(need.shownType(), injection.beans())
                            .headed(
                                    subject,
                                    " needs one bean ",
                                    need.shown(),
                                    ", and there are ",
                                    injection.beans().size()));
        }
    }
}
