package dev.conditions.internal.text;

import java.util.Collection;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Words that hold values, and so become a text only once it is known who will read it. */
@FunctionalInterface
public interface Phrase {

    String text(Disclosure disclosure);

    default String text() {
        return text(Disclosure.BY_RULE);
    }

    /** The parts in a row. A part that is no phrase is escaped, so that a user's text stays one line. */
    static Phrase of(Object... parts) {
        return disclosure -> {
            var text = new StringBuilder();
            for (Object part : parts) {
                text.append(
                        part instanceof Phrase phrase ? phrase.text(disclosure) : Texts.escape(String.valueOf(part)));
            }
            return text.toString();
        };
    }

    static Phrase join(String separator, Collection<? extends Phrase> phrases) {
        return disclosure ->
                phrases.stream().map(phrase -> phrase.text(disclosure)).collect(Collectors.joining(separator));
    }

    static <T> Phrase join(String separator, Collection<T> items, Function<? super T, Phrase> wording) {
        return join(separator, items.stream().map(wording).toList());
    }
}
