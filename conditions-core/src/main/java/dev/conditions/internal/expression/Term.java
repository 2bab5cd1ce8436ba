package dev.conditions.internal.expression;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.Reason;
import java.util.ArrayList;
import java.util.List;

/** A part of an expression that is true or false. */
public sealed interface Term permits Comparison, Term.Not, Term.Chain, Term.Same {

    /** The reason holds if the term is as wanted. So a negation ends up in the leaves, which say "not to be". */
    Reason test(boolean wanted, Meaning meaning);

    record Not(Term term) implements Term {

        @Override
        public Reason test(boolean wanted, Meaning meaning) {
            return term.test(!wanted, meaning);
        }
    }

    /** Members joined by {@code and} or, unless {@code all}, by {@code or}. */
    record Chain(boolean all, List<Term> members) implements Term {

        /** It goes on after a member that fails, since whoever wants the bean must satisfy the others too. */
        @Override
        public Reason test(boolean wanted, Meaning meaning) {
            boolean each = all == wanted;
            boolean decided = false;
            List<Reason> reasons = new ArrayList<>(members.size());
            for (Term member : members) {
                try {
                    Reason reason = member.test(wanted, meaning);
                    reasons.add(reason);
                    decided |= reason.holds() != each;
                } catch (InvalidConditionException wrongKind) {
                    // As in SpEL, an earlier member guards a later one.
                    if (!decided || meaning.pastes()) {
                        throw wrongKind;
                    }
                }
                if (decided && !each && !meaning.pastes()) {
                    break;
                }
            }
            return Junction.of(null, each ? Junction.Kind.ALL : Junction.Kind.ANY, reasons);
        }
    }

    /** Two truths are equal. The first is taken as it is, and tells what the second must be. */
    record Same(Term first, Term second) implements Term {

        @Override
        public Reason test(boolean wanted, Meaning meaning) {
            Reason given = first.test(true, meaning);
            return Junction.all(List.of(
                    given.holds() ? given : Junction.of(null, Junction.Kind.NONE, List.of(given)),
                    second.test(given.holds() == wanted, meaning)));
        }
    }
}
