package dev.conditions.autoconfigure.internal.explain;

import dev.conditions.autoconfigure.diagnostics.ConditionExplainer;
import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;

/** The default {@link ConditionExplainer}. */
public final class Explainer implements ConditionExplainer {

    private final Wiring wiring;

    private final Supplier<List<Finding>> findings;

    public Explainer(Wiring wiring, Supplier<List<Finding>> findings) {
        this.wiring = wiring;
        this.findings = findings;
    }

    /** Logs what {@code conditions.explain} asks for. An explanation is never a reason not to start. */
    public static void log(ConditionExplainer explainer, List<String> beansOrTypes) {
        Log logger = LogFactory.getLog(ConditionExplainer.class);
        for (String beanOrType : beansOrTypes) {
            try {
                if (!beanOrType.isBlank()) {
                    logger.info(explainer.explain(beanOrType));
                }
            } catch (RuntimeException | LinkageError failure) {
                // The message may quote a secret.
                logger.warn("Could not explain " + Texts.quote(beanOrType) + ": "
                        + failure.getClass().getName());
            }
        }
    }

    @Override
    public String explain(String beanOrType) {
        return Account.of(new Explanations(wiring, findings.get()), beanOrType.strip())
                .toString();
    }
}
