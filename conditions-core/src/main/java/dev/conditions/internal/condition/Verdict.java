package dev.conditions.internal.condition;

import dev.conditions.internal.property.PropertyName;
import java.lang.annotation.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionMessage;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;

/** An outcome that says what was wanted and what was found, and gives diagnostics the leads to follow. */
public final class Verdict extends ConditionOutcome {

    private static final ConditionMessage WORDED_ON_DEMAND = ConditionMessage.empty();

    private final @Nullable Class<? extends Annotation> annotation;

    private final String wanted;

    private final String found;

    private final Leads leads;

    private Verdict(
            boolean match, @Nullable Class<? extends Annotation> annotation, String wanted, String found, Leads leads) {
        super(match, WORDED_ON_DEMAND);
        this.annotation = annotation;
        this.wanted = wanted;
        this.found = found;
        this.leads = leads;
    }

    /** Reads "@Annotation wanted {@code wanted}; {@code found}". Both must be safe to print. */
    public static Verdict of(boolean match, String wanted, String found) {
        return new Verdict(match, null, wanted, found, Leads.NONE);
    }

    /** A verdict on one property, whose {@code wanted} is such as "to be 'smtp'"; {@code found} completes "it is". */
    public static Verdict on(PropertyName property, boolean match, String wanted, String found) {
        return new Verdict(match, null, wanted, found, new Leads.OneProperty(property.toString()));
    }

    /** A verdict whose reason is a whole sentence already. */
    public static Verdict worded(boolean match, String reason) {
        return of(match, "", reason);
    }

    public Verdict with(Leads newLeads) {
        return new Verdict(isMatch(), annotation, wanted, found, newLeads);
    }

    public Verdict by(Class<? extends Annotation> type) {
        return new Verdict(isMatch(), type, wanted, found, leads);
    }

    /** Both must match. The reason keeps to those that decided. */
    public Verdict and(Verdict other) {
        if (isMatch() != other.isMatch()) {
            return isMatch() ? other : this;
        }
        return worded(isMatch(), getMessage() + "; and " + other.getMessage()).with(Leads.merge(List.of(this, other)));
    }

    public Leads leads() {
        return leads;
    }

    /** A sentence that says how to make the condition match, where that is known. */
    public @Nullable String fix() {
        return leads.fix(wanted);
    }

    @Override
    public String getMessage() {
        if (wanted.isEmpty()) {
            return found;
        }
        String sentence = leads instanceof Leads.OneProperty one
                ? one.name() + " " + wanted + "; it is " + found
                : wanted + "; " + found;
        return (annotation != null ? "@" + annotation.getSimpleName() + " " : "") + "wanted " + sentence;
    }

    @Override
    public ConditionMessage getConditionMessage() {
        return ConditionMessage.of(getMessage());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Verdict verdict
                && isMatch() == verdict.isMatch()
                && getMessage().equals(verdict.getMessage());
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
