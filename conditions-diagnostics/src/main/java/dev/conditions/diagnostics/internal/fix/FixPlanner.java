package dev.conditions.diagnostics.internal.fix;

import dev.conditions.diagnostics.internal.keys.ProfileHints;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.reason.ClassReason;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.reason.ProfileReason;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.Reason;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out what would bring a skipped candidate, and checks that against all of its conditions. */
public final class FixPlanner {

    /** Far more than any real chain, and far less than the stack holds. */
    private static final int LONGEST_CHAIN = 100;

    private final Wiring wiring;
    private final Map<Candidate, Optional<FixPlan>> known = new HashMap<>();
    private final Map<Candidate, List<Reason>> inTheWay = new HashMap<>();
    private int depth;

    public static FixPlanner in(Wiring wiring) {
        return wiring.derived().get(FixPlanner.class, () -> new FixPlanner(wiring));
    }

    private FixPlanner(Wiring wiring) {
        this.wiring = wiring;
    }

    /** Empty if nothing would work. */
    public Optional<FixPlan> of(Candidate candidate) {
        if (candidate.registered()) {
            return Optional.of(FixPlan.NOTHING);
        }
        // While it is being worked out it has none, so candidates that only need each other get none.
        Optional<FixPlan> earlier = known.putIfAbsent(candidate, Optional.empty());
        if (earlier != null || depth == LONGEST_CHAIN) {
            return Objects.requireNonNullElse(earlier, Optional.empty());
        }
        depth++;
        try {
            Candidate enclosing = wiring.enclosing(candidate);
            Stream<Optional<FixPlan>> own =
                    wiring.status(candidate).reasons().stream().map(reason -> to(true, reason, candidate));
            Optional<FixPlan> fix = all(Stream.concat(
                            Stream.of(
                                    enclosing != null ? of(enclosing) : Optional.of(FixPlan.NOTHING),
                                    new UnreachedBeanFixes(wiring).of(candidate)),
                            own))
                    .map(found -> found.and(new FixPlan(List.of(), List.of(), Set.of(), Set.of(candidate))));
            if (fix.isPresent() && !holds(fix.get(), candidate)) {
                inTheWay.put(candidate, brokenBy(fix.get().change(), candidate));
                return Optional.empty();
            }
            known.put(candidate, fix);
            return fix;
        } finally {
            depth--;
        }
    }

    /** The conditions that a candidate meets today, and would not after the change that its others ask for. */
    public List<Reason> inTheWay(Candidate candidate) {
        of(candidate);
        return inTheWay.getOrDefault(candidate, List.of());
    }

    private List<Reason> brokenBy(PropertyOverride change, Candidate candidate) {
        List<Reason> today = wiring.reasonsWith(candidate, PropertyOverride.NOTHING);
        List<Reason> then = wiring.reasonsWith(candidate, change);
        return IntStream.range(0, today.size())
                .filter(i -> today.get(i).holds() && !then.get(i).holds())
                .mapToObj(then::get)
                .toList();
    }

    /** The application's skipped candidate that a setting has chosen; else the one that is the least effort to get. */
    public Optional<Candidate> easiest(List<Candidate> candidates) {
        Predicate<Candidate> chosen = each -> each.isOwn() && of(each).isPresent() && isChosen(each, wiring);
        return candidates.stream()
                .filter(each -> !each.registered())
                .min(Comparator.comparing((Candidate each) -> !chosen.test(each))
                        .thenComparingInt(each -> of(each).map(FixPlan::cost).orElse(Integer.MAX_VALUE)));
    }

    public static boolean isChosen(Candidate candidate, Wiring wiring) {
        return metBySettings(candidate, wiring).findAny().isPresent();
    }

    /** Its tests that hold for something that is set. */
    public static Stream<Reason> metBySettings(Candidate candidate, Wiring wiring) {
        return wiring.lineage(candidate).stream()
                .flatMap(holder -> wiring.status(holder).reasons().stream())
                .flatMap(FixPlanner::wantedIn)
                .filter(leaf -> leaf.holds()
                        && leaf.keys().stream()
                                .anyMatch(key -> !wiring.property(key).isAbsent()));
    }

    private static Stream<Reason> wantedIn(Reason reason) {
        return reason instanceof Junction junction
                ? junction.members().stream()
                        .filter(any -> junction.kind() != Junction.Kind.NONE)
                        .flatMap(FixPlanner::wantedIn)
                : Stream.of(reason);
    }

    /** The easiest of the candidates for a bean that another one asks for. */
    public Optional<Candidate> providerFor(BeanReason reason, Candidate holder) {
        return easiest(wiring.candidates().find(reason.query()).stream()
                .filter(other -> !other.isWithin(holder.source()))
                .toList());
    }

