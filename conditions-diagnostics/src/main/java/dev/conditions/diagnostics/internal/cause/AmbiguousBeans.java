package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.fix.BeanConditionFixes;
import dev.conditions.diagnostics.internal.fix.EventualBeanAdvice;
import dev.conditions.diagnostics.internal.fix.FixPlanner;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.AutoConfigured;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.Sentences;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.core.ResolvableType;
import org.springframework.core.type.MethodMetadata;

/** Several beans where one is wanted. */
public final class AmbiguousBeans {

    private AmbiguousBeans() {}

    public static Diagnostic of(String type, Collection<String> names, Wiring wiring) {
        List<Candidate> rivals = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (String name : names) {
            List<Candidate> beans = wiring.beans().named(BeanFactoryUtils.transformedBeanName(name));
            rivals.addAll(beans);
            lines.addAll(
                    beans.isEmpty()
                            ? List.of(Line.of(name, " is in a parent context"))
                            : whyThere(beans.get(0), wiring).toList());
        }
        List<Fix> fixes = new ArrayList<>();
        rivals.stream()
                .filter(bean -> isOwnFallback(bean, wiring) && !wiring.matchesIfAskedLast(bean, Set.of(bean.name())))
                .flatMap(bean -> decideLast(bean).stream())
                .limit(1)
                .forEach(fixes::add);
        if (fixes.isEmpty() && rivals.stream().anyMatch(bean -> bean.isOwn() && wiring.isConditional(bean))) {
            fixes.add(Fix.of("Change the configuration, or their conditions, so that only one of them matches."));
        }
        fixes.add(Fix.of(
                "To keep them all, ",
                BeanConditionFixes.onePrimary(rivals),
                "; or, in your own code, choose one with @Qualifier."));
        return Diagnostic.note(names.size(), " beans of type ", type, " fit")
                .because(lines)
                .fix(fixes)
                .relatedTo(Candidate.sourcesOf(rivals));
    }

    /** Of the many conditions on one of Boot's beans, only those that a setting has decided are of interest. */
    private static Stream<Line> whyThere(Candidate bean, Wiring wiring) {
        Candidate boots = AutoConfigured.around(bean, wiring)
                .filter(any -> bean.owner() == Owner.SPRING)
                .orElse(null);
        Stream<Line> lines = Stream.of(Line.about(bean));
        if (boots != null) {
            String because =
                    NotEnabled.annotationFor(boots).map(", because of "::concat).orElse("");
            lines = Stream.concat(
                    Stream.of(Line.of(Texts.quote(bean.name()), " comes from ", boots.label(), because)),
                    FixPlanner.metBySettings(bean, wiring)
                            .map(met ->
                                    Line.of("It matched: ", Sentences.of(met)).indented()));
        }
        return Stream.concat(lines, otherTypeArguments(bean, wiring).map(Line::indented).stream());
    }

    static Optional<Fix> decideLast(Candidate fallback) {
        return EventualBeanAdvice.inPlaceOf(ConditionalOnMissingBean.class, fallback)
                .map(words -> Fix.of(words).on(fallback.source()));
    }

    static boolean isOwnFallback(Candidate bean, Wiring wiring) {
        return bean.isOwn()
                && bean.has(ConditionalOnMissingBean.class)
                && AutoConfigured.around(bean, wiring).isEmpty();
    }

    /** A fallback that names no bean stands for its return type, with the type arguments. */
    private static Optional<Line> otherTypeArguments(Candidate bean, Wiring wiring) {
        ResolvableType type = wiring.genericType(bean);
        boolean implied = bean.element() instanceof MethodMetadata
                && bean.has(ConditionalOnMissingBean.class)
                && Stream.of("value", "type", "name", "annotation")
                        .allMatch(name -> bean.strings(ConditionalOnMissingBean.class, name)
                                .isEmpty());
        return implied && type.hasResolvableGenerics()
                ? Optional.of(Line.of(
                        "It backs off only for another ", Need.shown(type), ", and not for other type arguments"))
                : Optional.empty();
    }
}
