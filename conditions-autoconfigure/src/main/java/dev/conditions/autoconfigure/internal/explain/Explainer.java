package dev.conditions.autoconfigure.internal.explain;

import dev.conditions.autoconfigure.diagnostics.ConditionExplainer;
import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.Wiring;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.logging.LogFactory;

/** The default {@link ConditionExplainer}. */
public final class Explainer implements ConditionExplainer {

    private final Wiring wiring;

    private final Supplier<List<Finding>> findings;

    public Explainer(Wiring wiring, Supplier<List<Finding>> findings) {
        this.wiring = wiring;
        this.findings = findings;
    }

    /** Logs what {@code conditions.explain} asks for. */
    public static void log(ConditionExplainer explainer, List<String> beansOrTypes) {
        for (String beanOrType : beansOrTypes) {
            if (!beanOrType.isBlank()) {
                LogFactory.getLog(ConditionExplainer.class).info(explainer.explain(beanOrType));
            }
        }
    }

    @Override
    public String explain(String beanOrType) {
        return Account.of(new Explanations(wiring, findings.get()), beanOrType.strip())
                .toString();
    }
}
