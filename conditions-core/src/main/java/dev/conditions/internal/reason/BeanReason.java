package dev.conditions.internal.reason;

import java.lang.annotation.Annotation;
import java.util.List;

/**
 * A test for beans.
 *
 * @param found the names of the beans that fit
 * @param note continues "there is none", or is empty
 */
public record BeanReason(
        Class<? extends Annotation> annotation,
        boolean holds,
        Demand demand,
        BeanQuery query,
        List<String> found,
        String note)
        implements Reason {

    public enum Demand {
        SOME,
        NONE,
        /** One bean, or one primary among several. */
        SINGLE
    }

    /** Whether what it missed is there after all, and so was defined after the verdict. */
    public boolean cameTooLate() {
        return !holds && demand != Demand.NONE && !found.isEmpty() && (demand == Demand.SOME || found.size() == 1);
    }
}
