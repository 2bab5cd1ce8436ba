package dev.conditions.internal.condition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.property.PropertyName;
import java.util.List;
import org.junit.jupiter.api.Test;

class VerdictTests {

    private static Verdict on(String property, boolean match) {
        return Verdict.on(PropertyName.of(property), match, "to be 'x'", "what it is");
    }

    @Test
    void bootsReportSeesTheReason() {
        Verdict verdict = on("a", false);
        assertThat(verdict).hasToString("wanted a to be 'x'; it is what it is");
        assertThat(verdict.getConditionMessage()).hasToString(verdict.getMessage());
    }

    @Test
    void verdictsAreEqualByAnswerAndReason() {
        assertThat(on("a", true))
                .isEqualTo(on("a", true))
                .hasSameHashCodeAs(on("a", true))
                .isNotEqualTo(on("a", false))
                .isNotEqualTo(on("b", true));
    }

    @Test
    void mergedLeadsKeepEveryNameAndTheFirstFixThatIsNeeded() {
        Verdict bean = Verdict.worded(false, "no clock").with(Leads.beans(List.of("clock")));
        Verdict merged = Verdict.worded(false, "all")
                .with(Leads.merge(List.of(on("a", true), bean, on("b", false), on("c", false))));
        assertThat(merged.leads().properties()).containsExactly("a", "b", "c");
        assertThat(merged.leads().beans()).containsExactly("clock");
        assertThat(merged.fix()).isEqualTo("configure b to be 'x'");
    }
}
