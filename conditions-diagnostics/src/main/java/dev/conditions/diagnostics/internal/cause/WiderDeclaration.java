package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.fix.FixPlan;
import dev.conditions.diagnostics.internal.fix.FixPlanner;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.type.MethodMetadata;

/** A {@code @Bean} method that creates the wanted class, or may, and declares only one of its supertypes. */
public final class WiderDeclaration implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        String wanted = need.typeName();
        if (wanted == null) {
            return Stream.empty();
        }
        Set<String> supertypes = wiring.classPath().hierarchy(wanted);
        return wiring.candidates().all().stream().flatMap(candidate -> {
            if (!(candidate.element() instanceof MethodMetadata method)
                    || wiring.types(candidate).declared().contains(wanted)) {
                return Stream.empty();
            }
            String declared = method.getReturnTypeName();
            if (candidate.registered()) {
                return ofRegistered(candidate, method, supertypes.contains(declared), need, wiring);
            }
            return candidate.isOwn() && creates(method, wanted, wiring)
                    ? Stream.of(ofSkipped(candidate, Texts.shortName(declared), need, wiring))
                    : Stream.empty();
        });
    }

    private static Stream<Cause> ofRegistered(
            Candidate bean, MethodMetadata method, boolean wider, Need need, Wiring wiring) {
        if (!wider && !bean.isOwn()) {
            return Stream.empty();
        }
        String wanted = Objects.requireNonNull(need.typeName());
        boolean certain =
                creates(method, wanted, wiring) || wiring.types(bean).all().contains(wanted);
        if (!certain
                && (!wider
                        || !created(method, wiring).isEmpty()
                        || method.getReturnTypeName().startsWith("java."))) {
            return Stream.empty();
        }
        String declared = Texts.shortName(method.getReturnTypeName());
        String words = bean.label() + (certain ? " creates a " : " may return a ") + need.shownType();
        String declare = "Declare " + need.shownType() + " as the return type of " + bean.label() + ", or inject ";
        String fix = (bean.isOwn() && certain ? declare : "Inject ") + declared;
        Cause.Likelihood likelihood = certain ? Cause.Likelihood.UNFITTING : Cause.Likelihood.POSSIBLE;
        return Stream.of(Cause.of(likelihood, bean.source(), words + ", but declares only " + declared, fix));
    }

    private static Cause ofSkipped(Candidate skipped, String declared, Need need, Wiring wiring) {
        Line wider = Line.of("It creates a ", need.shownType(), ", but declares only ", declared);
        FixPlan declare = FixPlan.of(
                Fix.Effort.CODE, List.of(skipped.source()), "declare ", need.shownType(), " as its return type");
        FixPlan fix = FixPlanner.in(wiring)
                .of(skipped)
                .map(found -> found.and(declare))
                .orElse(null);
        Cause.Likelihood likelihood = fix == null
                ? Cause.Likelihood.POSSIBLE
                : fix.has(Fix.Effort.DETOUR) ? Cause.Likelihood.DETOUR : Cause.Likelihood.SKIPPED;
        return SkippedCandidates.of(skipped, fix, likelihood, wiring).because(wider);
    }

    public static boolean creates(MethodMetadata method, @Nullable String wanted, Wiring wiring) {
        return created(method, wiring).stream().anyMatch(types -> types.contains(wanted));
    }

    /** The types of each object that the method creates and could return. */
    private static List<Set<String>> created(MethodMetadata method, Wiring wiring) {
        return wiring.classPath().codeOf(method).created().stream()
                .map(wiring.classPath()::hierarchy)
                .filter(types -> types.contains(method.getReturnTypeName()))
                .toList();
    }
}
