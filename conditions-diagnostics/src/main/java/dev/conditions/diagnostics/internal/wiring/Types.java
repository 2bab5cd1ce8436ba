package dev.conditions.diagnostics.internal.wiring;

import java.util.Set;

/**
 * The names of a candidate's class and of its supertypes, nearest first.
 *
 * @param declared what conditions and injection points can see before the bean exists
 * @param all those, and the types of the instance, if there is one
 */
public record Types(Set<String> declared, Set<String> all) {}
