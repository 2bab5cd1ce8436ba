package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import java.util.Set;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.annotation.Scope;

/** A bean that needs one of a request, while none is under way. A scoped proxy is a singleton, and so passes. */
final class ScopeCheck extends BeanCheck {

    private static final Set<String> OF_A_REQUEST = Set.of("request", "session");

    ScopeCheck(Scope scope) {
        super(scope);
    }

    @Override
    void check(String bean) {
        ConfigurableListableBeanFactory beanFactory = start.beanFactory;
        for (DryInjector.Injection injection : injections(bean, DryInjector.Outcome.SATISFIED)) {
            for (String needed : injection.beans().stream()
                    .map(start::canonical)
                    .filter(beanFactory::containsBeanDefinition)
                    .toList()) {
                String scope = String.valueOf(
                        beanFactory.getMergedBeanDefinition(needed).getScope());
                if (OF_A_REQUEST.contains(scope)
                        && !OF_A_REQUEST.contains(String.valueOf(
                                beanFactory.getMergedBeanDefinition(bean).getScope()))) {
                    problem(
                            "scope",
                            needed,
                            new Site(bean, injection.dependency().place()),
                            subject -> Diagnostic.note(
                                            subject,
                                            " needs ",
                                            label(new Site(needed, "")),
                                            ", which exists only during a ",
                                            scope)
                                    .fix("Give its @Scope a proxyMode, or inject an ObjectProvider of it"));
                }
            }
        }
    }
}
