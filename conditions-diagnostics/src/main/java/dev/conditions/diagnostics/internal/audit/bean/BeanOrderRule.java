package dev.conditions.diagnostics.internal.audit.bean;

import dev.conditions.bean.ConditionalOnEventualBean;
import dev.conditions.diagnostics.internal.Graphs;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Consequences;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.fix.DroppedBean;
import dev.conditions.diagnostics.internal.fix.EventualBeanAdvice;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.AutoConfigured;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Dependency;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.AutoConfigureAfter;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.ImportResource;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.stereotype.Component;

/** One of Boot's bean conditions, in application code, that would answer otherwise if it were asked last. */
public final class BeanOrderRule implements Check {

    private static final String ID = "bean-order";

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        for (Candidate fallback : wiring.refusedForBeans()) {
            // Reading the reasons costs much, so the annotations are looked at first.
            boolean scanned = fallback.has(Component.class) && fallback.has(ConditionalOnMissingBean.class);
            (scanned ? wiring.recorded(fallback, BeanReason.class) : Stream.<BeanReason>empty())
                    .flatMap(reason -> DroppedBean.behind(fallback, reason, wiring).stream())
                    .filter(any -> lostByOrder(wiring, fallback))
                    .findFirst()
                    .ifPresent(each -> findings.add(Diagnostic.onVerdict(ID, fallback, " for a bean that is not there")
                            .because(each.words(wiring))
                            .fix(each.advice())
                            .relatedTo(each.dropped().source())));
            if (!fallback.registered()) {
                checkAfterName(wiring, fallback, findings);
            }
        }

