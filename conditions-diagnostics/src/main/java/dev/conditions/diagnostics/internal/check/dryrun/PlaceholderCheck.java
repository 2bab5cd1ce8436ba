package dev.conditions.diagnostics.internal.check.dryrun;

import dev.conditions.diagnostics.internal.cause.LinkedPort;
import dev.conditions.diagnostics.internal.model.Configuration;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Texts;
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

    /** The setting behind a text's first placeholder; absent if it has none. */
    final Value settingIn(String text) {
        Configuration configuration = causes.wiring().configuration();
        return configuration.properties().resolve("value", text).placeholderKeys().stream()
                .findFirst()
                .map(configuration::value)
                .orElse(Value.absent(""));
    }

    final Diagnostic blaming(Value setting, Diagnostic problem) {
        if (setting.isAbsent()) {
            return problem.fix("Correct the annotation");
        }
        Diagnostic blamed = problem.because("It is from ", Texts.escape(setting.name()), setting.origin())
                .at(setting);
        return LinkedPort.behind(setting.text(), blamed, causes.wiring())
                .orElseGet(() -> blamed.fix("Correct ", Texts.escape(setting.name())));
    }
}
