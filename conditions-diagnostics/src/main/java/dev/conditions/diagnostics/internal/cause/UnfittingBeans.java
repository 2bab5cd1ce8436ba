package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Need;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.support.AbstractBeanDefinition;

/** The beans of the wanted class that have another qualifier or other type arguments, or are not injected by type. */
final class UnfittingBeans implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Causes causes) {
        Wiring wiring = causes.wiring();
        if (need.typeName() == null) {
            String name = String.valueOf(need.name());
            List<Candidate> ofType = need.type().toClass() != Object.class
                            && need.among(wiring.candidates()).isEmpty()
                    ? wiring.beans().ofType(need.type().toClass().getName())
                    : List.of();
            if (!ofType.isEmpty()) {
                return ofType.stream()
                        .map(bean -> Cause.of(
                                Cause.Likelihood.SKIPPED,
                                Line.of(Texts.quote(bean.name()), " has the type, and another name"),
                                "Ask for ",
                                Texts.quote(bean.name()),
                                "."));
            }
            return wiring.beans().all().stream()
                    .filter(bean -> Spelling.distance(Spelling.squash(bean.name()), Spelling.squash(name))
                            <= (name.length() > 5 ? 2 : 1))
                    .limit(1)
                    .map(bean -> Cause.of(
                            Cause.Likelihood.SKIPPED,
                            Line.of(Texts.quote(bean.name()), " has almost that name"),
                            "Ask for ",
                            Texts.quote(bean.name()),
                            "."));
        }
        return need.among(wiring.beans()).stream()
                .filter(bean -> !OtherClassLoader.isOfOtherLoader(bean, need, wiring))
                .flatMap(bean -> Stream.ofNullable(of(bean, need, wiring)));
    }

    private static @Nullable Cause of(Candidate bean, Need need, Wiring wiring) {
        String name = Texts.quote(bean.name());
        if (!need.hasTypeArgumentsOf(bean, wiring)) {
            return Cause.of(
                    Cause.Likelihood.UNFITTING,
                    Line.of(
                            name,
                            " is a ",
                            Need.shown(wiring.genericType(bean).as(need.type().toClass()))),
                    "Define a bean of type ",
                    need.shownType(),
                    ", or inject the type that ",
                    name,
                    " has.");
        }
        if (!need.isQualifiedBy(bean)) {
            return Cause.of(
                    Cause.Likelihood.UNFITTING,
                    Line.of(name, " has the type, but is not the one", need.shownQualifier()),
                    "To inject ",
                    name,
                    ", use @Qualifier(\"",
                    Texts.escape(bean.name()),
                    "\") in place of the present qualifier.");
        }
        if (bean.definition() instanceof AbstractBeanDefinition definition && !definition.isAutowireCandidate()) {
            return Cause.of(
                    Cause.Likelihood.UNFITTING,
                    Line.of(name, " has autowireCandidate = false"),
                    "Remove autowireCandidate = false from ",
                    bean.label(),
                    ".");
        }
        if (bean.definition() instanceof AbstractBeanDefinition definition && !definition.isDefaultCandidate()) {
            return Cause.of(
                    Cause.Likelihood.UNFITTING,
                    Line.of(name, " has defaultCandidate = false, and so is injected only by a qualifier"),
                    "Add @Qualifier(\"",
                    Texts.escape(bean.name()),
                    "\") to the injection point.");
        }
        return null;
    }
}