        for (Candidate candidate : wiring.decided(Owner.APPLICATION)) {
            List<Candidate> late = wiring.recorded(candidate).stream()
                    .flatMap(BeanOrderRule::bootBeanReasons)
                    .flatMap(reason -> lateBeans(wiring, candidate, reason))
                    .toList();
            if (late.isEmpty()
                    || AutoConfigured.around(candidate, wiring).isPresent()
                    || !dependsOnOrderAlone(wiring, candidate)) {
                continue;
            }
            Set<String> hidden =
                    ownBeans(wiring, candidate).map(Candidate::name).collect(Collectors.toSet());
            if (wiring.matchesIfAskedLast(candidate, hidden) != candidate.registered()) {
                Candidate first = late.get(0);
                String order = " only because of the order in which beans were defined: " + Texts.quote(first.name())
                        + " came after it";
                findings.add(Diagnostic.onVerdict(ID, candidate, order)
                        .fix(fix(wiring, candidate))
                        .relatedTo(first.source()));
            }
        }
    }

    /** Boot ignores an afterName whose class is absent, as after that class has moved. */
    private static void checkAfterName(Wiring wiring, Candidate skipped, List<Diagnostic> findings) {

        AnnotationMetadata owner = wiring.classPath().type(skipped.className().replaceFirst("\\$.*", ""));
        List<String> after =
                owner != null ? AnnotatedElements.strings(owner, AutoConfigureAfter.class, "name") : List.of();
        for (String absent : after) {
            if (wiring.classPath().isPresent(absent)) {
                continue;
            }
            Optional<String> moved = wiring.beans().all().stream()
                    .map(Candidate::source)
                    .filter(source ->
                            Texts.shortName(source).equals(Texts.shortName(absent)) && !after.contains(source))
                    .findFirst();
            if (moved.isPresent()
                    && wiring.recorded(skipped, BeanReason.class).anyMatch(BeanReason::cameTooLate)
                    && lostByOrder(wiring, skipped)) {
                String words = " only because it was asked too early: its afterName is " + absent;
                findings.add(Diagnostic.onVerdict(ID, skipped, words, ", a class that has moved")
                        .fix("Use a version of its library whose afterName is ", moved.get(), "."));
                return;
            }
        }
    }

    /** Boot's bean conditions on the element or in a {@code @When}. Those in a nested condition are left out. */
    private static Stream<BeanReason> bootBeanReasons(Reason reason) {
        if (reason instanceof Junction junction && junction.annotation() == null) {
            return junction.kind() == Junction.Kind.ALL
                    ? junction.members().stream().flatMap(BeanOrderRule::bootBeanReasons)
                    : Stream.empty();
        }
        return Reason.leavesOf(List.of(reason), BeanReason.class)
                .filter(leaf -> leaf.annotation() != ConditionalOnEventualBean.class);
    }

    private static Stream<Candidate> lateBeans(Wiring wiring, Candidate candidate, BeanReason reason) {
        Stream<Candidate> late;
        if (candidate.element() != null && !candidate.element().getAnnotations().isPresent(reason.annotation())) {
            // Whether a member must hold or fail depends on its composite, so any rival may matter.
            late = wiring.beans().find(reason.query()).stream().filter(bean -> isRival(wiring, candidate, bean));
        } else if (!candidate.registered()) {
            late = reason.cameTooLate()
                    ? reason.found().stream().flatMap(name -> wiring.beans().named(name).stream())
                    : Stream.empty();
        } else {
            List<Candidate> fitting = wiring.beans().find(reason.query()).stream()
                    .filter(bean -> !bean.isWithin(candidate.source()))
                    .toList();
            int allowed = switch (reason.demand()) {
                case SOME -> fitting.size();
                case NONE -> 0;
                case SINGLE -> 1;
            };
            late = fitting.stream().skip(allowed).filter(rival -> isRival(wiring, candidate, rival));
        }
        return late.filter(bean -> !wiring.startup().mocks().contains(bean.name()));
    }

    private static boolean isRival(Wiring wiring, Candidate candidate, Candidate other) {
        return ownBeans(wiring, candidate).noneMatch(own -> own.equals(other) || needs(wiring, other, own));
    }

    /** A class's beans are also those that it inherits or imports. */
    private static Stream<Candidate> ownBeans(Wiring wiring, Candidate candidate) {
        if (candidate.element() instanceof MethodMetadata) {
            return candidate.registered() ? Stream.of(candidate) : Stream.empty();
        }
        return wiring.beans().all().stream()
                .filter(bean -> wiring.lineage(bean).contains(candidate) || bean.isWithin(candidate.source()));
    }

    /** A bean that needs the other, as a decorator or a collector does, could not have taken its place. */
    private static boolean needs(Wiring wiring, Candidate user, Candidate used) {
        // Whoever has the class of a @Bean method may call that method.
        Candidate declaring = used.element() instanceof MethodMetadata ? wiring.enclosing(used) : null;
        Set<Candidate> reached = Graphs.reachable(user, bean -> neededBy(wiring, bean));
        return reached.contains(used) || reached.contains(declaring);
    }

    private static List<Candidate> neededBy(Wiring wiring, Candidate bean) {
        Candidate declaring = bean.element() instanceof MethodMetadata ? wiring.enclosing(bean) : null;
        List<Candidate> needed = new ArrayList<>(declaring != null ? List.of(declaring) : List.of());
        for (Dependency dependency : wiring.dependencies(bean)) {
            String type = dependency.beanClassName();
            needed.addAll(
                    type != null
                            ? wiring.beans().ofType(type)
                            : wiring.beans().named(String.valueOf(dependency.beanName())));
        }
        return needed;
    }

    private static boolean lostByOrder(Wiring wiring, Candidate skipped) {
        return dependsOnOrderAlone(wiring, skipped) && wiring.matchesIfAskedLast(skipped, Set.of());
    }

    /** Whether only the order decides. It does not for a class that imports beans, which may include the one it asked about. */
    private static boolean dependsOnOrderAlone(Wiring wiring, Candidate candidate) {
        if (candidate.registered()) {
            return !(candidate.element() instanceof AnnotationMetadata type
                    && (type.isAnnotated(ImportResource.class.getName())
                            || AnnotatedElements.importsOf(type).findAny().isPresent()));
        }
        return wiring.reasonsWith(candidate, PropertyOverride.NOTHING).stream()
                .allMatch(reason -> Consequences.certainlyHolds(reason)
                        || bootBeanReasons(reason).findAny().isPresent());
    }

    private static String fix(Wiring wiring, Candidate candidate) {
        return wiring.recorded(candidate).stream()
                .flatMap(BeanOrderRule::bootBeanReasons)
                .filter(reason -> lateBeans(wiring, candidate, reason).findAny().isPresent())
                .findFirst()
                .flatMap(reason -> EventualBeanAdvice.inPlaceOf(reason.annotation(), candidate))
                .orElse("Move it into an auto-configuration, which is read after the application's own classes.");
    }
}
