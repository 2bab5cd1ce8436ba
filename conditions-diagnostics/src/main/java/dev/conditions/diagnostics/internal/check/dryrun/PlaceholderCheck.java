package dev.conditions.diagnostics.internal.check.dryrun;

import dev.conditions.diagnostics.internal.result.Diagnostic;
import java.util.Optional;
import java.util.function.Function;
import org.springframework.util.PlaceholderResolutionException;

/** A check of texts in which Spring resolves placeholders. */
abstract class PlaceholderCheck extends BeanCheck {

    static final String ID = "placeholder";

    private final Doubts doubts;

    PlaceholderCheck(BeanCheck.Scope scope) {
        super(scope);
        this.doubts = new Doubts(start, causes);
    }

    /** Empty if it cannot be resolved, which is then reported, and for an expression, which is code. */
    final Optional<String> resolve(String text, BeanCheck.Site site) {
        try {
            return Optional.ofNullable(start.beanFactory().resolveEmbeddedValue(text))
                    .filter(resolved -> !resolved.contains("#{"));
        } catch (PlaceholderResolutionException unresolved) {
            refuse(
                    unresolved.getPlaceholder(),
                    text,
                    site,
                    subject -> Diagnostic.note(subject, " has a placeholder that cannot be resolved"));
            return Optional.empty();
        }
    }

    /** A placeholder that a lenient resolver has left in the text is the better explanation. */
    final void refuse(Object topic, String text, BeanCheck.Site site, Function<String, Diagnostic> explanation) {
        doubts.onSetting(site.bean())
                .ifPresentOrElse(
                        words -> uncertain(ID, site, " needs a setting, which " + words),
                        () -> problem(
                                ID,
                                topic,
                                site,
                                subject -> causes.ofPlaceholder(subject, text)
                                        .orElseGet(() -> explanation.apply(subject))));
    }
}
