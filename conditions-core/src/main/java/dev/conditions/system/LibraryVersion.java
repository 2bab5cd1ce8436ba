package dev.conditions.system;

import dev.conditions.internal.text.Texts;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A library's version, and the words that say where it was found. */
record LibraryVersion(Version version, String describe) {

    /** Empty if the text is no version. Manifests add a build's number or date after a space. */
    static Optional<LibraryVersion> of(@Nullable String text, String source) {
        if (text == null) {
            return Optional.empty();
        }
        String first = text.replace("\"", "").strip().split("\\s", 2)[0];
        return Optional.ofNullable(Version.parse(first))
                .map(version -> new LibraryVersion(version, Texts.quote(first) + ", from " + source));
    }
}
