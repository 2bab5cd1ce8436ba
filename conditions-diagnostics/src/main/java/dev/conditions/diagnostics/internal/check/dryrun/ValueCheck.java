package dev.conditions.diagnostics.internal.check.dryrun;

import dev.conditions.diagnostics.internal.cause.RefusedValue;
import dev.conditions.diagnostics.internal.read.ConverterBeans;
import dev.conditions.diagnostics.internal.read.DryInjector;
import dev.conditions.diagnostics.internal.read.PlainTypes;
import java.util.List;
import java.util.Objects;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.config.DependencyDescriptor;

/** A {@code @Value} that cannot be resolved or converted. */
final class ValueCheck extends PlaceholderCheck {

    private final boolean ownConverters;

    ValueCheck(BeanCheck.Scope scope) {
        super(scope);
        this.ownConverters = new ConverterBeans(start.beanFactory(), causes.wiring()).hasOwnService();
    }

    @Override
    void check(String bean) {
        for (DryInjector.Injection injection : injections(bean, DryInjector.Outcome.VALUE)) {
            var site = new BeanCheck.Site(bean, injection.dependency().place());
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
                refuse(
                        List.of(text, point.getDependencyType()),
                        text,
                        site,
                        subject ->
                                RefusedValue.unconvertible(subject, text, point.getResolvableType(), causes.wiring()));
            }
        }
    }

    private boolean converts(String value, DependencyDescriptor point) {
        Class<?> type = point.getDependencyType();
        try {
            return start.beanFactory().getTypeConverter().convertIfNecessary(value, type, point.getTypeDescriptor())
                            != null
                    || !type.isPrimitive();
        } catch (TypeMismatchException quotingTheValue) {
            return false;
        }
    }
}
