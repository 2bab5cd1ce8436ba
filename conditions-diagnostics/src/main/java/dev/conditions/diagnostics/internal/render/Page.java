package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Texts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.springframework.core.io.ClassPathResource;

/** Renders the report as one HTML page that loads nothing else. */
public final class Page {

    private final Wiring wiring;
    private final Html html;
    private final Map<Candidate, Integer> anchors = new HashMap<>();
    private final ReasonTree tree;

    private Page(Wiring wiring, UnaryOperator<String> filter) {
        this.wiring = wiring;
        this.html = new Html(filter);
        this.tree = new ReasonTree(wiring, html, anchors);
    }

    public static ClassPathResource template() {
        return new ClassPathResource("page.html", Page.class);
    }

    static String of(Report report, String summary, Wiring wiring, UnaryOperator<String> filter) throws IOException {
        var page = new Page(wiring, filter);
        if (!report.all(Diagnostic.Severity.PROBLEM).isEmpty()) {
            page.html
                    .markup("<section class=\"failure\">")
                    .element("h2", "", report.kind() == Report.Kind.START ? "Start-up failed" : "Problems")
                    .markup("\n");
            report.all(Diagnostic.Severity.PROBLEM).forEach(page::problem);
            page.html.element("p", "", summary).markup("</section>\n");
        }
        page.findings(report.all(Diagnostic.Severity.FINDING));
        page.candidates();
        return template().getContentAsString(StandardCharsets.UTF_8).replace("<!-- content -->", page.html.toString());
    }

    private void problem(Diagnostic problem) {
        html.markup("<article class=\"finding\">")
                .element("h3", "", problem.headline().text());
        new Paragraphs(wiring, Disclosure.BY_RULE).of(problem.cause(), 0).forEach(line -> html.element("p", "", line));
        html.element("p", "fix", FindingText.fix(problem, Disclosure.BY_RULE))
                .element("p", "source", problem.rule())
                .markup("</article>\n");
    }

    private void findings(List<Diagnostic> findings) {
        html.markup("<section><h2>Findings</h2>\n");
        if (findings.isEmpty()) {
            html.element("p", "", "None.");
        }
        for (Diagnostic finding : findings) {
            html.markup("<article class=\"finding\">")
                    .element("h3", "", finding.subject())
                    .element("p", "", FindingText.cause(finding, " ", Disclosure.BY_RULE))
                    .element("p", "fix", FindingText.fix(finding, Disclosure.BY_RULE))
                    .element("p", "source", finding.rule())
                    .markup("</article>\n");
        }
        html.markup("</section>\n");
    }

    private void candidates() {
        List<CandidateGroup> groups = CandidateGroup.of(wiring);
        for (int i = 0; i < groups.size(); i++) {
            for (Candidate member : groups.get(i).members()) {
                anchors.put(member, i);
            }
        }
        html.markup("<section><h2>The application's beans</h2>\n");
        if (groups.stream().noneMatch(CandidateGroup::isApplications)) {
            html.element("p", "", "None has a condition.");
        }
        groups.stream().filter(CandidateGroup::isApplications).forEach(this::group);
        html.markup("</section>\n<section><h2>Libraries</h2>\n");
        Map<String, List<CandidateGroup>> byArchive = new TreeMap<>();
        for (CandidateGroup group : groups) {
            if (!group.isApplications()) {
                String archive = wiring.classPath().archiveOf(group.representative());
                byArchive.computeIfAbsent(archive, first -> new ArrayList<>()).add(group);
            }
        }
        byArchive.forEach((archive, inArchive) -> {
            html.markup("<details>")
                    .element("summary", "", archive + " (" + inArchive.size() + ")")
                    .markup("\n");
            inArchive.forEach(this::group);
            html.markup("</details>\n");
        });
        html.markup("</section>\n");
    }

    private void group(CandidateGroup group) {
        html.markup("<article id=\"group-" + anchors.get(group.members().get(0)) + "\">")
                .element("h3", "", Texts.shortName(group.type()))
                .element("p", "source", group.type())
                .markup("<div class=\"sides\">");
        side(group.members().stream().filter(Candidate::registered).toList(), "No bean");
        side(group.members().stream().filter(member -> !member.registered()).toList(), "Nothing was skipped");
        html.markup("</div></article>\n");
    }

    private void side(List<Candidate> members, String ifEmpty) {
        html.markup("<ul>");
        if (members.isEmpty()) {
            html.element("li", "empty", ifEmpty);
        }
        for (Candidate member : members) {
            Diagnostic advice = member.registered() || CandidateGroup.isSkippedItself(member, wiring)
                    ? new Causes(wiring).of(member)
                    : Diagnostic.note();
            html.markup(member.registered() ? "<li class=\"registered\">" : "<li class=\"skipped\">")
                    .element("span", "status", member.registered() ? "Registered" : "Skipped")
                    .element("h4", "", member.label());
            if (Verdicts.of(member, wiring).isEmpty()) {
                html.element(
                        "p", "empty", Verdicts.inOneSentence(member, wiring).text());
            } else {
                tree.draw(member);
            }
            new Paragraphs(wiring, Disclosure.BY_RULE)
                    .of(advice.cause(), 0)
                    .forEach(hint -> html.element("p", "hint", hint));
            Paragraphs.sentences(advice.fixes(), Disclosure.BY_RULE).forEach(fix -> html.element("p", "fix", fix));
            html.element("p", "source", member.source()).markup("</li>\n");
        }
        html.markup("</ul>");
    }
}
