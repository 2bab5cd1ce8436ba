package dev.conditions.diagnostics.internal.fix;

import dev.conditions.diagnostics.internal.classpath.Application;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.text.Phrase;
import java.util.Optional;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.stereotype.Component;

/** A fallback backed off for a scanned class, which was then skipped too. So neither is registered. */
public record DroppedBean(Candidate fallback, Candidate dropped, BeanReason reason) {

    public static Optional<DroppedBean> behind(Candidate fallback, BeanReason reason, Wiring wiring) {
        boolean backedOff =
                !fallback.registered() && !reason.holds() && reason.annotation() == ConditionalOnMissingBean.class;
        boolean gone =
                reason.found().isEmpty() && wiring.beans().find(reason.query()).isEmpty();
        if (!backedOff || !gone || !fallback.has(Component.class)) {
            return Optional.empty();
        }
        return wiring.candidates().find(reason.query()).stream()
                .filter(other -> !other.isWithin(fallback.source())
                        && other.has(Component.class)
                        && wiring.recorded(other, BeanReason.class).anyMatch(leaf -> !leaf.holds()))
                .findFirst()
                .map(dropped -> new DroppedBean(fallback, dropped, reason));
    }

    public Phrase words(Wiring wiring) {
        String scan = wiring.beans().annotatedWith(ComponentScan.class.getName()).stream()
                .filter(bean -> Application.isIn(dropped.className(), bean.packagesIn(ComponentScan.class.getName())))
                .findFirst()
                .map(bean -> "The scan of " + bean.label())
                .orElse("A scan");
        return Phrase.of(scan + " had defined " + dropped.label() + ", so " + fallback.label() + " backed off. Then "
                + dropped.label() + " was skipped too");
    }

    public String advice() {
        return (fallback.isOwn() ? "" : "in its library, ")
                + EventualBeanAdvice.inPlaceOf(reason.annotation(), fallback)
                        .orElse("define both by @Bean methods of an auto-configuration, the fallback last");
    }
}
