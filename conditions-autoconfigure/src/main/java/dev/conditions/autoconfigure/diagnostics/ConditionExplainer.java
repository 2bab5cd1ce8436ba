package dev.conditions.autoconfigure.diagnostics;

/** Says why a bean is there, or is not. What {@code conditions.explain} names is put to this bean and logged. */
@FunctionalInterface
public interface ConditionExplainer {

    /**
     * Gives an account of each candidate, for a person to read. Secrets are masked, and the wording may change.
     *
     * @param beanOrType a bean's name, or the simple or full name of a type
     * @return the account, in several lines
     */
    String explain(String beanOrType);
}
