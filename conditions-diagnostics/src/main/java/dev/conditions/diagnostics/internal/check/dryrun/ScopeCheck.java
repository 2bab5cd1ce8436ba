package dev.conditions.diagnostics.internal.check.dryrun;

import dev.conditions.diagnostics.internal.read.DryInjector;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import java.util.List;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/** A singleton that needs a bean of a request, while none is under way. A scoped proxy is a singleton, and so passes. */
final class ScopeCheck extends BeanCheck {

    ScopeCheck(BeanCheck.Scope scope) {
        super(scope);
    }

    @Override
    void check(String bean) {
        ConfigurableListableBeanFactory beanFactory = start.beanFactory();
        for (DryInjector.Injection injection : injections(bean, DryInjector.Outcome.SATISFIED)) {
            for (String needed : injection.beans().stream()
                    .map(start::canonical)
                    .filter(beanFactory::containsBeanDefinition)
                    .toList()) {
                String scope = String.valueOf(
                        beanFactory.getMergedBeanDefinition(needed).getScope());
                if (List.of("request", "session").contains(scope)
                        && beanFactory.getMergedBeanDefinition(bean).isSingleton()) {
                    problem(
                            "scope",
                            needed,
                            new BeanCheck.Site(bean, injection.dependency().place()),
                            subject -> Diagnostic.note(
                                            subject,
                                            " needs ",
                                            label(new BeanCheck.Site(needed, "")),
                                            ", which exists only during a ",
                                            scope)
                                    .fix("Give its @Scope a proxyMode, or inject an ObjectProvider of it"));
                }
            }
        }
    }
}
