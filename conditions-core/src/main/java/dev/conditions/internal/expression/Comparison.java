package dev.conditions.internal.expression;

import dev.conditions.internal.expression.Operand.Kind;
import dev.conditions.internal.property.BoundedPattern;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Reason;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The subject must stand in the relation to one of the others. Every leaf is one: a flag equals {@code true}, and an
 * empty text equals {@code ''}.
 *
 * @param pattern the other of {@link Relation#MATCHES}, compiled
 */
record Comparison(
        Operand subject,
        Relation relation,
        List<Operand> others,
        @Nullable BoundedPattern pattern) implements Term {

    static final Operand EMPTY = Operand.literal(Kind.TEXT, "");

    /** The side with a placeholder becomes the subject. */
    static Comparison of(Operand left, Relation relation, Operand right) {
        if (left.literal() != null && right.literal() == null) {
            return of(right, relation.mirrored(), left);
        }
        // Spelt out, so that a test for presence is known for one, and shows no value.
        if (left.isLength() && right.kind() == Kind.NUMBER) {
            boolean zero = "0".equals(right.literal());
            boolean whenEmpty = relation.holdsFor(zero ? 0 : -1);
            if (whenEmpty != relation.holdsFor(1)
                    && (zero || ("1".equals(right.literal()) && relation.holdsFor(0) == relation.holdsFor(1)))) {
                List<Operand.Step> steps = left.steps().subList(0, left.steps().size() - 1);
                var text = new Operand(Kind.TEXT, left.bare(), left.template(), steps);
                return of(text.then(Operand.Step.AS_TEXT), whenEmpty ? Relation.EQUAL : Relation.UNEQUAL, EMPTY);
            }
        }
        return new Comparison(left, relation, List.of(right), null);
    }

    @Override
    public Reason test(boolean wanted, Meaning meaning) {
        Reading left = meaning.pastes() && inspectsSubject() ? meaning.inspect(subject) : meaning.read(subject);
        List<Reading> rights = readOthers(meaning, false);
        if (!meaning.pastes() && !relation.isOnTexts() && hasBlankValue(left, rights)) {
            // Only the defaults may tell that two placeholders are flags or numbers.
            Reading leftOrDefault = meaning.read(subject, true);
            List<Reading> rightsOrDefaults = readOthers(meaning, true);
            if (rightsOrDefaults.stream().allMatch(right -> areFlagsOrNumbers(leftOrDefault, right))) {
                left = leftOrDefault;
                rights = rightsOrDefaults;
            }
        }
        boolean holds = false;
        for (Reading right : rights) {
            holds = holds || holds(left, right);
        }
        return new Leaf(this, wanted, left, rights, meaning).reason(holds == wanted);
    }

    private List<Reading> readOthers(Meaning meaning, boolean asFlagsOrNumbers) {
        List<Reading> readings = new ArrayList<>(others.size());
        for (Operand other : others) {
            readings.add(meaning.read(other, asFlagsOrNumbers));
        }
        return readings;
    }

    private static boolean hasBlankValue(Reading left, List<Reading> rights) {
        boolean blank = left.isSetAndMissing();
        for (Reading right : rights) {
            blank |= right.isSetAndMissing();
        }
        return blank;
    }

    private boolean areFlagsOrNumbers(Reading left, Reading right) {
        Kind kind = commonKind(left, right);
        return kind == Kind.TRUTH || kind == Kind.NUMBER;
    }

    /** A literal with a dollar sign looks for a placeholder on purpose. */
    private boolean inspectsSubject() {
        return !relation.seeksWithinOther()
                && others.stream()
                        .map(Operand::literal)
                        .allMatch(text -> text != null && !text.contains(pattern != null ? "\\$" : "$"));
    }

    private boolean holds(Reading left, Reading right) {
        if (pattern != null) {
            ResolvedProperty source = left.sources().isEmpty()
                    ? ResolvedProperty.literal("a literal", left.text())
                    : left.sources().get(0).whole();
            return pattern.covers(left.text(), source.maskedIf(left.isSecret()));
        }
        Kind kind = relation.isOnTexts() ? Kind.TEXT : commonKind(left, right);
        // Two settings that are not set are not the same.
        boolean bothUnset = !left.unset().isEmpty()
                && !right.unset().isEmpty()
                && !left.unset().equals(right.unset());
        if (kind == null || (kind == Kind.TEXT && bothUnset)) {
            return relation == Relation.UNEQUAL;
        }
        return switch (kind) {
            case NULL -> relation.holdsFor(Boolean.compare(right.isNull(), left.isNull()));
            case TRUTH -> relation.holdsFor(Boolean.compare(left.flag(), right.flag()));
            case NUMBER ->
                !left.text().isBlank()
                        && !right.text().isBlank()
                        && relation.holdsFor(left.number().compareTo(right.number()));
            case TEXT, ANY -> relation.holdsFor(left.text(), right.text());
        };
    }

    /** Null for kinds that are never equal, as a quoted text and a number are in SpEL. */
    private @Nullable Kind commonKind(Reading left, Reading right) {
        if (left.kind() == Kind.NULL || right.kind() == Kind.NULL) {
            return Kind.NULL;
        }
        if (left.kind() == Kind.ANY && right.kind() == Kind.ANY) {
            if (!relation.isEquality() || (left.asNumber() != null && right.asNumber() != null)) {
                return Kind.NUMBER;
            }
            return left.isTrueOrFalse() && right.isTrueOrFalse() ? Kind.TRUTH : Kind.TEXT;
        }
        if (left.kind() == right.kind() || right.kind() == Kind.ANY) {
            return left.kind();
        }
        return left.kind() == Kind.ANY ? right.kind() : relation.isEquality() ? null : Kind.NUMBER;
    }
}
