package dev.conditions.diagnostics.internal.check.dryrun;

import dev.conditions.diagnostics.internal.cause.BindFailures;
import dev.conditions.diagnostics.internal.read.DryBinder;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.internal.text.Texts;
import java.util.Objects;

/** A {@code @ConfigurationProperties}, of the application or of a library, that cannot be bound or is not valid. */
final class BindingCheck extends BeanCheck {

    private static final String ID = "binding";

    private final DryBinder binder;

    private final Doubts doubts;

    BindingCheck(BeanCheck.Scope scope) {
        super(scope);
        this.binder = DryBinder.of(start.beanFactory(), causes.wiring());
        this.doubts = new Doubts(start, causes);
    }

    @Override
    void check(String bean) {
        var site = new BeanCheck.Site(bean, "");
        DryBinder.Result result = start.beanFactory().containsSingleton(bean)
                ? null
                : binder.bind(bean).orElse(null);
        if (result == null) {
            return;
        }
        result.waiting()
                .forEach(name -> uncertain(
                        ID,
                        site,
                        " binds " + Texts.escape(name.toString())
                                + " through a converter or validator that may be a bean"));
        for (DryBinder.Failure failure : result.failures()) {
            for (Diagnostic fault :
                    BindFailures.of(failure.name(), failure.target(), failure.error(), causes.wiring())) {
                doubts.onSetting(bean)
                        .ifPresentOrElse(
                                words -> uncertain(ID, site, " needs a setting, which " + words),
                                () -> problem(
                                        ID,
                                        Objects.requireNonNullElse(fault.key(), ""),
                                        site,
                                        subject -> causes.withClues(fault)
                                                .headed(subject, " cannot be bound: ", fault.headline())));
            }
        }
    }
}
