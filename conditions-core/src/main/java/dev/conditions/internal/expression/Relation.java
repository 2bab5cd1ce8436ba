package dev.conditions.internal.expression;

/** How an operand must stand to another. */
public enum Relation {
    EQUAL("to be"),
    /** Not the opposite of {@link #EQUAL}: a missing number is neither. */
    UNEQUAL("to be"),
    BELOW("to be below"),
    AT_MOST("to be at most"),
    ABOVE("to be above"),
    AT_LEAST("to be at least"),
    EQUAL_IN_ANY_CASE("to be, in any case,"),
    CONTAINS("to contain"),
    STARTS_WITH("to start with"),
    ENDS_WITH("to end with"),
    PART_OF("to be part of"),
    START_OF("to be the start of"),
    END_OF("to be the end of"),
    MATCHES("to match");

    final String words;

    Relation(String words) {
        this.words = words;
    }

    /** With the operands changing places. */
    Relation mirrored() {
        return switch (this) {
            case BELOW -> ABOVE;
            case AT_MOST -> AT_LEAST;
            case ABOVE -> BELOW;
            case AT_LEAST -> AT_MOST;
            case CONTAINS -> PART_OF;
            case STARTS_WITH -> START_OF;
            case ENDS_WITH -> END_OF;
            default -> this;
        };
    }

    boolean isEquality() {
        return this == EQUAL || this == UNEQUAL;
    }

    boolean isOnTexts() {
        return compareTo(AT_LEAST) > 0;
    }

    boolean seeksOther() {
        return this == CONTAINS || this == STARTS_WITH || this == ENDS_WITH;
    }

    /** Whether it holds for the empty text, whatever the other is. */
    boolean seeksWithinOther() {
        return this == PART_OF || this == START_OF || this == END_OF;
    }

    public boolean holdsFor(int order) {
        return switch (this) {
            case UNEQUAL -> order != 0;
            case BELOW -> order < 0;
            case AT_MOST -> order <= 0;
            case ABOVE -> order > 0;
            case AT_LEAST -> order >= 0;
            default -> order == 0;
        };
    }

    boolean holdsFor(String text, String other) {
        return switch (this) {
            case EQUAL_IN_ANY_CASE -> text.equalsIgnoreCase(other);
            case CONTAINS -> text.contains(other);
            case STARTS_WITH -> text.startsWith(other);
            case ENDS_WITH -> text.endsWith(other);
            case PART_OF -> other.contains(text);
            case START_OF -> other.startsWith(text);
            case END_OF -> other.endsWith(text);
            default -> holdsFor(text.compareTo(other));
        };
    }
}
