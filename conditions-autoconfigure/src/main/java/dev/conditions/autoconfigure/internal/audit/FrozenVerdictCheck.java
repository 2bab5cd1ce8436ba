package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.internal.catalog.ClassFiles;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.element.StandaloneContext;
import java.util.ArrayList;
import java.util.List;

/** Finds verdicts of AOT processing that the deployed configuration or machine contradicts. */
final class FrozenVerdictCheck implements Check {

    @Override
    public List<Finding> run(Wiring wiring) {
        List<Answer> frozen = AotRecord.read(wiring.beanFactory());
        return frozen.isEmpty() ? List.of() : recheck(wiring, frozen);
    }

    private static List<Finding> recheck(Wiring wiring, List<Answer> frozen) {
        var recheck = new Recheck(new ClassFiles(wiring.beanFactory().getBeanClassLoader()), Evidence::isRepeatable);
        StandaloneContext context = wiring.context();
        List<Finding> findings = new ArrayList<>();
        for (Answer answer : frozen) {
            String now = recheck.contradiction(answer, context);
            if (now != null) {
                findings.add(
                        new Finding(
                                answer.source(),
                                "It " + answer.fate()
                                        + " by AOT processing, at build time, and that still holds. Here: " + now + ".",
                                "Run AOT processing with the configuration that is deployed, or start without spring.aot.enabled."));
            }
        }
        return findings;
    }
}
