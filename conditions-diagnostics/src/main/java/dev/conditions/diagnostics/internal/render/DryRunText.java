package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.audit.AuditFinding;
import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.cause.Explanation;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.dryrun.DryRunResult;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.read.Faults;
import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.springframework.aot.AotDetector;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.core.NestedExceptionUtils;

/** What a dry run prints. */
public final class DryRunText {

    private DryRunText() {}

    public static String of(DryRunResult result, List<AuditFinding> findings, Wiring wiring) {
        List<String> rows = new ArrayList<>();
        int number = 0;
        // One mistake often leaves many beans missing, and is said with the first.
        var paragraphs = new Paragraphs(Disclosure.BY_RULE);
        for (Explanation problem : result.problems()) {
            rows.add(++number + ". " + problem.headline().text());
            rows.addAll(Paragraphs.fit(paragraphs.of(problem.lines(), 2), 12));
            paragraphs.sentences(problem.fixes()).stream().limit(2).forEach(fix -> rows.add("    " + fix));
        }
        findings.forEach(finding -> rows.add("Finding: " + FindingText.of(finding)));
        result.uncertain().forEach(point -> rows.add("Uncertain: " + point + "."));
        if (wiring.probedNetwork()) {
            rows.add(
                    "Network conditions were probed from this machine, and may be answered otherwise where the application is deployed.");
        }
        if (AotDetector.useGeneratedArtifacts()) {
            rows.add("This is the wiring that AOT processing froze.");
        }
        List<String> profiles = wiring.configuration().activeProfiles();
        int uncertain = result.uncertain().size();
        rows.add("Dry run with "
                + (profiles.isEmpty()
                        ? "no profile"
                        : (profiles.size() > 1 ? "profiles " : "profile ") + Texts.escape(String.join(", ", profiles)))
                + ": " + count(number, "problem") + ", " + count(findings.size(), "finding") + ". Checked "
                + count(result.points(), "injection point")
                + " of " + count(result.beans(), "bean")
                + (uncertain == 0 ? "." : "; " + uncertain + (uncertain == 1 ? " is" : " are") + " uncertain."));
        return rows.stream()
                .flatMap(String::lines)
                .flatMap(row -> Paragraphs.wrap(row).stream())
                .collect(Collectors.joining(System.lineSeparator()));
    }

    /** For a failure before all beans were defined. Somebody else's message loses the configuration's values. */
    public static String ofFailure(Throwable failure, Supplier<Causes> causes, UnaryOperator<String> redactor) {
        InvalidConditionException invalid = Failures.innermost(failure, InvalidConditionException.class);
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        String words = invalid != null
                ? invalid.getMessage()
                : Faults.<Optional<Explanation>>orElse(Optional.empty(), () -> Failures.explain(failure, causes))
                        .map(explanation -> Screen.of(explanation, List.of()).toString())
                        .orElseGet(() -> root.getClass().getSimpleName() + ": "
                                + redactor.apply(String.valueOf(root.getMessage())
                                        .lines()
                                        .findFirst()
                                        .orElse("")) + yamlLine(root));
        return words + System.lineSeparator() + "The dry run ended before it could check the wiring.";
    }

    /** The rest of SnakeYAML's message quotes the file, and its classes may be absent. */
    private static String yamlLine(Throwable root) {
        return Faults.orElse(
                "",
                () -> new BeanWrapperImpl(root).getPropertyValue("problemMark.line") instanceof Integer line
                        ? ", at line " + (line + 1) + " of a YAML file"
                        : "");
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
