package dev.conditions.diagnostics.internal.fix;

import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.AutoConfigured;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.springframework.boot.autoconfigure.AutoConfigureAfter;
import org.springframework.core.type.AnnotationMetadata;

/** What would change a verdict on beans: another bean, one bean less, a primary one, or another order. */
public record BeanConditionFixes(Wiring wiring) {

    Optional<FixPlan> to(boolean wanted, BeanReason reason, Candidate holder) {
        List<Candidate> found = reason.found().stream()
                .flatMap(name -> wiring.beans().named(name).stream())
                .toList();
        String subject = reason.query().subject();
        if (wanted == (reason.demand() == BeanReason.Demand.NONE)) {
            if (found.isEmpty()
                    && holder.isOwn()
                    && holder.element() instanceof AnnotationMetadata
                    && wiring.types(holder).declared().contains(subject)) {
                return EventualBeanAdvice.inPlaceOf(reason.annotation(), holder)
                        .map(
                                words -> FixPlan.correcting(subject, words)
                                        .noting(
                                                "A scanned component is defined before this condition is asked, so it found itself"));
            }
            Optional<DroppedBean> dropped = DroppedBean.behind(holder, reason, wiring);
            if (dropped.isPresent()) {
                return dropped.map(
                        each -> FixPlan.correcting(subject, each.advice()).noting(each.words(wiring)));
            }
            boolean removable = !found.isEmpty() && found.stream().allMatch(Candidate::isOwn);
            return removable
                    ? Optional.of(FixPlan.of(Fix.Effort.REMOVAL, List.of(subject), "remove your bean ", names(found)))
                    : Optional.empty();
        }
        if (reason.cameTooLate()) {
            return found.stream().findFirst().map(late -> reorder(reason, holder, late));
        }
        if (reason.found().size() > 1) {
            return Optional.of(FixPlan.correcting(subject, onePrimary(found)));
        }
        if (wiring.candidates().find(reason.query()).stream().allMatch(other -> other.isWithin(holder.source()))) {
            Fix.Effort effort = holder.isOwn() ? Fix.Effort.CODE : Fix.Effort.UNKNOWN;
            FixPlan define = FixPlan.of(
                    effort, List.of(subject), "define a bean " + reason.query().shown());
            return Optional.of(Starters.of(subject, wiring)
                    .map(row -> FixPlan.of(Fix.Effort.LIBRARY, List.of(subject), row.fix()))
                    .orElse(define));
        }
        // The provider's own notes are said below its own line.
        return FixPlanner.in(wiring)
                .providerFor(reason, holder)
                .flatMap(FixPlanner.in(wiring)::of)
                .map(fix -> fix.withNotes(List.of()));
    }

    /** Nobody can annotate a library's bean. */
    public static String onePrimary(List<Candidate> beans) {
        List<Candidate> primary = beans.stream()
                .filter(bean -> bean.definition() != null && bean.definition().isPrimary())
                .toList();
        List<Candidate> own = beans.stream().filter(Candidate::isOwn).toList();
        if (primary.size() > 1) {
            return "leave @Primary on only one of " + names(primary);
        }
        return own.isEmpty()
                ? "define a @Primary bean of that type"
                : "mark " + (own.size() > 1 ? "one of " : "") + names(own) + " @Primary";
    }

    private static String names(List<Candidate> beans) {
        return beans.stream().map(Candidate::name).collect(Collectors.joining(" and "));
    }

    private FixPlan reorder(BeanReason reason, Candidate holder, Candidate late) {
        String subject = reason.query().subject();
        if (wiring.startup().mocks().contains(late.name())) {
            return FixPlan.correcting(
                            subject,
                            "mock " + holder.label()
                                    + " itself, or import a configuration class that defines the mock before it")
                    .noting("A @MockitoBean or @TestBean is added only after all conditions have been decided");
        }
        Candidate own = AutoConfigured.around(holder, wiring).orElse(null);
        Candidate other = AutoConfigured.around(late, wiring).orElse(null);
        if (own == null) {
            return FixPlan.correcting(
                    subject,
                    EventualBeanAdvice.inPlaceOf(reason.annotation(), holder)
                            .filter(any -> holder.isOwn())
                            .orElse("have " + late.label() + " defined before " + holder.label()));
        }
        if (other == null) {
            return FixPlan.of(
                    Fix.Effort.CODE,
                    List.of(subject),
                    "define " + late.name() + " by a @Bean method with no eventual condition");
        }
        if (own.equals(other)) {
            return FixPlan.correcting(
                    subject, "move ", holder.label(), " to an auto-configuration after ", own.label());
        }
        List<Line> stale = own.strings(AutoConfigureAfter.class, "name").stream()
                .filter(name -> Texts.shortName(name).equals(Texts.shortName(other.source())))
                .filter(name -> !wiring.classPath().isPresent(name))
                .map(name -> Line.of("Its afterName is ", name, ", a class that has moved"))
                .toList();
        String give = own.isOwn() ? "give " : "use a version of its library that gives ";
        return FixPlan.correcting(subject, give, own.label(), " the afterName ", other.source())
                .noting(stale);
    }
}
