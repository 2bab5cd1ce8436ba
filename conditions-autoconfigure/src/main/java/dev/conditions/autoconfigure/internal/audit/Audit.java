package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.autoconfigure.diagnostics.ConditionAudit;
import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.Wiring;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** Runs every check, once. On a healthy application each ends before it has read a class file. */
public final class Audit implements ConditionAudit {

    private static final Log logger = LogFactory.getLog(ConditionAudit.class);

    private final Wiring wiring;

    private @Nullable List<Finding> findings;

    public Audit(Wiring wiring) {
        this.wiring = wiring;
    }

    @Override
    public synchronized List<Finding> findings() {
        if (findings == null) {
            List<Finding> found = new ArrayList<>();
            for (Check check : List.of(
                    new LatePropertyCheck(),
                    new BeanOrderCheck(),
                    new IgnoredOrderCheck(),
                    new FrozenVerdictCheck(),
                    new ConnectionDetailsCheck())) {
                try {
                    found.addAll(check.run(wiring));
                } catch (RuntimeException | LinkageError failure) {
                    // A diagnosis must not stop an application. The message may quote a secret, so it is left out.
                    logger.warn("The audit left out its " + check.getClass().getSimpleName() + ", which failed with "
                            + failure.getClass().getName());
                }
            }
            findings = List.copyOf(found);
        }
        return findings;
    }
}
