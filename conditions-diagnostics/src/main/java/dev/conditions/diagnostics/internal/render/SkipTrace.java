package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.fix.FixPlanner;
import dev.conditions.diagnostics.internal.fix.UnreachedBeanFixes;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Says why a candidate was skipped, and follows each bean that it lacks to the root. */
final class SkipTrace {

    private static final int LONGEST = 100;

    private final Wiring wiring;
    private final FixPlanner planner;
    private final Set<Candidate> saidAlready = new HashSet<>();
    private final Set<Candidate> followed = new LinkedHashSet<>();

    SkipTrace(Wiring wiring) {
        this.wiring = wiring;
        this.planner = FixPlanner.in(wiring);
    }

    /** Without the lines on the candidate itself, and on the classes that enclose it. */
    List<Line> behind(Candidate candidate) {
        saidAlready.addAll(wiring.lineage(candidate));
        return of(candidate);
    }

    /** The outermost class that was skipped comes first, since Spring got no further. */
    List<Line> of(Candidate candidate) {
        if (candidate.registered()) {
            List<Phrase> reasons = Verdicts.of(candidate, wiring);
            return List.of(Line.of(
                    candidate.label(),
                    reasons.isEmpty() ? " has no condition" : " matched: ",
                    Phrase.join("; and ", reasons)));
        }
        List<Candidate> lineage = new ArrayList<>(wiring.lineage(candidate));
        Collections.reverse(lineage);
        List<Line> lines = new ArrayList<>();
        boolean reached = true;
        Set<String> keysSaid = new HashSet<>();
        for (Candidate holder : lineage) {
            if (holder.registered()) {
                continue;
            }
            if (followed.size() < LONGEST && followed.add(holder)) {
                List<Line> own = of(holder, candidate, reached, keysSaid);
                lines.addAll(
                        reached || lines.isEmpty() || saidAlready.contains(holder)
                                ? own
                                : own.stream().map(Line::indented).toList());
            }
            reached = false;
        }
        return lines;
    }

    private List<Line> of(Candidate holder, Candidate wanted, boolean reached, Set<String> keysSaid) {
        String subject = holder.label()
                + (holder.equals(wanted) || !reached ? "" : ", which brings " + Texts.shortName(wanted.name()) + ",");
        // Inside a skipped class, the beans that its other parts would define are lacking as a matter of course.
        List<Reason> refusals = new ArrayList<>(wiring.status(holder).refusals());
        if (!reached) {
            refusals.removeIf(reason -> lackingBeans(reason).findAny().isPresent());
            refusals.removeIf(
                    reason -> !holder.isOwn() && !reason.keys().isEmpty() && keysSaid.containsAll(reason.keys()));
        }
        refusals.forEach(reason -> keysSaid.addAll(reason.keys()));
        List<Line> lines = new ArrayList<>();
        Verdicts.stateOf(holder, wiring).ifPresent(words -> lines.add(Line.of(subject, " ", words)));
        if (!refusals.isEmpty()) {
            lines.add(Line.needing(subject, refusals));
        }
        if (saidAlready.contains(holder)) {
            lines.clear();
        }
        List<Reason> inTheWay = planner.inTheWay(holder);
        if (!inTheWay.isEmpty()) {
            // The facts would be those after a change that nobody has made.
            Phrase needed = new RefusalText(inTheWay, wiring).needed();
            lines.add(Line.of(holder.label(), " also", needed, ", which conflicts with that"));
        }
        Stream.concat(
                        Stream.of(new UnreachedBeanFixes(wiring).of(holder)),
                        refusals.stream().map(reason -> planner.to(true, reason, holder)))
                .flatMap(Optional::stream)
                .forEach(fix -> fix.notes().forEach(note -> lines.add(note.indented())));
        refusals.stream()
                .flatMap(SkipTrace::lackingBeans)
                .filter(bean -> !bean.holds())
                .flatMap(bean -> planner.providerFor(bean, holder).stream())
                .forEach(provider -> of(provider).forEach(line -> lines.add(line.indented())));
        return lines;
    }

    private static Stream<BeanReason> lackingBeans(Reason reason) {
        return Reason.leavesOf(RefusalText.deciding(reason).toList(), BeanReason.class)
                .filter(bean -> bean.found().isEmpty());
    }
}
