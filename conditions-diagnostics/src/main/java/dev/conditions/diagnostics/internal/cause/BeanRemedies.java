package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.AutoConfigured;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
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
                                Remedy.Effort.CORRECTION,
                                reason,
                                "use @ConditionalOnEventualBean(value = ",
                                Texts.shortName(reason.query().subject()),
                                ".class, exist = false) on ",
                                holder.label())
                        .noting(List.of(Line.of(
                                "A scanned component is defined before this condition is asked, so it found itself"))));
            }
            boolean removable = !found.isEmpty() && found.stream().allMatch(bean -> bean.owner() == Owner.APPLICATION);
            return removable
                    ? Optional.of(Remedy.of(Remedy.Effort.CODE, reason, "remove your bean ", names))
                    : Optional.empty();
        }
        if (reason.cameTooLate()) {
            return found.stream().findFirst().map(late -> reorder(reason, holder, late));
        }
        if (reason.found().size() > 1) {
            return Optional.of(Remedy.of(Remedy.Effort.CORRECTION, reason, "mark one of ", names, " @Primary"));
        }
        List<Candidate> providers = wiring.candidates().find(reason.query()).stream()
                .filter(other -> !other.isWithin(holder.source()))
                .toList();
        if (providers.isEmpty()) {
            return Optional.of(NotProvided.of(reason.query().subject(), wiring)
                    .map(row -> Remedy.of(Remedy.Effort.LIBRARY, reason, row.fix()))
                    .orElseGet(() -> Remedy.of(
                            holder.owner() == Owner.APPLICATION ? Remedy.Effort.CODE : Remedy.Effort.UNKNOWN,
                            reason,
                            "define a bean ",
                            reason.query().shown())));
        }
        // The provider's own notes are said below its own line.
        return remedies.easiest(providers)
                .flatMap(remedies::of)
                .map(remedy -> new Remedy(remedy.steps(), List.of(), remedy.doubts(), remedy.involved()));
    }

    private Remedy reorder(BeanReason reason, Candidate holder, Candidate late) {
        if (wiring.startup().mocks().contains(late.name())) {
            return Remedy.of(
                            Remedy.Effort.CORRECTION,
                            reason,
                            "mock ",
                            holder.label(),
                            " itself, or import a configuration class that defines the mock before it")
                    .noting(List.of(Line.of(
                            "A @MockitoBean or @TestBean is added only after all conditions have been decided")));
        }
        Optional<Candidate> own = AutoConfigured.around(holder, wiring);
        if (own.isEmpty()) {
            return Remedy.of(
                    Remedy.Effort.CORRECTION,
                    reason,
                    "use @ConditionalOnEventualBean on ",
                    holder.label(),
                    ", which is decided last");
        }
        Optional<Candidate> other = AutoConfigured.around(late, wiring);
        if (other.isEmpty()) {
            return Remedy.of(
                    Remedy.Effort.CODE,
                    reason,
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
                        Remedy.Effort.CORRECTION,
                        reason,
                        own.get().owner() == Owner.APPLICATION ? "give " : "use a version of its library that gives ",
                        own.get().label(),
                        " the afterName ",
                        other.get().source())
                .noting(stale);
    }
}
