package dev.conditions.diagnostics.internal.cause;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.render.AnalysisText;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds the fixes of a failed start against those expected, each given by its targets, settings and [profiles]. */
final class Advice {

    private Advice() {}

    /** Returns the screen. */
    static String of(Launch broken, String... changes) {
        var screen = new StringBuilder();
        Diagnostic explanation =
                Runs.cause(broken, (found, causes) -> screen.append(AnalysisText.of(found, List.of(), causes)));
        assertThat(explanation.fixes().stream().map(Advice::changeOf))
                .as(screen.toString())
                .containsExactly(changes);
        assertThat(screen.toString().lines()).hasSizeLessThanOrEqualTo(18).allMatch(line -> line.length() <= 160);
        return screen.toString();
    }

    static String check(Project broken, Project fixed, String... changes) {
        String screen = of(broken.launch(), changes);
        fixed.launch().run().started();
        return screen;
    }

    static String check(Project broken, String text, String replacement, String... changes) {
        return check(broken, broken.replace(text, replacement), changes);
    }

    private static String changeOf(Fix fix) {
        return Stream.of(
                        fix.targets().stream(),
                        fix.change().properties().entrySet().stream(),
                        Stream.ofNullable(fix.change().profiles()))
                .flatMap(some -> some)
                .map(Object::toString)
                .collect(Collectors.joining(" "));
    }
}
