package dev.conditions.internal.expression;

import dev.conditions.internal.expression.Operand.Kind;
import dev.conditions.internal.property.Elements;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;

/** Puts a comparison, with what was read for it, as the kind of reason that a single annotation would give. */
final class Leaf {

    private final Comparison comparison;
    private final Reading left;
    private final List<Reading> rights;
    private final Meaning meaning;
    private final List<Elements> sources;

    /** Whether the relation's words are wanted, or their opposite. */
    private final boolean affirms;

    /** One secret hides all that it meets. */
    private final boolean secret;

    Leaf(Comparison comparison, boolean wanted, Reading left, List<Reading> rights, Meaning meaning) {
        this.comparison = comparison;
        this.left = left;
        this.rights = rights;
        this.meaning = meaning;
        this.affirms = wanted != (comparison.relation() == Relation.UNEQUAL);
        this.sources = new ArrayList<>(left.sources());
        boolean anySecret = left.isSecret();
        for (Reading right : rights) {
            sources.addAll(right.sources());
            anySecret |= right.isSecret();
        }
        this.secret = anySecret;
        if (secret) {
            sources.replaceAll(source -> source.maskedIf(true));
        }
    }

    Reason reason(boolean holds) {
        if (sources.isEmpty()) {
            return fixed(holds, "a part without a placeholder to hold", holds ? "it always does" : "it never does");
        }
        String key = sources.get(0).whole().name();
        Operand other = comparison.others().size() == 1 ? comparison.others().get(0) : null;
        if (other == null || other.literal() == null || !comparison.relation().isEquality()) {
            return compared(holds, key, byWords());
        }
        Operand subject = comparison.subject();
        boolean mayBeNull = subject.bare()
                || (subject.template() instanceof Template.Key asked
                        && !asked.pasted()
                        && subject.steps().isEmpty());
        if (other.kind() == Kind.NULL ? mayBeNull : other.equals(Comparison.EMPTY) && subject.isText()) {
            return presence(holds, key, other.kind() == Kind.NULL);
        }
        if (subject.kind() == Kind.TEXT && other.kind() != Kind.TEXT) {
            return fixed(
                    holds,
                    "the text of " + Texts.escape(key) + (affirms ? "" : " not") + " to equal "
                            + (other.kind() == Kind.NULL ? "null" : "a literal without quotes"),
                    "a text never does");
        }
        return compared(
                holds, key, other.kind() == Kind.TRUTH ? flag(rights.get(0).flag() == affirms) : byWords());
    }

    /** No configuration changes it. */
    private Reason fixed(boolean holds, String wanted, String found) {
        return new Observation(meaning.annotation, holds, Phrase.of(wanted), Phrase.of(found));
    }

    private Reason presence(boolean holds, String key, boolean againstNull) {
        Template template = comparison.subject().template();
        PropertyTest test = !affirms
                ? PropertyTest.SET
                : againstNull || isEmptyWithoutKeys(template)
                        ? PropertyTest.MISSING
                        : new PropertyTest(PropertyTest.Kind.VALUE, Phrase.of("to be blank"), List.of(), List.of());
        boolean leftover = !againstNull
                && !left.text().isEmpty()
                && template instanceof Template.Key
                && left.text().contains("${")
                && sources.get(sources.size() - 1).whole().isMissing();
        String note = leftover ? ", so the placeholder itself is the text" : "";
        Phrase state = disclosure ->
                Reading.describe(sources, source -> source.whole().words().presence()) + note;
        return new PropertyReason(meaning.annotation, holds, key, test, values(), state);
    }

    private boolean isEmptyWithoutKeys(Template template) {
        if (template instanceof Template.Key key) {
            return key.fallback() != null ? isEmptyWithoutKeys(key.fallback()) : !(meaning.pastes() && key.pasted());
        }
        return template.equals(Comparison.EMPTY.template());
    }

    private Reason compared(boolean holds, String key, PropertyTest test) {
        Phrase state = disclosure -> Reading.describe(sources, source -> state(source, test, disclosure));
        return new PropertyReason(meaning.annotation, holds, key, test, values(), state);
    }

    private String state(Elements source, PropertyTest test, Disclosure disclosure) {
        List<ResolvedProperty> named = affirms ? test.accepted() : test.refused();
        boolean texts = !named.isEmpty() && rights.get(0).kind() == Kind.TEXT;
        return (meaning.pastes()
                        ? source.whole().words().describeUntrimmed(disclosure)
                        : Reading.shown(source, disclosure))
                + (texts && !source.whole().secrecy().isHidden(disclosure) && isYamlSlip(source.whole(), named)
                        ? source.whole().words().yamlAdvice(named)
                        : "");
    }

    private static boolean isYamlSlip(ResolvedProperty value, List<ResolvedProperty> named) {
        return named.stream().anyMatch(text -> value.is(text.text(), false));
    }

    private List<ResolvedProperty> values() {
        List<ResolvedProperty> values = new ArrayList<>(sources.size());
        for (Elements source : sources) {
            values.addAll(source.values().isEmpty() ? List.of(source.whole()) : source.values());
        }
        return values;
    }

    /** Boot knows no other words than true and false. */
    private PropertyTest flag(boolean on) {
        PropertyTest test = on ? PropertyTest.ON : PropertyTest.OFF;
        return meaning.pastes()
                ? new PropertyTest(test.kind(), Phrase.of("to be '", on, "'"), test.accepted(), test.refused())
                : test;
    }

    private PropertyTest byWords() {
        Operand subject = comparison.subject();
        List<ResolvedProperty> named = new ArrayList<>(rights.size());
        Relation relation = comparison.relation();
        if ((relation.isEquality() || relation.seeksOther() || relation == Relation.EQUAL_IN_ANY_CASE)
                && subject.template() instanceof Template.Key
                && !subject.isLength()) {
            for (Reading right : rights) {
                if (right.sources().isEmpty()) {
                    named.add(literal(right));
                }
            }
        }
        // A text that is only a part of the value must not be advised in its place.
        var kind = relation.seeksOther() ? PropertyTest.Kind.ELEMENTS : PropertyTest.Kind.VALUE;
        return new PropertyTest(kind, this::wanted, affirms ? named : List.of(), affirms ? List.of() : named);
    }

    private ResolvedProperty literal(Reading reading) {
        return ResolvedProperty.literal("value", reading.text()).maskedIf(secret);
    }

    private String wanted(Disclosure disclosure) {
        Operand subject = comparison.subject();
        boolean turned = left.sources().isEmpty();
        var words = new StringBuilder(affirms ? "" : "not ")
                .append(comparison.relation().words)
                .append(' ')
                .append(Texts.oneOrList("one of", turned ? List.of(left) : rights, other -> shown(other, disclosure)));
        subject.steps().stream().distinct().forEach(step -> words.append(step.words));
        return words + (subject.template() instanceof Template.Joined ? " with the text around it" : "");
    }

    private String shown(Reading other, Disclosure disclosure) {
        if (!other.sources().isEmpty()) {
            return "what " + Texts.escape(other.key()) + " gives";
        }
        return other.kind() == Kind.TEXT || secret ? literal(other).words().shownUntrimmed(disclosure) : other.text();
    }
}
