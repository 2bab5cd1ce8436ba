package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Decision;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.text.Texts;
import java.util.Optional;
import org.springframework.core.type.AnnotationMetadata;

/** What would bring a candidate that no condition has refused. */
final class FateRemedies {

    private final Wiring wiring;
    private final Repositories repositories;

    FateRemedies(Wiring wiring, Remedies remedies) {
        this.wiring = wiring;
        this.repositories = new Repositories(wiring, remedies);
    }

    Optional<Remedy> of(Candidate candidate) {
        Decision.Fate fate = wiring.decision(candidate).fate();
        if (Repositories.isOne(candidate, wiring)) {
            return repositories.remedy(candidate, fate == Decision.Fate.UNREACHED);
        }
        return switch (fate) {
            case REGISTERED, REFUSED, ENCLOSED -> Optional.of(Remedy.NOTHING);
            case EXCLUDED ->
                Optional.of(Remedy.of(
                        Remedy.Effort.CORRECTION,
                        null,
                        "remove ",
                        candidate.label(),
                        " from ",
                        placeOfExclusion(candidate)));
            case TWIN_REFUSED ->
                Optional.of(Remedy.of(
                        Remedy.Effort.CORRECTION, null, "give each method ", candidate.label(), " a name of its own"));
            case REPLACED ->
                candidate.owner() == Owner.APPLICATION
                        ? Optional.of(Remedy.of(
                                Remedy.Effort.CORRECTION,
                                null,
                                "give ",
                                candidate.label(),
                                " another name than ",
                                Texts.quote(candidate.name())))
                        : Optional.of(Remedy.of(
                                Remedy.Effort.CORRECTION, null, "rename your bean ", Texts.quote(candidate.name())));
            case UNREACHED ->
                wiring.startup().testSlice() && candidate.element() instanceof AnnotationMetadata
                        ? Optional.of(Remedy.of(
                                Remedy.Effort.CORRECTION,
                                null,
                                "add @Import(",
                                Texts.shortName(candidate.source()),
                                ".class) to the test, or a @MockitoBean in its place"))
                        : Optional.empty();
        };
    }

    private String placeOfExclusion(Candidate candidate) {
        String key = "spring.autoconfigure.exclude";
        return wiring.configuration().properties().elements(PropertyName.of(key)).values().stream()
                .filter(value -> value.text().equals(candidate.source()))
                .findFirst()
                .map(value -> key + value.origin())
                .orElse("the exclusions of @SpringBootApplication or @EnableAutoConfiguration");
    }

    /** Completes a sentence about a candidate that was skipped, and not for a condition. */
    static Optional<String> words(Candidate candidate, Wiring wiring) {
        return Optional.ofNullable(
                switch (wiring.decision(candidate).fate()) {
                    case REGISTERED, REFUSED, ENCLOSED -> null;
                    case EXCLUDED -> "is excluded";
                    case TWIN_REFUSED -> "shares the verdict of another @Bean method of that name, which was skipped";
                    case REPLACED ->
                        "was replaced by "
                                + wiring.beans().named(candidate.name()).get(0).label() + ", which has the same name";
                    case UNREACHED ->
                        Repositories.isOne(candidate, wiring)
                                ? "is a repository that Spring Data has not registered"
                                : wiring.startup().testSlice()
                                        ? "is left out by this test slice"
                                        : "was filtered out, removed or never reached; no condition said no";
                });
    }
}
