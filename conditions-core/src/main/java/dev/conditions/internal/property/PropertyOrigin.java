package dev.conditions.internal.property;

import dev.conditions.internal.text.Texts;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.origin.Origin;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** Where a value is set. */
public record PropertyOrigin(ResolvedProperty value) {

    /** Where it is set, as far as its source tells. A deployment that fills a placeholder counts first, above all with an unknown value. */
    public @Nullable Origin place() {
        for (String key : value.placeholderKeys()) {
            DeclaredOrigin supplied = value.rule != null ? value.rule.declaredOriginOf(key) : null;
            if (supplied != null && supplied.unknown()) {
                return supplied;
            }
        }
        DeclaredOrigin declared = suppliersOrigin();
        declared = declared != null || value.setting == null ? declared : value.setting.declared();
        return declared != null || value.setting == null
                ? declared
                : OriginLookup.getOrigin(value.setting.source(), value.setting.key());
    }

    private @Nullable DeclaredOrigin suppliersOrigin() {
        return value.resolved != null && value.resolved.supplier() != null && value.rule != null
                ? value.rule.declaredOriginOf(value.resolved.supplier())
                : null;
    }

    /** Where the value is from, in parentheses after a space; empty where there is nothing to say. */
    public String inParentheses() {
        String supplier = value.resolved != null ? value.resolved.supplier() : null;
        DeclaredOrigin declared = suppliersOrigin();
        String from = supplier == null
                ? ""
                : ", from ${" + Texts.escape(supplier) + "}"
                        + (declared != null ? " at " + Texts.escape(declared.place()) : "");
        String origin = value.setting != null ? value.setting.origin() + from : value.source;
        return origin != null ? " (" + origin + ")" : "";
    }

    /** As {@link #inParentheses}, for a sentence that has named the variable already. */
    public String besideItsName() {
        if (!(value.propertySource() instanceof SystemEnvironmentPropertySource)) {
            return inParentheses();
        }
        DeclaredOrigin declared = Objects.requireNonNull(value.setting).declared();
        return " (" + (declared != null ? Texts.escape(declared.place()) : "environment variable") + ")";
    }
}
