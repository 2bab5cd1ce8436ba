package dev.conditions.diagnostics.internal.run;

import dev.conditions.diagnostics.internal.cause.BindFailures;
import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.read.Faults;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.BeansException;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.context.properties.bind.validation.BindValidationException;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.boot.json.JsonParseException;
import org.springframework.boot.origin.TextResourceOrigin;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.convert.ConversionException;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.SpringFactoriesLoader;

/** Makes a diagnostic of an exception: our cause, else an analyser's, else its message. No hidden value is shown. */
public final class FailureReader {

    private final ConfigurableListableBeanFactory beanFactory;

    private final Environment environment;

    private final Causes causes;

    public FailureReader(ConfigurableListableBeanFactory beanFactory, Environment environment, Causes causes) {
        this.beanFactory = beanFactory;
        this.environment = environment;
        this.causes = causes;
    }

    public Diagnostic read(Throwable failure) {
        return Faults.<Optional<Diagnostic>>orElse(
                        Optional.empty(),
                        () -> Failures.explain(failure, () -> causes)
                                .or(() -> unbound(failure))
                                .or(() -> unparsed(failure))
                                .or(() -> withoutUrl(failure))
                                .or(() -> cycle(failure)))
                .or(() -> analyses(failure, beanFactory, environment, analyzer -> true)
                        .findFirst()
                        .map(this::of))
                .orElseGet(() -> quoted(failure));
    }

