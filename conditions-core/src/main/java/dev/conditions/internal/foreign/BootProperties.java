package dev.conditions.internal.foreign;

import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Leads;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.autoconfigure.condition.ConditionOutcome;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.util.PlaceholderResolutionException;

/** Words what Boot's property conditions on an element ask for. Their verdict always remains Boot's own. */
public final class BootProperties {

    private record Question(String key, String havingValue, boolean matchIfMissing, Class<?> annotation) {

        String shownValue() {
            return Secrets.isSecretKey(key) ? Secrets.MASK : Texts.quote(havingValue);
        }
    }

    /** As Boot words it, also within the message of a nested condition. */
    private static final Pattern QUESTION =
            Pattern.compile("@ConditionalOnProperty \\(([^=\\s()]++)=.*?\\)(?= (?:matched|did not|found))");

    private final List<Question> questions = new ArrayList<>();

    private final Facts facts;

    private BootProperties(Facts facts) {
        this.facts = facts;
    }

    public static BootProperties on(AnnotatedTypeMetadata element, ConditionContext context) {
        var properties = new BootProperties(new Facts(context, element));
        AnnotatedElements.findAll(element, ConditionalOnProperty.class).forEach(properties::add);
        AnnotatedElements.findAll(element, ConditionalOnBooleanProperty.class).forEach(properties::add);
        return properties;
    }

    private void add(MergedAnnotation<?> annotation) {
        String prefix = annotation.getString("prefix").trim();
        String havingValue = annotation.getValue("havingValue").orElseThrow().toString();
        for (String attribute : List.of("value", "name")) {
            for (String name : annotation.getStringArray(attribute)) {
                String key = prefix + (prefix.isEmpty() || prefix.endsWith(".") ? "" : ".") + name;
                questions.add(
                        new Question(key, havingValue, annotation.getBoolean("matchIfMissing"), annotation.getType()));
            }
        }
    }

    /** Boot's own reason, which quotes the wanted value even where that is a secret. */
    Verdict adopt(boolean match, String message) {
        return adopt(match, message, match || questions.size() == 1 ? questions : failing());
    }

    private Verdict adopt(boolean match, String message, List<Question> deciding) {
        String safe = message;
        for (Question question : questions) {
            if (!question.havingValue().isEmpty() && Secrets.isSecretKey(question.key())) {
                safe = safe.replace("=" + question.havingValue() + ")", "=" + Secrets.MASK + ")");
            }
        }
        return Verdict.worded(match, Texts.escape(Secrets.scrub(safe))).with(leads(deciding));
    }

    /** Somebody else's message, made safe to print. */
    static String withoutSecrets(String message) {
        var safe = new StringBuilder();
        int done = 0;
        for (Matcher question = QUESTION.matcher(message); question.find(); ) {
            if (Secrets.isSecretKey(question.group(1))) {
                safe.append(Secrets.scrub(message.substring(done, question.end(1))))
                        .append('=')
                        .append(Secrets.MASK)
                        .append(')');
                done = question.end();
            }
        }
        return Texts.escape(safe + Secrets.scrub(message.substring(done)));
    }

    List<String> keys() {
        return questions.stream().map(Question::key).toList();
    }

    /** A reason that also says what was found, and where. */
    public Verdict explain(ConditionOutcome outcome) {
        List<Question> failing = failing();
        if (questions.isEmpty() || outcome.isMatch() != failing.isEmpty()) {
            return adopt(
                    outcome.isMatch(),
                    outcome.getMessage() + " when it was asked; the configuration has changed since",
                    outcome.isMatch() ? questions : failing);
        }
        List<Question> deciding = outcome.isMatch() ? questions : failing;
        var reason = new StringJoiner("; and ");
        deciding.forEach(question -> reason.add(describe(question)));
        return Verdict.worded(outcome.isMatch(), reason.toString()).with(leads(deciding));
    }

    private Leads leads(List<Question> deciding) {
        var fix = new StringJoiner(" and ", "set ", "");
        deciding.forEach(question -> fix.add(setting(question)));
        return Leads.properties(keys(), deciding.isEmpty() ? null : fix.toString());
    }

    private String setting(Question question) {
        if (!question.havingValue().isEmpty()) {
            return question.key() + " to " + question.shownValue();
        }
        return question.key() + (facts.context().getEnvironment().containsProperty(question.key()) ? " to 'true'" : "");
    }

    private List<Question> failing() {
        return questions.stream().filter(question -> !holds(question)).toList();
    }

    private boolean holds(Question question) {
        String value;
        try {
            value = facts.context().getEnvironment().getProperty(question.key());
        } catch (PlaceholderResolutionException unresolved) {
            return false;
        }
        if (value == null) {
            return question.matchIfMissing();
        }
        return question.havingValue().isEmpty()
                ? !value.equalsIgnoreCase("false")
                : value.equalsIgnoreCase(question.havingValue());
    }

    private String describe(Question question) {
        String wanted = question.havingValue().isEmpty() ? " != 'false'" : " = " + question.shownValue();
        boolean excused =
                question.matchIfMissing() && !facts.context().getEnvironment().containsProperty(question.key());
        String excuse = excused ? ", as matchIfMissing allows" : "";
        return "wants " + Texts.escape(question.key()) + wanted + ", which is " + found(question.key()) + excuse + " [@"
                + question.annotation().getSimpleName() + "]";
    }

    private String found(String key) {
        Value value = facts.properties().find(PropertyName.lenient(key), any -> true);
        if (facts.context().getEnvironment().containsProperty(key)) {
            return value.isMissing() ? value.describe() : value.shownUntrimmed() + value.origin() + value.misreading();
        }
        return value.isAbsent()
                ? "not set"
                : "set" + value.origin() + ", but as a list, a map or in a spelling that this annotation does not see";
    }
}
