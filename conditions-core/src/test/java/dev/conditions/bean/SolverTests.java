package dev.conditions.bean;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SolverTests {

    private final Solver<String> solver = new Solver<>(List.of("dropped", "kept", "slow", "needsOne", "needsNone"));

    @Test
    void ruleWaitsForItsLastMember() {
        solver.drop("dropped");
        solver.needsOneOf("slow", List.of("kept"));
        solver.needsOneOf("needsOne", List.of("dropped", "slow"));
        solver.needsNoneOf("needsNone", List.of("dropped", "slow"));
        assertThat(solver.solve()).isEmpty();
        assertThat(List.of("needsOne", "needsNone")).filteredOn(solver::isKept).containsExactly("needsOne");
    }

    @Test
    void needThatIsMetTwiceDoesNotStandInForAnother() {
        solver.needsOneOf("slow", List.of("kept"));
        solver.needsOneOf("needsOne", List.of("kept", "dropped"));
        solver.needsNoneOf("needsOne", List.of("slow"));
        assertThat(solver.solve()).isEmpty();
        assertThat(solver.isKept("needsOne")).isFalse();
    }
}
