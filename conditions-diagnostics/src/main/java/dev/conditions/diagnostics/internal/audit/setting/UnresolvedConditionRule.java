package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.Reason;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;

/** A placeholder that is not set has decided a flag, a number or a comparison. A test of presence is there for that. */
public final class UnresolvedConditionRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        Set<String> said = new HashSet<>();
        for (Candidate candidate : wiring.configurable()) {
            Reason.leavesOf(wiring.deciding(candidate).toList(), PropertyReason.class)
                    .filter(leaf -> leaf.test().compares() && leaf.annotation() != ConditionalOnExpression.class)
                    .flatMap(leaf -> leaf.values().stream().map(value -> wiring.property(value.name())))
                    .filter(value -> value.words().unresolvedKey() != null && said.add(value.name()))
                    .forEach(value -> {
                        String missing = String.valueOf(value.words().unresolvedKey());
                        String words = " with no value for " + value.name()
                                + value.origin().inParentheses() + ", since ${" + missing + "} is not set";
                        findings.add(Diagnostic.onVerdict("unresolved-placeholder", candidate, words)
                                .at(value)
                                .fix("set ", missing, ", or give the placeholder a default")
                                .relatedTo(missing));
                    });
        }
    }
}
