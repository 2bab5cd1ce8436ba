package dev.conditions.test;

import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractAssert;

/** Assertions on one bean's verdict and its reasons; see {@link ConditionAssertions#assertThatBean}. */
public final class BeanConditionAssert extends AbstractAssert<BeanConditionAssert, String> {

    private final boolean registered;
    private final List<String> reasons;

    /** The conditions' own messages, in which a test may look too. They may hold a secret, so none is printed. */
    private final List<String> recorded;

    BeanConditionAssert(String beanName, boolean registered, List<String> reasons, List<String> recorded) {
        super(beanName, BeanConditionAssert.class);
        this.registered = registered;
        this.reasons = reasons;
        this.recorded = recorded;
    }

    /**
     * Verifies that the context has the bean.
     *
     * @return this assertion
     */
    public BeanConditionAssert isRegistered() {
        return verify(registered, "be registered");
    }

    /**
     * Verifies that the bean was a candidate, and that the context does not have it.
     *
     * @return this assertion
     */
    public BeanConditionAssert isSkipped() {
        return verify(!registered, "be skipped");
    }

    /**
     * Verifies that a reason holds the text. A skipped bean's reasons are those of the conditions that said no, and a
     * registered bean's those of all its conditions.
     *
     * @param text what to look for, in the same case
     * @return this assertion
     */
    public BeanConditionAssert hasReasonContaining(String text) {
        return verify(
                Stream.concat(reasons.stream(), recorded.stream()).anyMatch(reason -> reason.contains(text)),
                "have a reason containing " + Texts.quote(text));
    }

    private BeanConditionAssert verify(boolean holds, String expectation) {
        if (!holds) {
            String why = reasons.isEmpty() ? " without a condition" : ":\n  " + String.join("\n  ", reasons);
            String verdict = registered ? "is registered" : "was skipped";
            failWithMessage("Expected bean %s to %s, but it %s%s", Texts.quote(actual), expectation, verdict, why);
        }
        return this;
    }
}
