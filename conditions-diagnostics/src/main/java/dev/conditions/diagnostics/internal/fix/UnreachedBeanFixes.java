package dev.conditions.diagnostics.internal.fix;

import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.CandidateStatus;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Texts;
import java.lang.annotation.Annotation;
import java.util.List;
import java.util.Optional;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.core.type.AnnotationMetadata;

/** What would bring a candidate that no condition has refused. */
public record UnreachedBeanFixes(Wiring wiring) {

    private static final String SWITCH = EnableAutoConfiguration.ENABLED_OVERRIDE_PROPERTY;

    public Optional<FixPlan> of(Candidate candidate) {
        CandidateStatus.State state = wiring.status(candidate).state();
        if (Repositories.isOne(candidate, wiring)) {
            return new Repositories(wiring).fix(candidate, state == CandidateStatus.State.UNREACHED);
        }
        String source = candidate.source();
        String name = Texts.quote(candidate.name());
        boolean sliced = wiring.startup().testSlice() && candidate.element() instanceof AnnotationMetadata;
        String imported = "add @Import(" + Texts.shortName(source) + ".class)";
        return Optional.ofNullable(
                switch (state) {
                    case REGISTERED, REFUSED, ENCLOSED -> FixPlan.NOTHING;
                    case EXCLUDED ->
                        FixPlan.correcting(source, "remove ", candidate.label(), " from ", placeOfExclusion(candidate));
                    case TWIN_REFUSED ->
                        FixPlan.correcting(source, "give each method ", candidate.label(), " a name of its own");
                    case REPLACED ->
                        candidate.isOwn()
                                ? FixPlan.correcting(source, "give ", candidate.label(), " another name than ", name)
                                : FixPlan.correcting(source, "rename your bean ", name);
                    case UNREACHED ->
                        sliced
                                ? FixPlan.correcting(source, imported, " to the test, or a @MockitoBean in its place")
                                : null;
                });
    }

    private String placeOfExclusion(Candidate candidate) {
        String key = "spring.autoconfigure.exclude";
        return wiring.configuration().properties().elements(PropertyName.of(key)).values().stream()
                .filter(value -> value.text().equals(candidate.source()))
                .findFirst()
                .map(value -> key + value.origin().inParentheses())
                .orElse("the exclusions of @SpringBootApplication or @EnableAutoConfiguration");
    }

    /** Empty if auto-configuration is on, or is chosen on purpose, as in a context runner or a test slice. */
    public static Optional<FixPlan> toAutoConfigure(Wiring wiring) {
        if (wiring.application().sources().isEmpty() || wiring.startup().testSlice()) {
            return Optional.empty();
        }
        if (isUsed(EnableAutoConfiguration.class, wiring)) {
            ResolvedProperty setting = wiring.property(SWITCH);
            return Optional.of(FixPlan.of(Fix.Effort.REVERSAL, List.of(SWITCH), "remove ", SWITCH)
                            .noting("Auto-configuration is switched off by " + SWITCH
                                    + setting.origin().inParentheses()))
                    .filter(any -> setting.is("false", true));
        }
        String words = "annotate the main class with @SpringBootApplication or @EnableAutoConfiguration";
        FixPlan enable =
                FixPlan.of(Fix.Effort.CODE, List.of(SWITCH), words).noting("Nothing enables auto-configuration");
        return isUsed(ImportAutoConfiguration.class, wiring) ? Optional.empty() : Optional.of(enable);
    }

    private static boolean isUsed(Class<? extends Annotation> annotation, Wiring wiring) {
        return !wiring.beans().annotatedWith(annotation.getName()).isEmpty();
    }
}
