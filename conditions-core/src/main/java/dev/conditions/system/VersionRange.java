package dev.conditions.system;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The versions from {@code atLeast} up to, but without, {@code below}. */
record VersionRange(@Nullable Version atLeast, @Nullable Version below, Phrase describe) {

    /** Reads one kind of version. */
    interface Parser {
        @Nullable
        Version parse(String text);
    }

    static VersionRange of(Attributes attributes, Parser parser) {
        ResolvedProperty atLeast = attributes.value("atLeast");
        ResolvedProperty below = attributes.value("below");
        if (atLeast == null && below == null) {
            throw attributes.notGiven("atLeast", "below");
        }
        if (atLeast != null && below != null && require(atLeast, parser).compareTo(require(below, parser)) >= 0) {
            throw new InvalidConditionException(
                    "atLeast is " + atLeast.words().describe() + " and below is "
                            + below.words().describe() + ", so no version can match",
                    "Make atLeast lower than below; only their numbers count.");
        }
        List<Phrase> words = new ArrayList<>();
        if (atLeast != null) {
            words.add(disclosure -> "at least " + atLeast.words().shown(disclosure));
        }
        if (below != null) {
            words.add(disclosure -> "below " + below.words().shown(disclosure));
        }
        return new VersionRange(
                atLeast != null ? require(atLeast, parser) : null,
                below != null ? require(below, parser) : null,
                Phrase.join(" and ", words));
    }

    static Version require(ResolvedProperty value, Parser parser) {
        Version version = parser.parse(value.text());
        if (version == null) {
            throw value.words().invalid("a version such as 17 or 3.2.1");
        }
        return version;
    }

    boolean contains(Version version) {
        return (atLeast == null || version.compareTo(atLeast) >= 0) && (below == null || version.compareTo(below) < 0);
    }
}
