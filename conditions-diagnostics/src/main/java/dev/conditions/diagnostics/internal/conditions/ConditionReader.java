package dev.conditions.diagnostics.internal.conditions;

import dev.conditions.diagnostics.internal.secrets.Redactor;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.SpringConditions;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.ClassReason;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.MemberReason;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.reason.ProfileReason;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.AbstractNestedCondition;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingClass;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Profile;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.ClassUtils;

/** Gives any condition a reason of the kind that ours have. It evaluates none: Boot's are read from their annotations. */
public final class ConditionReader {

    private final ConditionContext context;
    private final BeanLookup beans;
    private final Facts facts;
    private final AnnotatedTypeMetadata element;

    public ConditionReader(ConditionContext context, AnnotatedTypeMetadata element, BeanLookup beans) {
        this.context = context;
        this.element = element;
        this.beans = beans;
        this.facts = new Facts(context, element, Conditional.class);
    }

    /** The reason for an outcome that the condition has given. */
    public Reason read(Class<?> condition, ConditionOutcome outcome) {
        if (outcome instanceof Verdict verdict) {
            return withMembers(verdict.reason());
        }
        Reason read = fromAnnotations(condition, outcome.isMatch());
        if (read != null && read.holds() == outcome.isMatch()) {
            return read;
        }
        var answer = outcome.isMatch() ? OpaqueReason.Answer.YES : OpaqueReason.Answer.NO;
        if (condition == SpringConditions.ON_EXPRESSION) {
            return expression(answer);
        }
        // A nested condition's message quotes what its members want, even of a secret.
        if (outcome.getMessage() == null || AbstractNestedCondition.class.isAssignableFrom(condition)) {
            return new OpaqueReason(condition.getName(), answer);
        }

        String message = outcome.getMessage();
        Phrase words = disclosure ->
                Texts.escape(Redactor.of(facts, condition, disclosure).apply(message));
        return new OpaqueReason(condition.getName(), answer, words, List.of());
    }

    private Reason withMembers(Reason reason) {
        if (reason instanceof MemberReason member) {
            return new ConditionReader(context, member.element(), beans).read(member.condition(), member.outcome());
        }
        if (reason instanceof Junction junction) {
            List<Reason> members =
                    junction.members().stream().map(this::withMembers).toList();
            return new Junction(junction.annotation(), junction.holds(), junction.kind(), members);
        }
        return reason;
    }

    /** What one of Spring's conditions says, if its annotations tell that; {@code match} is its verdict, if known. */
    public @Nullable Reason fromAnnotations(Class<?> condition, @Nullable Boolean match) {
        if (condition == SpringConditions.ON_PROPERTY) {
            return new OnPropertyReader(context.getEnvironment(), facts.properties()).read(element, match);
        }
        if (condition == SpringConditions.ON_BEAN) {
            return OnBeanReader.read(element, beans, match);
        }
        if (condition == SpringConditions.ON_CLASS) {
            return classes();
        }
        if (condition == SpringConditions.ON_EXPRESSION) {
            return BootExpression.on(element).read(facts);
        }
        return condition == SpringConditions.ON_PROFILE
                ? ProfileReason.of(context.getEnvironment(), AnnotatedElements.strings(element, Profile.class, "value"))
                : null;
    }

    private Reason classes() {
        List<Reason> leaves = new ArrayList<>();
        for (String attribute : List.of("value", "name")) {
            for (String name : AnnotatedElements.strings(element, ConditionalOnClass.class, attribute)) {
                leaves.add(new ClassReason(isPresent(name), name, true));
            }
        }
        for (String name : AnnotatedElements.strings(element, ConditionalOnMissingClass.class, "value")) {
            leaves.add(new ClassReason(!isPresent(name), name, false));
        }
        return Junction.all(leaves);
    }

    private boolean isPresent(String className) {
        return ClassUtils.isPresent(className, context.getClassLoader());
    }

    /** An expression that cannot be read may only test for presence, so its properties show no value. */
    private Reason expression(OpaqueReason.Answer answer) {
        BootExpression expression = BootExpression.on(element);
        List<String> keys = expression.keys();
        // An expression on a secret holds the text that it is compared with, or its default.
        String text = keys.stream().anyMatch(Secrets::isSecretKey) ? Secrets.MASK : Secrets.scrub(expression.text());
        var words = new StringJoiner("; ");
        words.add("@ConditionalOnExpression (" + text + ") resulted in " + (answer == OpaqueReason.Answer.YES));
        for (String key : keys) {
            ResolvedProperty value = facts.properties().own(PropertyName.lenient(key));
            words.add(key + " is " + value.words().presence());
        }
        return new OpaqueReason(SpringConditions.ON_EXPRESSION.getName(), answer, Phrase.of(words.toString()), keys);
    }
}
