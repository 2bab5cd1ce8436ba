package dev.conditions.autoconfigure.internal.report;

import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.explain.Explanation;
import dev.conditions.autoconfigure.internal.explain.Explanations;
import dev.conditions.internal.catalog.Candidate;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;

/** Renders the report as one HTML page that loads nothing else. */
final class Page {

    private final Explanations explanations;

    private final StringBuilder html = new StringBuilder();

    private Page(Explanations explanations) {
        this.explanations = explanations;
    }

    /** {@code failure} says why start-up failed, if it did. */
    static String render(Explanations explanations, @Nullable String failure) throws IOException {
        var page = new Page(explanations);
        if (failure != null) {
            page.html.append("<section class=\"failure\"><h2>Start-up failed</h2>");
            page.element("pre", failure);
            page.html.append("</section>\n");
        }
        page.findings();
        Map<Boolean, List<Group>> groups =
                Group.of(explanations.catalog()).stream().collect(Collectors.partitioningBy(Group::isFramework));
        page.html.append("<section><h2>The application's beans</h2>\n");
        page.groups(groups.getOrDefault(false, List.of()));
        page.html.append("</section>\n<details id=\"framework\"><summary>Boot's own auto-configurations</summary>\n");
        page.groups(groups.getOrDefault(true, List.of()));
        page.html.append("</details>\n");
        return template().getContentAsString(StandardCharsets.UTF_8).replace("<!-- content -->", page.html);
    }

    static ClassPathResource template() {
        return new ClassPathResource("page.html", Page.class);
    }

    private void findings() {
        html.append("<section><h2>Findings</h2>\n");
        if (explanations.findings().isEmpty()) {
            element("p", "None.");
        }
        for (Finding finding : explanations.findings()) {
            html.append("<article class=\"finding\">");
            element("h3", finding.element());
            element("p", finding.cause());
            element("p", "fix", finding.fix());
            html.append("</article>\n");
        }
        html.append("</section>\n");
    }

    private void groups(List<Group> groups) {
        if (groups.isEmpty()) {
            element("p", "None has a condition.");
        }
        for (Group group : groups) {
            html.append("<article class=\"group\">");
            element("h3", Candidate.shortName(group.type()));
            element("p", "source", group.type());
            html.append("<div class=\"sides\">");
            side(group, true, "No bean");
            side(group, false, "Nothing was skipped");
            html.append("</div></article>\n");
        }
    }

    private void side(Group group, boolean registered, String ifEmpty) {
        List<Candidate> members = group.members().stream()
                .filter(member -> member.registered() == registered)
                .toList();
        html.append("<ul>");
        if (members.isEmpty()) {
            element("li", "empty", ifEmpty);
        }
        for (Candidate member : members) {
            Explanation explanation = explanations.of(member);
            html.append(registered ? "<li class=\"registered\">" : "<li class=\"skipped\">");
            element("span", "fate", registered ? "Registered" : "Skipped");
            element("h4", member.label());
            element("p", explanation.reason());
            explanation.nearMisses().forEach(miss -> element("p", "hint", "Did you mean it here? " + miss));
            if (explanation.fix() != null) {
                element("p", "fix", explanation.fix());
            }
            element("p", "source", member.source());
            html.append("</li>\n");
        }
        html.append("</ul>");
    }

    private void element(String tag, String text) {
        element(tag, null, text);
    }

    /** The one way for text to get into the page. None goes into an attribute. */
    private void element(String tag, @Nullable String style, String text) {
        html.append('<').append(tag).append(style != null ? " class=\"" + style + "\">" : ">");
        html.append(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"));
        html.append("</").append(tag).append('>');
    }
}
