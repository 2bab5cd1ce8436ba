package dev.conditions.consumers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What adding the starter changes in a packaged application. */
class HarmlessIT {

    @ParameterizedTest
    @CsvSource({"3.5.16, false", "3.5.16, true", "4.2.0, false", "4.2.0, true"})
    void anApplicationHasTheSameBeansWithTheStarterAsWithout(String boot, boolean aot) throws Exception {
        Output with = ConsumerJar.bare(boot, true).start(aot);

        assertThat(with.beans())
                .contains("onlyListener", "conditionAudit", "dataSource")
                .containsExactlyElementsOf(
                        ConsumerJar.bare(boot, false).start(aot).beans());
        assertThat(with.warnings()).isEmpty();
    }
}
