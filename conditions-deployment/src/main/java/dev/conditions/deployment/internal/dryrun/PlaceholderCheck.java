package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.cause.UnresolvedPlaceholder;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import java.util.Optional;
import org.springframework.context.annotation.Scope;
import org.springframework.util.PlaceholderResolutionException;

/** A check of texts in which Spring resolves placeholders. */
abstract class PlaceholderCheck extends BeanCheck {

    static final String ID = "placeholder";

    PlaceholderCheck(Scope scope) {
        super(scope);
    }

    /** Empty if it cannot be resolved, which is then reported, and for an expression, which is code. */
    final Optional<String> resolve(String text, Site site) {
        try {
            return Optional.ofNullable(start.beanFactory.resolveEmbeddedValue(text))
                    .filter(resolved -> !resolved.contains("#{"));
        } catch (PlaceholderResolutionException unresolved) {
            Diagnostic plain = Diagnostic.note(site, " has a placeholder that cannot be resolved");
            problemOfSetting(
                    ID,
                    unresolved.getPlaceholder(),
                    site,
                    () -> UnresolvedPlaceholder.in(site.label(), text, wiring).orElse(plain));
            return Optional.empty();
        }
    }
}
