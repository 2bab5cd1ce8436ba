package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.catalog.ClassFiles;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.foreign.BootProperties;
import dev.conditions.internal.foreign.ForeignConditions;
import dev.conditions.internal.text.Texts;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Condition;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.PlaceholderResolutionException;
import org.springframework.util.StringUtils;

/** Asks a condition again, and tells whether the element would now fare otherwise. */
final class Recheck {

    private final ClassFiles classFiles;

    private final Predicate<Evidence> harmless;

    /** Only a condition whose evidence is {@code harmless} is asked. */
    Recheck(ClassFiles classFiles, Predicate<Evidence> harmless) {
        this.classFiles = classFiles;
        this.harmless = harmless;
    }

    boolean canAsk(Answer answer, StandaloneContext context) {
        AnnotatedTypeMetadata element = classFiles.element(answer.source());
        return element != null && isHarmless(conditionOf(answer, context), context, element);
    }

    /** The reason that now stands against the answer, or null if none does. */
    @Nullable
    String contradiction(Answer answer, StandaloneContext context) {
        AnnotatedTypeMetadata element = classFiles.element(answer.source());
        if (element == null) {
            return null;
        }
        Condition condition = conditionOf(answer, context);
        if (!isHarmless(condition, context, element)) {
            return null;
        }
        Verdict verdict;
        try {
            verdict = ForeignConditions.ask(condition, context, element);
        } catch (InvalidConditionException invalid) {
            return StringUtils.trimTrailingCharacter(invalid.description(), '.');
        } catch (PlaceholderResolutionException unresolved) {
            return "the placeholder " + Texts.quote(unresolved.getPlaceholder()) + " cannot be resolved";
        }
        if (verdict.isMatch() == answer.match() || (verdict.isMatch() && isRefusedAnyway(context, element))) {
            return null;
        }
        return ForeignConditions.isOnProperty(condition)
                ? BootProperties.on(element, context).explain(verdict).getMessage()
                : verdict.getMessage();
    }

    /** Spring stops at the first no, so the element's other conditions may never have been asked. */
    private static boolean isRefusedAnyway(StandaloneContext context, AnnotatedTypeMetadata element) {
        for (Condition other : AnnotatedElements.conditions(element, context.getClassLoader())) {
            try {
                if (ForeignConditions.evidence(other, context, element).isRepeatable()
                        && !ForeignConditions.ask(other, context, element).isMatch()) {
                    return true;
                }
            } catch (InvalidConditionException | PlaceholderResolutionException undecidable) {
                return false;
            }
        }
        return false;
    }

    private static Condition conditionOf(Answer answer, StandaloneContext context) {
        return AnnotatedElements.newCondition(answer.condition(), context.getClassLoader());
    }

    private boolean isHarmless(Condition condition, StandaloneContext context, AnnotatedTypeMetadata element) {
        return harmless.test(ForeignConditions.evidence(condition, context, element));
    }
}
