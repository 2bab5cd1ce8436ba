package dev.conditions.diagnostics.internal.check.dryrun;

import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.result.Diagnostic;

/** A component with several constructors. */
final class ConstructorCheck extends BeanCheck {

    ConstructorCheck(BeanCheck.Scope scope) {
        super(scope);
    }

    @Override
    void check(String bean) {
        var site = new BeanCheck.Site(bean, "");
        if (owner(bean) != Owner.APPLICATION || start.beanFactory().containsSingleton(bean)) {
            return;
        }
        if (start.dependencies().hasAlternatives(bean)) {
            uncertain(
                    "constructor",
                    site,
                    " is overloaded, and Spring picks the constructor or method by what it can satisfy");
        }
        if (start.dependencies().lacksConstructor(bean)) {
            problem(
                    "constructor",
                    bean,
                    site,
                    subject -> Diagnostic.note(subject, " has several constructors, and Spring can choose none")
                            .fix("Mark one of them @Autowired"));
        }
    }
}
