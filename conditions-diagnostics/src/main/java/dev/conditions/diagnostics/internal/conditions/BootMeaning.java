package dev.conditions.diagnostics.internal.conditions;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.expression.Meaning;
import dev.conditions.internal.expression.Operand;
import dev.conditions.internal.expression.Reading;
import dev.conditions.internal.expression.Template;
import dev.conditions.internal.property.Elements;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.core.env.Environment;

/**
 * Boot's meaning of an operand: the text is pasted in as it is, and so is a placeholder that cannot be resolved. Where
 * that would make another expression of it, or the text hangs on chance, it throws.
 */
class BootMeaning extends Meaning {

    private static final Pattern NUMBER =
            Pattern.compile("(?i)[+-]?(?:\\d{1,9}+(?:\\.\\d++d?)?|\\d{1,18}+L|0x\\p{XDigit}{1,7}+)");

    private final Environment environment;
    private final String expression;

    BootMeaning(String expression, Environment environment, PropertyReader properties) {
        super(ConditionalOnExpression.class, properties);
        this.expression = expression;
        this.environment = environment;
    }

    /** As if a placeholder that cannot be resolved left nothing, which is what a test of its shape takes for granted. */
    BootMeaning withoutLeftovers() {
        var blanking = new BootMeaning(expression, environment, properties) {
            @Override
            String leftover(ResolvedProperty missing) {
                return "";
            }
        };
        return new BootMeaning(expression, environment, properties) {
            @Override
            protected Reading inspect(Operand operand) {
                return blanking.read(operand);
            }
        };
    }

    String leftover(ResolvedProperty missing) {
        return missing.isAbsent() ? "${" + missing.name() + "}" : missing.untrimmed();
    }

    @Override
    protected boolean pastes() {
        return true;
    }

    @Override
    protected Elements find(String key, Template.Lookup lookup) {
        PropertyName name = PropertyName.lenient(key);
        ResolvedProperty value = properties.own(name);
        if ((lookup != Template.Lookup.PLACEHOLDER && lookup != Template.Lookup.ENVIRONMENT)
                || key.startsWith("random.")
                || value.placeholderKeys().stream().anyMatch(each -> each.startsWith("random."))) {
            throw unreadable();
        }
        if (!value.isAbsent() && environment.containsProperty(key)) {
            return Elements.of(value);
        }
        ResolvedProperty unseen = properties.find(name, any -> true);
        String note =
                "only a list, a map or another spelling is" + unseen.origin().inParentheses();
        return Elements.of(unseen.isAbsent() ? unseen : ResolvedProperty.absent(unseen.name(), note));
    }

    @Override
    protected @Nullable String textOf(Template.Key key, Elements found) {
        ResolvedProperty value = found.whole();
        if (!key.pasted()) {
            return value.isAbsent() ? null : value.untrimmed();
        }
        String text = value.isAbsent() || value.isUnresolved() ? leftover(value) : value.untrimmed();
        if (Stream.of("'", "\"").anyMatch(quote -> text.contains(quote) && expression.contains(quote))) {
            throw unreadable();
        }
        return text;
    }

    @Override
    protected Operand.Kind kindOf(Operand operand, @Nullable String text) {
        if (text == null) {
            return operand.steps().isEmpty() ? Operand.Kind.NULL : operand.kind();
        }
        if (!operand.bare()) {
            return operand.kind();
        }
        Operand.Kind kind = switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "false" -> Operand.Kind.TRUTH;
            case "null" -> Operand.Kind.NULL;
            default -> NUMBER.matcher(text.strip()).matches() ? Operand.Kind.NUMBER : null;
        };
        if (kind == null
                || !operand.steps().isEmpty()
                || (operand.kind() != Operand.Kind.ANY && operand.kind() != kind)) {
            throw unreadable();
        }
        return kind;
    }

    private static InvalidConditionException unreadable() {
        return new InvalidConditionException("a value is no literal once it is pasted", "Use a plain value.");
    }
}
