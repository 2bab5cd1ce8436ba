package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.cause.RefusedValue;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.context.annotation.Scope;

/** A {@code @Value} that cannot be resolved or converted. */
final class ValueCheck extends PlaceholderCheck {

    private final boolean ownConverters;

    ValueCheck(Scope scope) {
        super(scope);
        this.ownConverters = new ConverterBeans(wiring).hasOwnService();
    }

    @Override
    void check(String bean) {
        for (DryInjector.Injection injection : injections(bean, DryInjector.Outcome.VALUE)) {
            Site site = site(bean, injection.dependency().place());
            String text = Objects.requireNonNull(injection.text());
            DependencyDescriptor point = injection.point();
            if (resolve(text, site)
                    .filter(value -> PlainTypes.has(point.getResolvableType()) && !converts(value, point))
                    .isEmpty()) {
                continue;
            }
            if (ownConverters) {
                uncertain(ID, site, " needs a value that only the bean conversionService may convert");
            } else {
                Object topic = List.of(text, point.getDependencyType());
                problemOfSetting(
                        ID,
                        topic,
                        site,
                        () -> RefusedValue.unconvertible(site.label(), text, point.getResolvableType(), wiring));
            }
        }
    }

    private boolean converts(String value, DependencyDescriptor point) {
        Class<?> type = point.getDependencyType();
        try {
            return start.beanFactory.getTypeConverter().convertIfNecessary(value, type, point.getTypeDescriptor())
                            != null
                    || !type.isPrimitive();
        } catch (TypeMismatchException quotingTheValue) {
            return false;
        }
    }
}
