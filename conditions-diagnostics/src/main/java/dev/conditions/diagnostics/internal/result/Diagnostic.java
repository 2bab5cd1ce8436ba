package dev.conditions.diagnostics.internal.result;

import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Phrase;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.Origin;

/**
 * One statement of the diagnostics, with its cause and what to do about it.
 *
 * @param rule its id; empty where no rule is behind it
 * @param subject the class, {@code class#method} or key that it is about
 * @param key the setting that is at fault, if one is
 * @param origin where that is set
 * @param fixes each would do alone; the best comes first
 * @param related the other elements and keys that it bears on
 */
public record Diagnostic(
        Severity severity,
        String rule,
        String subject,
        @Nullable String key,
        @Nullable Origin origin,
        Phrase headline,
        List<Line> cause,
        List<Fix> fixes,
        List<String> related) {

    public enum Severity {
        /** A start would fail, or the check could not be made. */
        PROBLEM,
        /** A start would succeed, and not as it was meant. */
        FINDING,
        /** The wiring is not that of a snapshot. */
        DIFFERENCE,
        /** Only creating a bean would tell. */
        UNCERTAIN,
        /** Only a server would tell. */
        UNCHECKED,
        NOTE
    }

    public static Diagnostic of(Severity severity, String rule, String subject, Object... headline) {
        return new Diagnostic(
                severity, rule, subject, null, null, Phrase.of(headline), List.of(), List.of(), List.of());
    }

    public static Diagnostic finding(String rule, String subject, Object... headline) {
        return of(Severity.FINDING, rule, subject, headline);
    }

    /** A finding on a candidate's verdict. The words continue "It was skipped" or "It was registered". */
    public static Diagnostic onVerdict(String rule, Candidate candidate, Object... words) {
        String verdict = candidate.registered() ? "registered" : "skipped";
        return finding(rule, candidate.source(), "It was ", verdict, Phrase.of(words));
    }

    /** Also an explanation, until a check takes it {@link #as} a problem of its own. */
    public static Diagnostic note(Object... headline) {
        return of(Severity.NOTE, "", "", headline);
    }

    public Diagnostic as(Severity other, String otherRule, String otherSubject) {
        return new Diagnostic(other, otherRule, otherSubject, key, origin, headline, cause, fixes, related);
    }

    public Diagnostic headed(Object... other) {
        return new Diagnostic(severity, rule, subject, key, origin, Phrase.of(other), cause, fixes, related);
    }

    public Diagnostic at(ResolvedProperty setting) {
        return new Diagnostic(
                severity, rule, subject, setting.name(), setting.origin().place(), headline, cause, fixes, related);
    }

    public Diagnostic at(@Nullable Origin place) {
        return new Diagnostic(severity, rule, subject, key, place, headline, cause, fixes, related);
    }

    public Diagnostic because(Object... words) {
        return because(List.of(Line.of(words)));
    }

    public Diagnostic because(List<Line> lines) {
        return new Diagnostic(severity, rule, subject, key, origin, headline, both(cause, lines), fixes, related);
    }

    /** With these lines before those of its cause. */
    public Diagnostic after(List<Line> lines) {
        return new Diagnostic(severity, rule, subject, key, origin, headline, both(lines, cause), fixes, related);
    }

    public Diagnostic fix(Object... words) {
        return fix(Fix.of(words));
    }

    public Diagnostic fix(Fix another) {
        return fix(List.of(another));
    }

    public Diagnostic fix(List<Fix> more) {
        return new Diagnostic(severity, rule, subject, key, origin, headline, cause, both(fixes, more), related);
    }

    public Diagnostic fixedOnlyBy(Fix better) {
        return new Diagnostic(severity, rule, subject, key, origin, headline, cause, List.of(better), related);
    }

    public Diagnostic relatedTo(String another) {
        return relatedTo(List.of(another));
    }

    public Diagnostic relatedTo(Collection<String> more) {
        return new Diagnostic(severity, rule, subject, key, origin, headline, cause, fixes, both(related, more));
    }

    public boolean bearsOn(String element) {
        return subject.equals(element) || related.contains(element);
    }

    private static <T> List<T> both(List<T> first, Collection<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
