package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import java.util.Set;
import org.springframework.context.annotation.Scope;

/** A bean that needs one of a request, while none is under way. A scoped proxy is a singleton, and so passes. */
final class ScopeCheck extends BeanCheck {

    private static final Set<String> OF_A_REQUEST = Set.of("request", "session");

    ScopeCheck(Scope scope) {
        super(scope);
    }

    @Override
    void check(String bean) {
        if (isOfARequest(bean)) {
            return;
        }
        for (DryInjector.Injection injection : injections(bean, DryInjector.Outcome.SATISFIED)) {
            Site site = site(bean, injection.dependency().place());
            injection.beans().stream()
                    .map(start::canonical)
                    .filter(this::isOfARequest)
                    .forEach(needed -> problem("scope", needed, site, () -> explain(site.label(), needed)));
        }
    }

    private Diagnostic explain(String subject, String needed) {
        String label = wiring.beans().labelOf(needed);
        return Diagnostic.note(subject, " needs ", label, ", which exists only during a ", scopeOf(needed))
                .fix("Give its @Scope a proxyMode, or inject an ObjectProvider of it");
    }

    private boolean isOfARequest(String bean) {
        return start.beanFactory.containsBeanDefinition(bean) && OF_A_REQUEST.contains(scopeOf(bean));
    }

    private String scopeOf(String bean) {
        return String.valueOf(start.beanFactory.getMergedBeanDefinition(bean).getScope());
    }
}
