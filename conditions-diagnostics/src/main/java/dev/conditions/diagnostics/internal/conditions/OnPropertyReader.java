package dev.conditions.diagnostics.internal.conditions;

import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.property.Flags;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Junction;
import dev.conditions.internal.reason.PropertyReason;
import dev.conditions.internal.reason.PropertyTest;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Spelling;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Reads Boot's property conditions on an element. */
final class OnPropertyReader {

    private static final PropertyTest NOT_FALSE = new PropertyTest(
            PropertyTest.Kind.NOT_FALSE,
            Phrase.of("to be set, and not to 'false'"),
            List.of(),
            List.of(ResolvedProperty.literal("havingValue", "false")));

    private final Environment environment;
    private final PropertyReader properties;

    OnPropertyReader(Environment environment, PropertyReader properties) {
        this.environment = environment;
        this.properties = properties;
    }

    /** {@code match} is Boot's verdict, which always stands; without one, the present configuration decides. */
    Reason read(AnnotatedTypeMetadata element, @Nullable Boolean match) {
        List<Reason> leaves = new ArrayList<>();
        for (Class<? extends Annotation> type :
                List.of(ConditionalOnProperty.class, ConditionalOnBooleanProperty.class)) {
            for (MergedAnnotation<?> annotation : AnnotatedElements.findAll(element, type)) {
                String prefix = annotation.getString("prefix").trim();
                for (String attribute : List.of("value", "name")) {
                    for (String name : annotation.getStringArray(attribute)) {
                        leaves.add(leaf(
                                prefix + (prefix.isEmpty() || prefix.endsWith(".") ? "" : ".") + name, annotation));
                    }
                }
            }
        }
        Reason now = Junction.all(leaves);
        if (match == null || match == now.holds()) {
            return now;
        }
        leaves.replaceAll(reason -> {
            var leaf = (PropertyReason) reason;
            Phrase state = Phrase.of(leaf.state(), " now, but was otherwise when the condition was asked");
            return new PropertyReason(leaf.annotation(), match, leaf.key(), leaf.test(), leaf.values(), state);
        });
        return Junction.all(leaves);
    }

    private PropertyReason leaf(String key, MergedAnnotation<?> annotation) {
        String wanted = annotation.getValue("havingValue").orElseThrow().toString();
        PropertyTest test = wanted.isEmpty()
                ? NOT_FALSE
                : having(ResolvedProperty.literal("havingValue", wanted).maskedIf(Secrets.isSecretKey(key)));
        PropertyName name = PropertyName.lenient(key);
        ResolvedProperty value = properties.own(name);
        if (value.isAbsent() || !environment.containsProperty(key)) {
            boolean excused = annotation.getBoolean("matchIfMissing");
            ResolvedProperty unseen = properties.find(name, any -> true);
            String state = unseen.isAbsent()
                    ? "not set"
                    : "set only as a list, a map or in a spelling that this annotation does not see"
                            + unseen.origin().inParentheses();
            Phrase words = Phrase.of(state, excused ? ", as matchIfMissing allows" : "");
            return new PropertyReason(
                    annotation.getType(), excused, key, test, List.of(ResolvedProperty.absent(key)), words);
        }
        String text = value.untrimmed();
        boolean holds = !value.isUnresolved()
                && (wanted.isEmpty() ? !text.equalsIgnoreCase("false") : text.equalsIgnoreCase(wanted));
        Phrase state = test.compares() || resemblesFalse(value)
                ? value.words()::describeUntrimmed
                : Phrase.of(value.words().presence());
        return new PropertyReason(annotation.getType(), holds, key, test, List.of(value), state);
    }

    private static PropertyTest having(ResolvedProperty wanted) {
        Phrase words = disclosure -> "to be " + wanted.words().shownUntrimmed(disclosure);
        return new PropertyTest(PropertyTest.Kind.VALUE, words, List.of(wanted), List.of());
    }

    /** Whether the value is {@code false}, or evidently meant to be. */
    private static boolean resemblesFalse(ResolvedProperty value) {
        String text = value.text().toLowerCase(Locale.ROOT);
        return Boolean.FALSE.equals(Flags.parse(value))
                || (text.length() <= "'false'".length() && Spelling.distance(Spelling.squash(text), "false") <= 1);
    }
}
