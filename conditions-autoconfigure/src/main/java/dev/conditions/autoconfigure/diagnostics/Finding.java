package dev.conditions.autoconfigure.diagnostics;

/**
 * A fault that the {@link ConditionAudit} found.
 *
 * @param element the class, or {@code class#method}, as Boot's condition report names it
 * @param cause a sentence that says what went wrong
 * @param fix a sentence that says what to change
 */
public record Finding(String element, String cause, String fix) {

    @Override
    public String toString() {
        return element + ": " + cause + " " + fix;
    }
}
