package dev.conditions.deployment.internal.dryrun;

import dev.conditions.deployment.internal.problem.DependencyCycle;
import java.util.List;
import org.springframework.context.annotation.Scope;

/** Beans that need each other in a way that Spring would refuse. */
final class CycleCheck extends BeanCheck {

    CycleCheck(Scope scope) {
        super(scope);
    }

    @Override
    void check(String bean) {
        for (List<String> ring : start.cyclesFrom(bean)) {
            if (ring.stream().allMatch(covered)) {
                problem("cycle", ring, site(bean, ""), () -> DependencyCycle.of(ring, wiring));
            }
        }
    }
}
