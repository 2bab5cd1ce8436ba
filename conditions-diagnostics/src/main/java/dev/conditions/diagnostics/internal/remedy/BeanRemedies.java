package dev.conditions.diagnostics.internal.remedy;

import dev.conditions.diagnostics.internal.model.AutoConfigured;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.springframework.boot.autoconfigure.AutoConfigureAfter;
import org.springframework.core.type.AnnotationMetadata;

/** What would change a verdict on beans: another bean, one bean less, a primary one, or another order. */
final class BeanRemedies {

    private final Wiring wiring;
    private final Remedies remedies;

    BeanRemedies(Wiring wiring, Remedies remedies) {
        this.wiring = wiring;
        this.remedies = remedies;
    }

    Optional<Remedy> to(boolean wanted, BeanReason reason, Candidate holder) {
        List<Candidate> found = reason.found().stream()
                .flatMap(name -> wiring.beans().named(name).stream())
                .toList();
        String names =
                String.join(" and ", reason.found().stream().map(Texts::escape).toList());
        if (wanted == (reason.demand() == BeanReason.Demand.NONE)) {
            if (found.isEmpty()
                    && holder.owner() == Owner.APPLICATION
                    && holder.element() instanceof AnnotationMetadata
                    && wiring.types(holder).declared().contains(reason.query().subject())) {
                return Optional.of(Remedy.of(
                                Fix.Effort.CORRECTION,
                                List.of(reason.query().subject()),
                                "use @ConditionalOnEventualBean(value = ",
                                Texts.shortName(reason.query().subject()),
                                ".class, exist = false) on ",
                                holder.label())
                        .noting(List.of(Line.of(
                                "A scanned component is defined before this condition is asked, so it found itself"))));
            }
            boolean removable = !found.isEmpty() && found.stream().allMatch(bean -> bean.owner() == Owner.APPLICATION);
            return removable
                    ? Optional.of(
                            Remedy.of(Fix.Effort.CODE, List.of(reason.query().subject()), "remove your bean ", names))
                    : Optional.empty();
        }
        if (reason.cameTooLate()) {
            return found.stream().findFirst().map(late -> reorder(reason, holder, late));
        }
        if (reason.found().size() > 1) {
            return Optional.of(Remedy.of(
                    Fix.Effort.CORRECTION, List.of(reason.query().subject()), "mark one of ", names, " @Primary"));
        }
        if (wiring.candidates().find(reason.query()).stream().allMatch(other -> other.isWithin(holder.source()))) {
            return Optional.of(Starters.of(reason.query().subject(), wiring)
                    .map(row ->
                            Remedy.of(Fix.Effort.LIBRARY, List.of(reason.query().subject()), row.fix()))
                    .orElseGet(() -> Remedy.of(
                            holder.owner() == Owner.APPLICATION ? Fix.Effort.CODE : Fix.Effort.UNKNOWN,
                            List.of(reason.query().subject()),
                            "define a bean ",
                            reason.query().shown())));
        }
        // The provider's own notes are said below its own line.
        return remedies.providerFor(reason, holder)
                .flatMap(remedies::of)
                .map(remedy -> new Remedy(remedy.steps(), List.of(), remedy.doubts(), remedy.involved()));
    }

    private Remedy reorder(BeanReason reason, Candidate holder, Candidate late) {
        if (wiring.startup().mocks().contains(late.name())) {
            return Remedy.of(
                            Fix.Effort.CORRECTION,
                            List.of(reason.query().subject()),
                            "mock ",
                            holder.label(),
                            " itself, or import a configuration class that defines the mock before it")
                    .noting(List.of(Line.of(
                            "A @MockitoBean or @TestBean is added only after all conditions have been decided")));
        }
        Optional<Candidate> own = AutoConfigured.around(holder, wiring);
        if (own.isEmpty()) {
            return Remedy.of(
                    Fix.Effort.CORRECTION,
                    List.of(reason.query().subject()),
                    "use @ConditionalOnEventualBean on ",
                    holder.label(),
                    ", which is decided last");
        }
        Optional<Candidate> other = AutoConfigured.around(late, wiring);
        if (other.isEmpty()) {
            return Remedy.of(
                    Fix.Effort.CODE,
                    List.of(reason.query().subject()),
                    "define ",
                    Texts.escape(late.name()),
                    " by a @Bean method with no eventual condition");
        }
        List<Line> stale =
                AnnotatedElements.strings(Objects.requireNonNull(own.get().element()), AutoConfigureAfter.class, "name")
                        .stream()
                        .filter(name -> !wiring.classPath().isPresent(name)
                                && Texts.shortName(name)
                                        .equals(Texts.shortName(other.get().source())))
                        .map(name -> Line.of("Its afterName is ", Texts.escape(name), ", a class that has moved"))
                        .toList();
        return Remedy.of(
                        Fix.Effort.CORRECTION,
                        List.of(reason.query().subject()),
                        own.get().owner() == Owner.APPLICATION ? "give " : "use a version of its library that gives ",
                        own.get().label(),
                        " the afterName ",
                        other.get().source())
                .noting(stale);
    }
}
