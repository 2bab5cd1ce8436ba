package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.CandidateStatus;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.reason.Sentences;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Draws a candidate's reasons as a tree, in which the leaves that decided are marked.
 * @param anchors the number of the group that shows each candidate */
record ReasonTree(Wiring wiring, Html html, Map<Candidate, Integer> anchors) {

    void draw(Candidate candidate) {
        List<Candidate> lineage = new ArrayList<>(wiring.lineage(candidate));
        Collections.reverse(lineage);
        html.markup("<ul class=\"tree\">");
        for (Candidate holder : lineage) {
            CandidateStatus status = wiring.status(holder);
            List<Reason> shown = candidate.registered() ? status.reasons() : status.refusals();
            Optional<String> state = Verdicts.stateOf(holder, wiring);
            boolean outer = !holder.equals(candidate) && (!shown.isEmpty() || state.isPresent());
            if (outer && !holder.registered() && anchors.containsKey(holder)) {
                html.markup("<li class=\"no\"><a href=\"#group-" + anchors.get(holder) + "\">")
                        .text(holder.label())
                        .markup("</a> was skipped</li>");
                continue;
            }
            if (outer) {
                html.markup("<li>")
                        .text("On " + Texts.shortName(holder.source()) + ":")
                        .markup("<ul>");
            }
            state.ifPresent(words -> html.element("li", "no decides", "It " + words));
            shown.forEach(reason -> draw(reason, !candidate.registered()));
            html.markup(outer ? "</ul></li>" : "");
        }
        html.markup("</ul>");
    }

    private void draw(Reason reason, boolean decides) {
        String style = reason.holds() ? "yes" : "no";
        if (reason instanceof Junction junction) {
            List<Reason> deciding = junction.deciding();
            html.markup("<li class=\"" + style + "\">")
                    .text(
                            switch (junction.kind()) {
                                case ALL -> "All of:";
                                case ANY -> "One of:";
                                case NONE -> "None of:";
                            })
                    .markup("<ul>");
            // In an OR that holds, it matters which member did.
            boolean marks = decides || (junction.kind() == Junction.Kind.ANY && junction.holds());
            junction.members().forEach(member -> draw(member, marks && deciding.contains(member)));
            html.markup("</ul></li>");
            return;
        }
        html.markup("<li class=\"" + style + (decides ? " decides" : "") + "\">")
                .text(Sentences.of(reason).text());
        if (reason instanceof BeanReason bean) {
            wiring.candidates().find(bean.query()).stream()
                    .map(anchors::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .ifPresent(anchor -> html.markup(" <a href=\"#group-" + anchor + "\">candidates</a>"));
        }
        html.markup("</li>");
    }
}
