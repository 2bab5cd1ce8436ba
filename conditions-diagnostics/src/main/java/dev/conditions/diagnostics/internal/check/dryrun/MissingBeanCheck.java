package dev.conditions.diagnostics.internal.check.dryrun;

import dev.conditions.diagnostics.internal.model.Need;
import dev.conditions.diagnostics.internal.read.DryInjector;
import dev.conditions.diagnostics.internal.read.PlainTypes;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.internal.text.Texts;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.core.ResolvableType;

/** An injection point that no bean fits. */
final class MissingBeanCheck extends BeanCheck {

    private static final String ID = "missing-bean";

    private final Doubts doubts;

    MissingBeanCheck(BeanCheck.Scope scope) {
        super(scope);
        this.doubts = new Doubts(start, causes);
    }

    @Override
    void check(String bean) {
        for (DryInjector.Injection injection : injections(bean, DryInjector.Outcome.OTHER_TYPE)) {
            uncertain(
                    ID,
                    new BeanCheck.Site(bean, injection.dependency().place()),
                    " needs a " + injection.point().getDependencyType().getSimpleName() + ", which "
                            + Texts.quote(injection.beans().get(0)) + " may turn out to be");
        }
        for (DryInjector.Injection injection : injections(bean, DryInjector.Outcome.MISSING)) {
            var site = new BeanCheck.Site(bean, injection.dependency().place());
            Need need = needOf(injection);
            Optional<String> doubt = injection.beans().isEmpty() ? doubts.onBean(need, bean) : Optional.empty();
            doubt.ifPresentOrElse(
                    words -> uncertain(ID, site, " needs a bean " + need.shown() + ", which " + words),
                    () -> problem(
                            ID,
                            topicOf(need),
                            site,
                            subject -> explain(bean, injection, need)
                                    .headed(subject, " needs a bean ", need.shown(), ", and none fits")));
        }
    }

    private static Need needOf(DryInjector.Injection injection) {
        String name = injection.text();
        if (name == null) {
            return Need.of(injection.point().getResolvableType(), Need.annotationsOf(injection.point()));
        }
        Class<?> wanted = injection.beans().isEmpty() ? null : injection.point().getDependencyType();
        return wanted == null
                ? Need.named(name, injection.dependency())
                : new Need(wanted.getName(), ResolvableType.forClass(wanted), name, List.of());
    }

    /** A {@link ResolvableType} is equal only to one of the same field or parameter. */
    static Object topicOf(Need need) {
        return Arrays.asList(need.typeName() != null ? need.type().toString() : null, need.name(), need.marks());
    }

    private Diagnostic explain(String bean, DryInjector.Injection injection, Need need) {
        DependencyDescriptor point = injection.dependency().descriptor();
        if (point != null
                && point.getMember() instanceof Constructor<?>
                && PlainTypes.has(point.getResolvableType())
                && start.beanFactory().findAnnotationOnBean(bean, ConfigurationProperties.class, false) != null) {
            return Diagnostic.note()
                    .because(
                            "Spring autowires the constructor of a @Component, and binds only that of a class that is enabled")
                    .fix("Remove its @Component, and name it in @EnableConfigurationProperties");
        }
        Diagnostic explanation = causes.ofMissing(need);
        return explanation.cause().isEmpty() ? explanation.fix("Define a bean ", need.shown()) : explanation;
    }
}
