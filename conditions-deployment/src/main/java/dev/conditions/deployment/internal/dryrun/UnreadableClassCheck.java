package dev.conditions.deployment.internal.dryrun;

import java.util.Objects;
import org.springframework.context.annotation.Scope;

/** A bean whose class cannot be read, as when a jar is missing. */
final class UnreadableClassCheck extends BeanCheck {

    UnreadableClassCheck(Scope scope) {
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
