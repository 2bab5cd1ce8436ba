package dev.conditions.autoconfigure.diagnostics;

import java.util.List;

/** Finds conditions that decided wrongly. {@code conditions.audit.mode} says what a finding does. */
@FunctionalInterface
public interface ConditionAudit {

    /**
     * Gives the findings. Call it only once all singletons exist.
     *
     * @return the findings; none for a healthy application
     */
    List<Finding> findings();
}
