package dev.conditions.diagnostics.internal.result;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that one run has found.
 *
 * @param findingsFail whether a finding counts as a problem does
 * @param coverage null in a start, and for a run that ended before it could check the wiring
 */
public record Report(
        Kind kind,
        List<Diagnostic> diagnostics,
        boolean findingsFail,
        @Nullable Coverage coverage) {

    public static final int PASSED = 0;

    public static final int FAILED = 1;

    public static final int DIFFERS = 2;

    public enum Kind {
        START,
        DRY_RUN,
        REHEARSAL
    }

    /** {@code checked} counts a dry run's injection points, or the beans that a rehearsal has created. */
    public record Coverage(int beans, int checked) {}

    /** For a run that could not get as far as its checks. */
    public static Report ended(Kind kind, Diagnostic why) {
        String rule = why.rule().isEmpty() ? "start" : why.rule();
        return new Report(kind, List.of(why.as(Diagnostic.Severity.PROBLEM, rule, why.subject())), false, null);
    }

    public Report and(List<Diagnostic> more) {
        return new Report(
                kind, Stream.concat(diagnostics.stream(), more.stream()).toList(), findingsFail, coverage);
    }

    public List<Diagnostic> all(Diagnostic.Severity severity) {
        return diagnostics.stream().filter(each -> each.severity() == severity).toList();
    }

    public int status() {
        if (!all(Diagnostic.Severity.PROBLEM).isEmpty()
                || (findingsFail && !all(Diagnostic.Severity.FINDING).isEmpty())
                || (coverage == null && kind != Kind.START)) {
            return FAILED;
        }
        return all(Diagnostic.Severity.DIFFERENCE).isEmpty() ? PASSED : DIFFERS;
    }
}
