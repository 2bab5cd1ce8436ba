package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import org.springframework.context.annotation.Scope;

/** A component with several constructors. */
final class ConstructorCheck extends BeanCheck {

    ConstructorCheck(Scope scope) {
        super(scope);
    }

    @Override
    void check(String bean) {
        Site site = site(bean, "");
        if (owner(bean) != Owner.APPLICATION || start.beanFactory.containsSingleton(bean)) {
            return;
        }
        if (start.constructors.hasAlternatives(bean)) {
            uncertain(
                    "constructor",
                    site,
                    " is overloaded, and Spring picks the constructor or method by what it can satisfy");
        }
        if (start.constructors.lacksConstructor(bean)) {
            String words = " has several constructors, and Spring can choose none";
            problem(
                    "constructor",
                    bean,
                    site,
                    () -> Diagnostic.note(site, words).fix("Mark one of them @Autowired"));
        }
    }
}
