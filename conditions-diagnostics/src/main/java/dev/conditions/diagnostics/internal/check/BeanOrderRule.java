package dev.conditions.diagnostics.internal.check;

import dev.conditions.bean.ConditionalOnEventualBean;
import dev.conditions.diagnostics.internal.Graphs;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.remedy.DroppedBean;
import dev.conditions.diagnostics.internal.remedy.EventualBeanAdvice;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.settings.Supposition;
import dev.conditions.diagnostics.internal.wiring.AutoConfigured;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Dependency;
import dev.conditions.diagnostics.internal.wiring.Wiring;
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
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportResource;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;

/** One of Boot's bean conditions, in application code, that would answer otherwise if it were asked last. */
final class BeanOrderRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        for (Candidate fallback : wiring.configurable()) {
            wiring.recorded(fallback, BeanReason.class)
                    .flatMap(reason -> DroppedBean.behind(fallback, reason, wiring).stream())
                    .filter(any -> isUpToOrder(wiring, fallback) && wiring.matchesIfAskedLast(fallback, Set.of()))
                    .findFirst()
                    .ifPresent(each -> findings.add(Diagnostic.finding(
                                    "bean-order", fallback.source(), "It was skipped for a bean that is not there")
                            .because(each.words(wiring))
                            .fix(each.advice())
                            .relatedTo(each.dropped().source())));
        }
        for (Candidate candidate : wiring.decided(Owner.APPLICATION)) {
            List<Candidate> late = wiring.recorded(candidate).stream()
                    .flatMap(BeanOrderRule::bootsOwn)
                    .flatMap(reason -> lateBeans(wiring, candidate, reason))
                    .toList();
            if (late.isEmpty()
                    || AutoConfigured.around(candidate, wiring).isPresent()
                    || !isUpToOrder(wiring, candidate)) {
                continue;
            }
            Set<String> hidden =
                    ownBeans(wiring, candidate).map(Candidate::name).collect(Collectors.toSet());
            if (wiring.matchesIfAskedLast(candidate, hidden) != candidate.registered()) {
                Candidate first = late.get(0);
                String order = " only because of the order in which beans were defined: " + Texts.quote(first.name())
                        + " came after it";
                findings.add(Diagnostic.onVerdict("bean-order", candidate, order)
                        .fix(fix(wiring, candidate))
                        .relatedTo(first.source()));
            }
        }
    }

    /** The leaves of Boot's annotations on the element and in its {@code @When}s, but not those of a nested condition. */
    private static Stream<BeanReason> bootsOwn(Reason reason) {
        Stream<Reason> leaves = !(reason instanceof Junction junction)
                ? Stream.of(reason)
                : junction.annotation() != null
                        ? junction.leaves()
                        : junction.kind() == Junction.Kind.ALL
                                ? junction.members().stream()
                                        .flatMap(BeanOrderRule::bootsOwn)
                                        .map(Reason.class::cast)
                                : Stream.empty();
        return leaves.filter(BeanReason.class::isInstance)
                .map(BeanReason.class::cast)
                .filter(leaf -> leaf.annotation() != ConditionalOnEventualBean.class);
    }

    private static Stream<Candidate> lateBeans(Wiring wiring, Candidate candidate, BeanReason reason) {
        Stream<Candidate> late;
        if (candidate.element() != null && !candidate.element().getAnnotations().isPresent(reason.annotation())) {
            // A member's reason holds what it saw when it was asked.
            late = wiring.beans().find(reason.query()).stream()
                    .filter(bean -> !reason.found().contains(bean.name()) && isRival(wiring, candidate, bean));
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
        List<Candidate> needed = new ArrayList<>();
        Optional.ofNullable(bean.element() instanceof MethodMetadata ? wiring.enclosing(bean) : null)
                .ifPresent(needed::add);
        for (Dependency dependency : wiring.dependencies(bean)) {
            String type = dependency.beanClassName();
            needed.addAll(
                    type != null
                            ? wiring.beans().ofType(type)
                            : wiring.beans().named(String.valueOf(dependency.beanName())));
        }
        return needed;
    }

    /** What a class brings from XML or a selector may be the very bean whose absence it asked for. */
    private static boolean isUpToOrder(Wiring wiring, Candidate candidate) {
        if (candidate.registered()) {
            return !(candidate.element() instanceof AnnotationMetadata type
                    && (type.isAnnotated(ImportResource.class.getName())
                            || type.getAnnotations().stream(Import.class)
                                    .anyMatch(found ->
                                            !found.getMetaTypes().contains(EnableConfigurationProperties.class))));
        }
        return wiring.suppose(candidate, Supposition.NOTHING).stream()
                .allMatch(reason -> Consequences.certainlyHolds(reason)
                        || bootsOwn(reason).findAny().isPresent());
    }

    private static String fix(Wiring wiring, Candidate candidate) {
        return wiring.recorded(candidate).stream()
                .flatMap(BeanOrderRule::bootsOwn)
                .filter(reason -> lateBeans(wiring, candidate, reason).findAny().isPresent())
                .findFirst()
                .flatMap(reason -> EventualBeanAdvice.inPlaceOf(reason.annotation(), candidate))
                .orElse("Move it into an auto-configuration, which is read after the application's own classes.");
    }
}
