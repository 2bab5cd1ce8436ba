package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.internal.text.Texts;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.context.annotation.Scope;
import org.springframework.core.ResolvableType;

/** An injection point that no bean fits. */
final class MissingBeanCheck extends BeanCheck {

    private static final String ID = "missing-bean";

    MissingBeanCheck(Scope scope) {
        super(scope);
    }

    @Override
    void check(String bean) {
        for (DryInjector.Injection injection : injections(bean, DryInjector.Outcome.OTHER_TYPE)) {
            uncertain(
                    ID,
                    site(bean, injection.dependency().place()),
                    " needs a " + injection.point().getDependencyType().getSimpleName() + ", which "
                            + Texts.quote(injection.beans().get(0)) + " may turn out to be");
        }
        for (DryInjector.Injection injection : injections(bean, DryInjector.Outcome.MISSING)) {
            Site site = site(bean, injection.dependency().place());
            Need need = needOf(injection);
            String needs = " needs a bean " + need.shown();
            Optional<String> doubt =
                    injection.beans().isEmpty() ? start.uncertainties.onBean(need, bean) : Optional.empty();
            if (doubt.isPresent()) {
                uncertain(ID, site, needs + ", which " + doubt.get());
            } else {
                problem(
                        ID,
                        need.identity(),
                        site,
                        () -> explain(bean, injection, need).headed(site, needs, ", and none fits"));
            }
        }
    }

    private static Need needOf(DryInjector.Injection injection) {
        String name = injection.text();
        if (name == null) {
            return Need.at(injection.point());
        }
        Class<?> wanted = injection.beans().isEmpty() ? null : injection.point().getDependencyType();
        return wanted == null
                ? Need.named(name, injection.dependency())
                : new Need(wanted.getName(), ResolvableType.forClass(wanted), name, List.of(), false);
    }

    private Diagnostic explain(String bean, DryInjector.Injection injection, Need need) {
        DependencyDescriptor point = injection.dependency().descriptor();
        if (point != null
                && point.getMember() instanceof Constructor<?>
                && PlainTypes.has(point.getResolvableType())
                && start.beanFactory.findAnnotationOnBean(bean, ConfigurationProperties.class, false) != null) {
            return Diagnostic.note()
                    .because(
                            "Spring autowires the constructor of a @Component, and binds only that of a class that is enabled")
                    .fix("Remove its @Component, and name it in @EnableConfigurationProperties");
        }
        Diagnostic explanation = new Causes(wiring).ofMissing(need);
        return explanation.cause().isEmpty() ? explanation.fix("Define a bean ", need.shown()) : explanation;
    }
}
