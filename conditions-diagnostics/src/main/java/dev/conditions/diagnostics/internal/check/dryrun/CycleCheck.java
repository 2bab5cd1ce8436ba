package dev.conditions.diagnostics.internal.check.dryrun;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import java.util.List;
import java.util.stream.Collectors;

/** Beans that need each other in a way that Spring would refuse. */
final class CycleCheck extends BeanCheck {

    CycleCheck(BeanCheck.Scope scope) {
        super(scope);
    }

    @Override
    void check(String bean) {
        for (List<String> ring : start.cyclesFrom(bean)) {
            if (ring.stream().allMatch(covered)) {
                String labels = ring.stream()
                        .map(member -> label(new BeanCheck.Site(member, "")))
                        .collect(Collectors.joining(" -> "));
                problem(
                        "cycle",
                        ring,
                        new BeanCheck.Site(bean, ""),
                        subject -> Diagnostic.note(subject, " needs itself: ", labels)
                                .fix("Remove one of these dependencies, or mark one injection point @Lazy")
                                .relatedTo(ring.stream().map(this::element).toList()));
            }
        }
    }
}
