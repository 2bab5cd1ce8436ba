package dev.conditions.diagnostics.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;

class FaultsTests {
    @Test
    void absentClassGivesTheFallback() {
        assertThat(Faults.<String>orElse("none", () -> {
                    throw new NoClassDefFoundError();
                }))
                .isEqualTo("none");
    }

    @Test
    void methodThatSpringNoLongerHasIsNoEmptyAnswer() {
        assertThatExceptionOfType(NoSuchMethodError.class)
                .isThrownBy(() -> Faults.orElse("none", () -> {
                    throw new NoSuchMethodError();
                }));
    }
}
