package dev.conditions.diagnostics.internal.check.dryrun;

import java.util.Objects;

/** A bean whose class cannot be read, as when a jar is missing. */
final class UnreadableClassCheck extends BeanCheck {

    UnreadableClassCheck(BeanCheck.Scope scope) {
        super(scope);
    }

    @Override
    void check(String bean) {
        unreadable(bean, Objects.requireNonNull(start.faultOf(bean)));
    }

    @Override
    boolean applies(String bean) {
        return !super.applies(bean);
    }
}
