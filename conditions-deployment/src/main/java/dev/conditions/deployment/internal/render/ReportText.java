package dev.conditions.deployment.internal.render;

import dev.conditions.diagnostics.internal.render.FindingText;
import dev.conditions.diagnostics.internal.render.Output;
import dev.conditions.diagnostics.internal.render.Paragraphs;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A report as a console shows it. */
public final class ReportText {

    private static final int MOST_FOLLOWERS = 10;

    private ReportText() {}

    /** It has passed the {@link Output}'s filter. */
    public static String of(Report report, Wiring wiring) {
        List<String> rows = new ArrayList<>();
        List<Diagnostic> differences = report.all(Diagnostic.Severity.DIFFERENCE);
        differences.stream()
                .limit(1)
                .forEach(first -> rows.add("The wiring differs from " + Texts.escape(first.subject()) + ":"));
        differences.forEach(difference -> rows.add("  " + difference.headline().text()));
        int number = 0;
        // One mistake often leaves many beans missing, and is said with the first.
        var paragraphs = new Paragraphs(wiring, Disclosure.BY_RULE);
        for (Diagnostic problem : report.all(Diagnostic.Severity.PROBLEM)) {
            rows.add((report.coverage() != null ? ++number + ". " : "")
                    + Paragraphs.withStop(problem.headline().text())
                    + (problem.rule().isEmpty() ? "" : " [" + problem.rule() + "]"));
            rows.addAll(Paragraphs.fit(paragraphs.of(problem.cause(), 2), 12));
            Paragraphs.sentences(problem.fixes(), Disclosure.BY_RULE).stream()
                    .limit(2)
                    .forEach(fix -> rows.add("    " + fix));
        }
        FindingText.of(report.all(Diagnostic.Severity.FINDING)).forEach(finding -> rows.add("Finding: " + finding));
        report.all(Diagnostic.Severity.UNCERTAIN)
                .forEach(doubt -> rows.add("Uncertain: " + doubt.headline().text() + "."));
        unchecked(report, false, "Unchecked, for want of a server: ").ifPresent(rows::add);
        unchecked(report, true, "Unchecked, as they need those: ").ifPresent(rows::add);
        report.all(Diagnostic.Severity.UNCHECKED)
                .forEach(each -> each.cause()
                        .forEach(why -> rows.add("Unchecked: " + each.headline().text() + ", since "
                                + why.words().text() + ".")));
        report.all(Diagnostic.Severity.NOTE)
                .forEach(note -> rows.add(note.headline().text() + "."));
        rows.add(summary(report, wiring));
        return Output.of(wiring).text(Paragraphs.wrapAll(rows.stream()));
    }

    /** One that follows from another is related to that one. */
    private static Optional<String> unchecked(Report report, boolean following, String lead) {
        List<String> beans = report.all(Diagnostic.Severity.UNCHECKED).stream()
                .filter(each -> each.cause().isEmpty() && each.related().isEmpty() != following)
                .map(each -> each.headline().text())
                .toList();
        return beans.isEmpty()
                ? Optional.empty()
                : Optional.of(lead + Texts.firstOf(beans, following ? MOST_FOLLOWERS : beans.size()) + ".");
    }

    public static String summary(Report report, Wiring wiring) {

        Report.Coverage coverage = report.coverage();
        if (coverage == null) {
            return (report.kind() == Report.Kind.DRY_RUN ? "The dry run" : "The rehearsal")
                    + " ended before it could check the wiring. Nothing was started.";
        }
        int uncertain = report.all(Diagnostic.Severity.UNCERTAIN).size();
        String result = " with " + profilesOf(wiring) + ": "
                + count(report.all(Diagnostic.Severity.PROBLEM).size(), "problem") + ", "
                + count(report.all(Diagnostic.Severity.FINDING).size(), "finding") + ". ";
        if (report.kind() == Report.Kind.REHEARSAL) {
            return "Rehearsal" + result + "Created " + coverage.checked() + " of " + count(coverage.beans(), "bean")
                    + ".";
        }
        return "Dry run" + result + "Checked " + count(coverage.checked(), "injection point") + " of "
                + count(coverage.beans(), "bean")
                + (uncertain == 0 ? "." : "; " + uncertain + (uncertain == 1 ? " is" : " are") + " uncertain.")
                + System.lineSeparator()
                + "A dry run creates no bean. A rehearsal does, and so finds more.";
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    public static String profilesOf(Wiring wiring) {
        List<String> profiles = wiring.configuration().activeProfiles();
        String lead = profiles.size() > 1 ? "profiles " : "profile ";
        return profiles.isEmpty() ? "no profile" : lead + Texts.escape(String.join(", ", profiles));
    }
}
