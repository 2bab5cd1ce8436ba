package dev.conditions.diagnostics.internal.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.env.StandardEnvironment;

class PageTests {

    @ParameterizedTest
    @CsvSource({"START, Start-up failed", "DRY_RUN, Problems", "REHEARSAL, Problems"})
    void onlyAStartIsSaidToHaveFailed(Report.Kind kind, String heading) throws IOException {
        var report = new Report(
                kind,
                List.of(Diagnostic.of(Diagnostic.Severity.PROBLEM, "cycle", "app.Hen", "Hen needs Egg")),
                false,
                null);

        assertThat(Output.of(new Wiring(new DefaultListableBeanFactory(), new StandardEnvironment()))
                        .page(report, ""))
                .containsSubsequence("<h2>" + heading + "</h2>", "Hen needs Egg");
    }
}
