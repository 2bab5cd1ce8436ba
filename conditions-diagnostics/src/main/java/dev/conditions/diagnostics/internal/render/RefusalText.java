package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.BeanQuery;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.reason.ClassReason;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.reason.ProfileReason;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.reason.Sentences;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Words a refusal as what is needed, and keeps what was found apart, so that it can be said once. */
final class RefusalText {

    private final Wiring wiring;
    /** Two facts are the same if they have the same subject and the same words. */
    record Fact(String subject, String lead, Phrase words) {}

    private final List<Fact> facts = new ArrayList<>();
    private final boolean single;
    private final Phrase needed;

    RefusalText(List<Reason> refusals, Wiring wiring) {
        this.wiring = wiring;
        this.single = refusals.stream().flatMap(RefusalText::deciding).count() == 1;
        this.needed = Phrase.join(" and ", refusals, reason -> of(true, reason, refusals.size() > 1));
    }

    Phrase needed() {
        return Phrase.of(" needs ", needed);
    }

    List<Fact> facts() {
        return facts;
    }

    /** The leaves that gave a reason its outcome. */
    static Stream<Reason> deciding(Reason reason) {
        return reason instanceof Junction junction
                ? members(junction).stream().flatMap(RefusalText::deciding)
                : Stream.of(reason);
    }

    /** The lower settings of the active profiles that name one of the reason's. */
    static Stream<ResolvedProperty> overridden(ProfileReason reason, Wiring wiring) {
        return wiring.configuration().overridden(ContextSettings.ACTIVE_PROFILES).stream()
                .filter(lower ->
                        lower.split().stream().map(ResolvedProperty::text).anyMatch(reason.named()::contains));
    }

    private static List<Reason> members(Junction junction) {
        return junction.deciding().isEmpty() ? junction.members() : junction.deciding();
    }

    /** What would make the reason hold or, unless {@code wanted}, fail. */
    private Phrase of(boolean wanted, Reason reason, boolean nested) {
        if (reason instanceof Junction junction) {
            List<Reason> members = members(junction);
            boolean either = wanted == (junction.kind() == Junction.Kind.ANY);
            boolean memberWanted = wanted != (junction.kind() == Junction.Kind.NONE);
            Phrase all = Phrase.join(
                    either ? " or " : " and ",
                    members,
                    member -> of(memberWanted, member, nested || members.size() > 1));
            return nested && members.size() > 1 ? Phrase.of("(", all, ")") : all;
        }
        if (reason instanceof PropertyReason property) {
            return property(wanted, property);
        }
        if (reason instanceof ProfileReason profile) {
            List<String> active = wiring.configuration().activeProfiles();
            String state = active.isEmpty()
                    ? "no profile is active"
                    : String.join(", ", active) + (active.size() > 1 ? " are" : " is") + " active"
                            + originOfProfiles(wiring);
            facts.add(new Fact("", "; ", Phrase.of(state)));
            overridden(profile, wiring)
                    .forEach(lower ->
                            facts.add(new Fact("", "; the active profiles override ", lower.words()::describe)));
            return Phrase.of(wanted ? "profile " : "no profile ", Sentences.expressions(profile));
        }
        if (reason instanceof ClassReason type) {
            return Phrase.of(
                    wanted == type.wanted() ? "the absent class " : "to be without the class ", type.className());
        }
        if (reason instanceof BeanReason bean) {
            if (!bean.found().isEmpty()) {
                String names =
                        String.join(" and ", bean.found().stream().limit(5).toList());
                String there = (bean.found().size() > 1 ? "there are " : "there is ") + names;
                Phrase state = Phrase.of(bean.cameTooLate() ? names + " was defined only afterwards" : there);
                facts.add(new Fact(bean.query().subject(), "; ", state));
            }
            String amount = wanted == (bean.demand() == BeanReason.Demand.NONE)
                    ? "no bean "
                    : bean.demand() == BeanReason.Demand.SINGLE ? "a single bean " : "a bean ";
            return Phrase.of(
                    amount,
                    BeanQuery.of(bean.query().by(), bean.query().subject()).shown());
        }
        if (reason instanceof Observation observation) {
            facts.add(new Fact("", "; ", observation.found()));
            return Phrase.of(wanted ? "" : "anything but ", observation.wanted());
        }
        var opaque = (OpaqueReason) reason;
        if (opaque.words() != null) {
            facts.add(new Fact(opaque.condition(), ": ", opaque.words()));
        }
        return Phrase.of(wanted ? "a yes from " : "a no from ", Texts.shortName(opaque.condition()));
    }

    private Phrase property(boolean wanted, PropertyReason reason) {
        String key = reason.key();
        boolean absent = reason.values().stream().allMatch(ResolvedProperty::isAbsent);
        boolean presence = !reason.test().compares() && wanted != (reason.test().kind() == PropertyTest.Kind.MISSING);
        if (single || !absent || !presence) {
            facts.add(new Fact(
                    key, !single ? "; " + key + " is " : presence ? ", which is " : "; it is ", reason.state()));
        }
        if (reason.test().compares()) {
            return Phrase.of(key, wanted ? " " : " not ", reason.test().wanted());
        }
        return Phrase.of(key, presence ? "" : " to be missing");
    }

    static String originOfProfiles(Wiring wiring) {
        return wiring.property(ContextSettings.ACTIVE_PROFILES).origin().inParentheses();
    }
}