    /** The root's message, and the outermost one that is not Spring's account of the beans on the way. */
    private Diagnostic quoted(Throwable failure) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        Optional<String> message = linesOf(root.getMessage()).findFirst();
        Optional<String> place = Stream.of(root.getStackTrace())
                .findFirst()
                .map(frame -> " in " + Texts.shortName(frame.getClassName() + "#" + frame.getMethodName()));
        return Diagnostic.note(
                        root.getClass().getSimpleName(),
                        message.map(line -> ": " + line).or(() -> place).orElse(""))
                // Before there is a bean, further lines that are not announced may be a parser's, and quote a file.
                .because(linesOf(root.getMessage())
                        .skip(1)
                        .limit(
                                failure instanceof BeansException
                                                || message.orElse("").endsWith(":")
                                        ? 4
                                        : 0)
                        .map(Line::of)
                        .toList())
                .because(Failures.chain(failure)
                        .filter(cause -> !(cause instanceof BeansException) && !cause.equals(root))
                        .flatMap(cause -> linesOf(cause.getLocalizedMessage()).limit(1))
                        // Many a wrapper repeats what it wraps.
                        .map(line -> line.replace(root.getClass().getName() + ": ", "")
                                .replaceFirst(Pattern.quote(message.orElse("")) + "$", "")
                                .replaceFirst("[\\s:;]+(nested exception is )?$", ""))
                        .filter(line -> !line.isEmpty())
                        .limit(1)
                        .map(Line::of)
                        .toList());
    }

    /** Boot's analysis is a drawing, which does not survive as sentences. */
    private static Optional<Diagnostic> cycle(Throwable failure) {
        if (!(NestedExceptionUtils.getMostSpecificCause(failure) instanceof BeanCurrentlyInCreationException cycle)) {
            return Optional.empty();
        }
        String ring = Failures.chain(failure)
                .flatMap(cause -> Stream.ofNullable(
                        cause instanceof BeanCreationException creation ? creation.getBeanName() : null))
                .distinct()
                .dropWhile(bean -> !bean.equals(cycle.getBeanName()))
                .collect(Collectors.joining(" -> "));
        return Optional.of(
                Diagnostic.note("The beans form a cycle: ", Texts.escape(ring + " -> " + cycle.getBeanName()))
                        .fix("Remove one of these dependencies, or mark one injection point @Lazy"));
    }

    /** Boot's analysis names neither the key nor the profile that has it. */
    private Optional<Diagnostic> withoutUrl(Throwable failure) {
        String key = "spring.datasource.url";
        return Failures.chain(failure)
                                .anyMatch(cause ->
                                        cause.getClass().getSimpleName().equals("DataSourceBeanCreationException"))
                        && causes.wiring().configuration().value(key).isAbsent()
                ? causes.ofPlaceholder("The data source", "${" + key + "}")
                        .map(unset -> Diagnostic.note(key, " is not set")
                                .because(unset.cause())
                                .fix(unset.fixes().stream()
                                        .filter(Fix::isSupposable)
                                        .toList()))
                : Optional.empty();
    }

    private Optional<Diagnostic> unbound(Throwable failure) {
        return Optional.ofNullable(Failures.innermost(failure, BindException.class))
                .filter(bind -> bind.getCause() instanceof ConversionException
                        || bind.getCause() instanceof BindValidationException
                        || bind.getCause() instanceof UnboundConfigurationPropertiesException)
                .flatMap(bind -> BindFailures.of(
                                bind.getName(),
                                bind.getTarget().getType(),
                                Objects.requireNonNull(bind.getCause()),
                                causes.wiring())
                        .stream()
                        .reduce((first, next) -> first.because(next.headline()).fix(next.fixes())))
                .map(unbound ->
                        unbound.because(Stream.ofNullable(Failures.innermost(failure, ClassNotFoundException.class))
                                .flatMap(absent -> linesOf(absent.getMessage()))
                                .map(name -> Line.of("The class is ", name))
                                .toList()));
    }

    /** A parser's message quotes its input, which no rule on values has seen. */
    private Optional<Diagnostic> unparsed(Throwable failure) {
        boolean early = Failures.innermost(failure, BeansException.class) == null;
        Value json = causes.wiring().configuration().value("spring.application.json");
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        if (early && !json.isAbsent() && Failures.innermost(failure, JsonParseException.class) != null) {
            return Optional.of(Diagnostic.note(json.name(), json.origin(), " is no JSON object")
                    .at(json)
                    .fix("Correct its quotes and brackets"));
        }
        Resource file = early ? causes.wiring().configFileThatFails(root).orElse(null) : null;
        // SnakeYAML's classes may be absent.
        int line = Faults.orElse(
                -1,
                () -> new BeanWrapperImpl(root).getPropertyValue("problemMark.line") instanceof Integer index
                        ? index
                        : -1);
        if (file == null && line < 0) {
            return Optional.empty();
        }
        return Optional.of(new Diagnostic(
                Diagnostic.Severity.NOTE,
                "",
                "",
                null,
                file != null
                        ? new TextResourceOrigin(file, line < 0 ? null : new TextResourceOrigin.Location(line, 0))
                        : null,
                Phrase.of(
                        file != null ? Texts.escape(String.valueOf(file.getFilename())) : "A YAML file",
                        " cannot be read",
                        line < 0 ? "" : " at line " + (line + 1),
                        ": ",
                        root.getClass().getSimpleName()),
                List.of(),
                List.of(
                        Fix.of(
                                line < 0
                                        ? "Correct its encoding and escapes"
                                        : "Look there for a tab, an indentation, a repeated key, or a value that needs quotes")),
                List.of()));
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
                .map(words -> causes.wiring().redactor().apply(words))
                .flatMap(String::lines)
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .map(Texts::escape);
    }

    /** Boot shows only the first analysis, and its analysers are not public, so they are found as it finds them. */
    public static Stream<FailureAnalysis> analyses(
            Throwable failure,
            ConfigurableListableBeanFactory beanFactory,
            Environment environment,
            Predicate<FailureAnalyzer> asked) {
        return SpringFactoriesLoader.forDefaultResourceLocation(beanFactory.getBeanClassLoader())
                .load(
                        FailureAnalyzer.class,
                        SpringFactoriesLoader.ArgumentResolver.of(BeanFactory.class, beanFactory)
                                .and(Environment.class, environment),
                        SpringFactoriesLoader.FailureHandler.logging(LogFactory.getLog(FailureReader.class)))
                .stream()
                .filter(analyzer -> !analyzer.getClass().getName().startsWith("dev.conditions.autoconfigure.internal.")
                        && asked.test(analyzer))
                .flatMap(analyzer -> {
                    try {
                        return Stream.ofNullable(analyzer.analyze(failure));
                    } catch (RuntimeException | LinkageError asBootDoes) {
                        return Stream.empty();
                    }
                });
    }
}
