package dev.conditions.internal.condition;

import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.reason.Sentences;
import dev.conditions.internal.text.Disclosure;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionMessage;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;

/** A reason as an outcome in Boot's report. It is worded only when somebody reads it. */
public final class Verdict extends ConditionOutcome {

    private static final ConditionMessage WORDED_ON_DEMAND = ConditionMessage.empty();

    private final Reason reason;

    public Verdict(Reason reason) {
        super(reason.holds(), WORDED_ON_DEMAND);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return Sentences.of(reason).text();
    }

    @Override
    public ConditionMessage getConditionMessage() {
        return ConditionMessage.of(getMessage());
    }

    /** The report compares the verdicts of a class, which is asked twice. Without values, that is cheap. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Verdict verdict
                && isMatch() == verdict.isMatch()
                && Sentences.of(reason)
                        .text(Disclosure.NONE)
                        .equals(Sentences.of(verdict.reason).text(Disclosure.NONE));
    }

    /** Boot's report hashes every outcome, which is no reason to word it. */
    @Override
    public int hashCode() {
        return Boolean.hashCode(isMatch());
    }

    @Override
    public String toString() {
        return getMessage();
    }
}
