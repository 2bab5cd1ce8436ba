package dev.conditions.deployment.internal.problem;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.cause.UnresolvedPlaceholder;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.settings.ConfigFiles;
import dev.conditions.diagnostics.internal.spring.SpringInternals;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.BeansException;
import org.springframework.boot.context.config.ConfigDataNotFoundException;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.bind.validation.BindValidationException;
import org.springframework.boot.context.properties.source.InvalidConfigurationPropertyValueException;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.json.JsonParseException;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.io.Resource;

/** Makes a diagnostic of an exception: our cause, else an analyser's, else its message. No hidden value is shown. */
public record FailureReader(Wiring wiring) {

    private static final List<Class<?>> REFUSALS = List.of(
            ConversionException.class, BindValidationException.class, UnboundConfigurationPropertiesException.class);

    public Diagnostic read(Throwable failure) {
        Callable<Optional<Diagnostic>> own = () -> Failures.explain(failure, wiring)
                .or(() -> unbound(failure))
                .or(() -> unparsed(failure))
                .or(() -> withoutUrl(failure))
                .or(() -> DependencyCycle.in(failure, wiring));
        return Faults.orElse(Optional.empty(), own)
                .or(() -> SpringInternals.analysis(failure, wiring.beanFactory(), wiring.environment(), any -> true)
                        .map(analysis -> withSetting(of(analysis), failure)))
                .orElseGet(() -> quoted(failure));
    }

    /** The root's message, and the outermost one that is not Spring's account of the beans on the way. */
    private Diagnostic quoted(Throwable failure) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        Optional<String> message = linesOf(root.getMessage()).findFirst();
        Optional<String> place = Stream.of(root.getStackTrace())
                .findFirst()
                .map(frame -> " in " + Texts.shortName(frame.getClassName() + "#" + frame.getMethodName()));
        // Before there is a bean, further lines that are not announced may be a parser's, and quote a file.
        boolean continued =
                failure instanceof BeansException || message.orElse("").endsWith(":");
        Stream<String> further = continued ? linesOf(root.getMessage()).skip(1).limit(4) : Stream.empty();
        Stream<String> outer = Failures.chain(failure)
                .filter(cause -> !(cause instanceof BeansException) && !cause.equals(root))
                .flatMap(cause -> linesOf(cause.getLocalizedMessage()).limit(1))
                // Many a wrapper repeats what it wraps.
                .map(line -> line.replace(root.getClass().getName() + ": ", "")
                        .replaceFirst(Pattern.quote(message.orElse("")) + "$", "")
                        .replaceFirst("[\\s:;]+(nested exception is )?$", ""))
                .filter(line -> !line.isEmpty());
        String detail = message.map(line -> ": " + line).or(() -> place).orElse("");
        return Diagnostic.note(root.getClass().getSimpleName(), detail)
                .because(Stream.concat(further, outer.limit(1)).map(Line::of).toList());
    }

    /** Boot's analysis names neither the key nor the profile that has it. */
    private Optional<Diagnostic> withoutUrl(Throwable failure) {
        String key = "spring.datasource.url";
        if (Failures.chain(failure).noneMatch(SpringInternals::isUnconfiguredDataSource)
                || !wiring.property(key).isAbsent()) {
            return Optional.empty();
        }
        return UnresolvedPlaceholder.in("The data source", "${" + key + "}", wiring)
                .map(unset -> Diagnostic.note(key, " is not set")
                        .because(unset.cause())
                        .fix(unset.fixes().stream()
                                .filter(Fix::isPropertyOverride)
                                .toList()));
    }

    private Optional<Diagnostic> unbound(Throwable failure) {
        BindException bind = Failures.innermost(failure, BindException.class);
        Throwable cause = bind != null ? bind.getCause() : null;
        if (bind == null || cause == null || REFUSALS.stream().noneMatch(refusal -> refusal.isInstance(cause))) {
            return Optional.empty();
        }
        ClassNotFoundException absent = Failures.innermost(failure, ClassNotFoundException.class);
        Stream<Line> classes =
                linesOf(absent != null ? absent.getMessage() : null).map(name -> Line.of("The class is ", name));
        return BindFailures.of(bind.getName(), bind.getTarget().getType(), cause, wiring).stream()
                .reduce((first, next) -> first.because(next.headline()).fix(next.fixes()))
                .map(unbound -> unbound.because(classes.toList()));
    }

    /** A parser's message quotes its input, which no rule on values has seen. */
    private Optional<Diagnostic> unparsed(Throwable failure) {
        boolean early = Failures.innermost(failure, BeansException.class) == null;
        ResolvedProperty json = wiring.property("spring.application.json");
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        if (early && !json.isAbsent() && Failures.innermost(failure, JsonParseException.class) != null) {
            return Optional.of(Diagnostic.note(json.name(), json.origin().inParentheses(), " is not a JSON object")
                    .at(json)
                    .fix("Correct its quotes and brackets"));
        }
        Resource file = early ? new ConfigFileTrial(wiring).failingWith(root).orElse(null) : null;
        // SnakeYAML's classes may be absent.
        Optional<Object> mark = Faults.orEmpty(() -> new BeanWrapperImpl(root).getPropertyValue("problemMark.line"));
        int line = mark.orElse(-1) instanceof Integer index ? index : -1;
        if (file == null && line < 0) {
            return Optional.empty();
        }
        String name = file != null ? String.valueOf(file.getFilename()) : "A YAML file";
        var location = line < 0 ? null : new TextResourceOrigin.Location(line, 0);
        String fix = line < 0
                ? "Correct its encoding and escapes"
                : "Look there for a tab, an indentation, a repeated key, or a value that needs quotes";
        String words = name + " cannot be read" + (line < 0 ? "" : " at line " + (line + 1)) + ": ";
        return Optional.of(Diagnostic.note(words, root.getClass().getSimpleName())
                .at(file != null ? new TextResourceOrigin(file, location) : null)
                .fix(fix));
    }

    /** Boot's analysis knows the source of a setting, and not the line of the deployment that gives it. */
    private Diagnostic withSetting(Diagnostic analysis, Throwable failure) {
        var invalid = Failures.innermost(failure, InvalidConfigurationPropertyValueException.class);
        Stream<String> keys = Failures.innermost(failure, ConfigDataNotFoundException.class) != null
                ? Stream.of("spring.config.import", "spring.config.additional-location", ConfigFiles.LOCATION)
                : Stream.ofNullable(invalid).map(InvalidConfigurationPropertyValueException::getName);
        List<ResolvedProperty> declared = keys.map(wiring::property)
                .filter(value -> value.origin().place() instanceof DeclaredOrigin)
                .toList();
        Diagnostic placed = declared.isEmpty() ? analysis : analysis.at(declared.get(0));
        for (ResolvedProperty value : declared) {
            placed = placed.because(
                    "The deployment sets " + value.name() + value.origin().inParentheses());
        }
        return placed;
    }

    private Diagnostic of(FailureAnalysis analysis) {
        List<String> lines = linesOf(analysis.getDescription()).toList();
        String action = linesOf(analysis.getAction()).collect(Collectors.joining(" "));
        return Diagnostic.note(lines.isEmpty() ? "" : lines.get(0))
                .because(lines.stream().skip(1).map(Line::of).toList())
                .fix(action.isEmpty() ? List.of() : List.of(Fix.of(action)));
    }

    private Stream<String> linesOf(@Nullable String text) {
        return Stream.ofNullable(text)
                .map(words -> wiring.redactor().apply(words))
                .flatMap(String::lines)
                .map(String::strip)
                .filter(line -> !line.isEmpty());
    }
}
