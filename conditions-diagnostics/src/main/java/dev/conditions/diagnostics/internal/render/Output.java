package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Disclosure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.core.io.ClassPathResource;
import org.springframework.util.function.SingletonSupplier;

/** The one way by which the diagnostics' words reach a log, a console, a file or the endpoint. */
public final class Output {

    private final Wiring wiring;
    private final Disclosure disclosure;

    /** Most starts have nothing to say, and never build it. */
    private final Supplier<OutputFilter> filter;

    public Output(Wiring wiring, Disclosure disclosure) {
        this.wiring = wiring;
        this.disclosure = disclosure;
        this.filter = SingletonSupplier.of(() -> new OutputFilter(wiring, disclosure));
    }

    public static Output of(Wiring wiring) {
        return wiring.derived().get(Output.class, () -> new Output(wiring, Disclosure.BY_RULE));
    }

    public String text(String words) {
        return filter.get().apply(words);
    }

    /** Broken into a console's rows. */
    public String paragraph(String words) {
        return Paragraphs.wrapAll(Stream.of(text(words)));
    }

    public List<String> findings(List<Diagnostic> findings) {
        return FindingText.of(findings).stream().map(this::text).toList();
    }

    public String besideAFailure(List<Diagnostic> findings) {
        return text(FindingText.besideAFailure(findings));
    }

    public String cause(Diagnostic finding) {
        return text(FindingText.cause(finding, " ", disclosure));
    }

    public String fix(Diagnostic finding) {
        return text(FindingText.fix(finding, disclosure));
    }

    /** Null if there is nothing to say. Of the findings, it takes those that bear on the explanation. */
    public @Nullable FailureAnalysis analysis(Diagnostic explanation, List<Diagnostic> findings, Throwable failure) {
        List<Diagnostic> bearing = findings.stream()
                .filter(FindingText::addsToCauses)
                .filter(finding -> AotDetector.useGeneratedArtifacts()
                        || explanation.related().stream().anyMatch(finding::bearsOn))
                .toList();
        if (explanation.cause().isEmpty() && explanation.fixes().isEmpty() && bearing.isEmpty()) {
            return null;
        }
        AnalysisText words = AnalysisText.of(explanation, bearing, wiring);
        return new FailureAnalysis(text(words.description()), text(words.action()), failure);
    }

    public String explanation(String beanOrType, List<Diagnostic> findings) {
        return text(CandidatesText.of(beanOrType, wiring, findings));
    }

    public List<String> verdicts(Candidate candidate) {
        return Verdicts.of(candidate, wiring).stream()
                .map(verdict -> text(verdict.text()))
                .toList();
    }

    public String verdict(Candidate candidate) {
        return text(Verdicts.inOneSentence(candidate, wiring).text());
    }

    public List<String> lines(List<Line> lines, int indent) {
        return new Paragraphs(wiring, disclosure)
                .of(lines, indent).stream().map(this::text).toList();
    }

    /** {@code summary} stands below the problems. */
    public String page(Report report, String summary) throws IOException {
        return Page.of(report, summary, wiring, this::text);
    }

    public static ClassPathResource pageTemplate() {
        return Page.template();
    }

    /** {@code manifest} is the place of the results that have no other; without one, that is the build file. */
    public String sarif(Report report, Path base, @Nullable String manifest) {
        return Sarif.of(report, wiring, base, manifest, this::text);
    }

    /** The endpoint's answer. Null for a name or type that no candidate has. */
    public @Nullable Map<String, Object> json(@Nullable String beanOrType, List<Diagnostic> findings) {
        var json = new Json(wiring, disclosure);
        Map<String, Object> body = beanOrType != null ? json.of(beanOrType, findings) : json.ofAll(findings);
        return body != null ? filtered(body) : null;
    }

    private Map<String, Object> filtered(Map<?, ?> members) {
        Map<String, Object> safe = new LinkedHashMap<>();
        members.forEach((name, member) -> safe.put(name.toString(), filteredValue(member)));
        return safe;
    }

    private Object filteredValue(Object value) {
        return value instanceof Map<?, ?> map
                ? filtered(map)
                : value instanceof List<?> list
                        ? list.stream().map(this::filteredValue).toList()
                        : value instanceof String words ? text(words) : value;
    }
}