    /** What would make the reason hold or, unless {@code wanted}, fail. */
    public Optional<FixPlan> to(boolean wanted, Reason reason, Candidate holder) {
        if (reason instanceof OpaqueReason opaque) {
            return new HandWrittenConditions(wiring).fix(wanted, opaque);
        }
        if (reason instanceof Junction junction
                && (wanted || junction.holds())
                && (junction.holds() != wanted || junction.kind() == Junction.Kind.ALL)) {
            boolean members = wanted != (junction.kind() == Junction.Kind.NONE);
            // Of alternatives that cost the same, the one that the configuration has begun on leaves most as it is.
            List<Optional<FixPlan>> each = junction.members().stream()
                    .sorted(Comparator.comparing(member -> junction.kind() == Junction.Kind.ANY
                            && member.leaves().noneMatch(Reason::holds)))
                    .map(member -> to(members, member, holder))
                    .toList();
            return wanted == (junction.kind() == Junction.Kind.ANY)
                    ? each.stream().flatMap(Optional::stream).min(Comparator.comparingInt(FixPlan::cost))
                    : all(each.stream());
        }
        if (reason.holds() == wanted) {
            return Optional.of(FixPlan.NOTHING);
        }
        if (reason instanceof PropertyReason property) {
            return Optional.of(new PropertyConditionFixes(wiring).to(wanted, property, holder));
        }
        if (reason instanceof ProfileReason profile) {
            return profile(
                    wanted
                            ? profile.expressions()
                            : List.of("!((" + String.join(") | (", profile.expressions()) + "))"));
        }
        if (reason instanceof ClassReason type) {
            String words = (wanted == type.wanted() ? "add" : "remove") + " the library that has " + type.className();
            return Optional.of(FixPlan.of(Fix.Effort.LIBRARY, List.of(type.className()), words));
        }
        if (reason instanceof BeanReason bean) {
            return new BeanConditionFixes(wiring).to(wanted, bean, holder);
        }
        return wanted && reason instanceof Observation observation
                ? new PropertyConditionFixes(wiring).of(observation, holder)
                : Optional.empty();
    }

    private Optional<FixPlan> profile(List<String> expressions) {
        if (expressions.size() == 1 && expressions.get(0).matches("[\\w-]++(?: *+, *+[\\w-]++)++")) {
            String listed = expressions.get(0).replaceAll(" *, *", " | ");
            FixPlan rewritten = FixPlan.correcting(listed, "write @Profile(\"", listed, "\")")
                    .noting("In @Profile, a comma is part of the name");
            return ProfileHints.hold(List.of(listed), wiring.configuration().profilesInForce())
                    ? Optional.of(rewritten)
                    : ProfileHints.in(wiring)
                            .addition(List.of(listed))
                            .map(hint -> rewritten.and(FixPlan.of(hint.effort(), expressions, hint.words())));
        }
        return ProfileHints.in(wiring)
                .correction(expressions)
                .or(() -> ProfileHints.in(wiring).addition(expressions))
                .map(FixPlan::of);
    }

    private static Optional<FixPlan> all(Stream<Optional<FixPlan>> parts) {
        return parts.reduce(
                Optional.of(FixPlan.NOTHING), (first, second) -> first.flatMap(one -> second.map(one::and)));
    }

    /** A change for one condition may be what another refuses, on this candidate or on one that it needs. */
    private boolean holds(FixPlan fix, Candidate candidate) {
        PropertyOverride change = fix.change();
        if (change.equals(PropertyOverride.NOTHING)) {
            return true;
        }
        Set<String> settled =
                fix.steps().stream().flatMap(step -> step.targets().stream()).collect(Collectors.toSet());
        Stream<Candidate> checked = fix.steps().size() > 1 ? fix.involved().stream() : Stream.of(candidate);
        return checked.flatMap(each -> wiring.reasonsWith(each, change).stream())
                .allMatch(reason -> reason.holds() || isSettled(reason, settled));
    }

    /** Whether a refusal under the change is one that another step is there for. */
    private static boolean isSettled(Reason reason, Set<String> settledKeys) {
        if (reason instanceof Junction junction) {
            Predicate<Reason> settled = member -> isSettled(member, settledKeys);
            return junction.kind() == Junction.Kind.ANY
                    ? junction.deciding().isEmpty()
                            || junction.deciding().stream().anyMatch(settled)
                    : junction.deciding().stream().allMatch(settled);
        }
        return !(reason instanceof ProfileReason)
                && (!(reason instanceof PropertyReason) || !Collections.disjoint(reason.keys(), settledKeys));
    }
}
