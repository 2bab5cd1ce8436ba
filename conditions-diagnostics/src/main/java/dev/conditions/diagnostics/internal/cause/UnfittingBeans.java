package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The beans of the wanted class that have another qualifier or other type arguments, or are not injected by type. */
final class UnfittingBeans implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        if (need.typeName() != null) {
            return need.among(wiring.beans()).stream()
                    .filter(bean -> !OtherClassLoader.isOfOtherLoader(bean, need, wiring))
                    .flatMap(bean -> Stream.ofNullable(of(bean, need, wiring)));
        }
        String name = String.valueOf(need.name());
        Class<?> type = need.type().toClass();
        // A bean of another type would not do, whatever its name.
        Stream<Candidate> meant = type != Object.class
                ? wiring.beans().ofType(type.getName()).stream().filter(any -> !need.hasCandidate(wiring))
                : wiring.beans().all().stream()
                        .filter(bean -> isAlmost(bean.name(), name))
                        .limit(1);
        String words = type != Object.class ? " has the type, and another name" : " has almost that name";
        return meant.map(bean -> Cause.of(
                Cause.Likelihood.SKIPPED,
                bean.source(),
                Texts.quote(bean.name()) + words,
                "Ask for " + Texts.quote(bean.name())));
    }

    private static @Nullable Cause of(Candidate bean, Need need, Wiring wiring) {
        String name = Texts.quote(bean.name());
        String qualifier = "@Qualifier(\"" + bean.name() + "\")";
        if (!need.hasTypeArgumentsOf(bean, wiring)) {
            return of(
                    bean,
                    name + " is a "
                            + Need.shown(wiring.genericType(bean).as(need.type().toClass())),
                    "Define a bean of type " + need.shownType() + ", or inject the type that " + name + " has.");
        }
        if (bean.definition() != null && !bean.definition().isAutowireCandidate()) {
            String fix = bean.isOwn() && need.isQualifiedBy(bean)
                    ? "Remove autowireCandidate = false from " + bean.label()
                    : "Define a bean " + need.shown();
            return of(bean, name + " has autowireCandidate = false", fix);
        }
        if (!need.isQualifiedBy(bean)) {
            return of(
                    bean,
                    name + " has the type, but is not the one" + need.shownQualifier(),
                    "To inject " + name + ", use " + qualifier + " in place of the present qualifier.");
        }
        String words = name + " has defaultCandidate = false, and so is injected only by a qualifier";
        return bean.isDefaultCandidate() ? null : of(bean, words, "Add " + qualifier + " to the injection point.");
    }

    private static Cause of(Candidate bean, String words, String fix) {
        return Cause.of(Cause.Likelihood.UNFITTING, bean.source(), words, fix);
    }

    private static boolean isAlmost(String bean, String name) {
        return Spelling.distance(Spelling.squash(bean), Spelling.squash(name)) <= (name.length() > 5 ? 2 : 1);
    }
}
