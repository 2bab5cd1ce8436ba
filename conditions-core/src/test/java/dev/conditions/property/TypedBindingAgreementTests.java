package dev.conditions.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.Outcome;
import dev.conditions.support.Scenario;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.description.annotation.AnnotationDescription;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.loading.ClassLoadingStrategy;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.BindResult;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.convert.DurationUnit;
import org.springframework.core.ResolvableType;

/** Generates properties classes and their sources. Each verdict agrees with the bound object, or is an error. */
class TypedBindingAgreementTests {

    private static final String NAME = "app.log-level";

    public enum Mode {
        READ_ONLY,
        READ_WRITE,
        OFF
    }

    @ConditionalOnPropertyExist(NAME)
    static class Exists {}

    @ConditionalOnMissingProperty(name = NAME, nested = false)
    static class HasNoValue {}

    @ConditionalOnPropertyValue(
            name = NAME,
            noneOf = {"READ_ONLY", "OFF"})
    static class Writes {}

    @ConditionalOnPropertyValue(name = NAME, noneOf = "${app.safe-modes}")
    static class WritesByList {}

    @ConditionalOnPropertyContains(name = NAME, noneOf = "READ_ONLY", defaultValue = "READ_ONLY")
    static class NoneReads {}

    @ConditionalOnPropertyContains(name = NAME, anyOf = "file")
    static class HasFile {}

    @ConditionalOnPropertyRange(name = NAME, atLeast = "10s")
    static class Slow {}

    /** A field's type, what people write for it by the suffix of the key, and what each condition must say of the bound value. */
    record Shape(ResolvableType type, List<Map<String, String>> entries, Map<Class<?>, Predicate<Object>> verdicts) {}

    private static boolean writes(Object mode) {
        return mode != Mode.READ_ONLY && mode != Mode.OFF;
    }

    private static final List<Shape> SHAPES = List.of(
            new Shape(
                    ResolvableType.forClass(Mode.class),
                    values("READ_ONLY", "read-only", "readOnly", "readonly", "Read_Write", "off", "false"),
                    Map.of(
                            Exists.class,
                            Objects::nonNull,
                            HasNoValue.class,
                            Objects::isNull,
                            Writes.class,
                            TypedBindingAgreementTests::writes,
                            WritesByList.class,
                            TypedBindingAgreementTests::writes)),
            new Shape(
                    ResolvableType.forClassWithGenerics(List.class, Mode.class),
                    List.of(
                            Map.of("", "read-write,readOnly"),
                            Map.of("", "read_write"),
                            Map.of("[0]", "read-write", "[1]", "read-only"),
                            Map.of("[0]", "OFF")),
                    Map.of(
                            Exists.class,
                            Objects::nonNull,
                            HasNoValue.class,
                            Objects::isNull,
                            NoneReads.class,
                            list -> list != null && !((List<?>) list).contains(Mode.READ_ONLY),
                            HasFile.class,
                            list -> false)),
            new Shape(
                    ResolvableType.forClassWithGenerics(Map.class, String.class, String.class),
                    List.of(Map.of(".file", "x"), Map.of(".other", "x")),
                    Map.of(HasFile.class, map -> map != null && ((Map<?, ?>) map).containsKey("file"))),
            new Shape(
                    ResolvableType.forClass(Duration.class),
                    values("5", "30", "30000", "9s", "1m"),
                    Map.of(Slow.class, time -> time != null && ((Duration) time).toSeconds() >= 10)));

    private static List<Map<String, String>> values(String... texts) {
        return Stream.of(texts).map(text -> Map.of("", text)).toList();
    }

    record Case(Shape shape, boolean inSeconds, List<String> neighbours, List<BindingAgreementTests.Source> sources) {}

    @Provide
    Arbitrary<Case> cases() {
        return Arbitraries.of(SHAPES)
                .flatMap(shape -> Combinators.combine(
                                Arbitraries.of(true, false),
                                Arbitraries.of("File", "Limit", "2").list().uniqueElements(),
                                Combinators.combine(
                                                Arbitraries.of(BindingAgreementTests.Format.class)
                                                        .filter(format ->
                                                                format != BindingAgreementTests.Format.UNLISTED),
                                                Arbitraries.integers().between(0, 3),
                                                Arbitraries.of(shape.entries()))
                                        .as((format, spelling, entries) ->
                                                new BindingAgreementTests.Source(format, spelling, entries))
                                        .list()
                                        .ofMaxSize(2))
                        .as((inSeconds, neighbours, sources) -> new Case(shape, inSeconds, neighbours, sources)));
    }

    @Property(seed = "33", tries = 200)
    void verdictAgreesWithTheBoundObjectOrIsAnError(@ForAll("cases") Case given) {
        Class<?> properties = generate(given);
        Scenario scenario = given();
        given.sources().forEach(source -> source.addTo(scenario));
        given.neighbours()
                .forEach(neighbour -> scenario.env("APP_LOG_LEVEL_" + neighbour.toUpperCase(Locale.ROOT), "x"));
        scenario.yaml("app.safe-modes: [read-only, 'OFF']");
        BindResult<?> result;
        try {
            result = Binder.get(scenario.environment()).bind("app", properties);
        } catch (BindException startFails) {
            return;
        }
        Object bound = result.map(object -> new BeanWrapperImpl(object).getPropertyValue("logLevel"))
                .orElse(null);

        given.shape().verdicts().forEach((subject, expected) -> {
            Outcome outcome = Outcome.of(
                    scenario.runner()
                            .withClassLoader(properties.getClassLoader())
                            .withBean(properties)
                            .withUserConfiguration(subject),
                    subject);
            boolean error = outcome.result() == Outcome.Result.ERROR;
            Statistics.collect(error);
            if (error) {
                // Only a neighbour or a declared unit excuses an error.
                assertThat(!given.neighbours().isEmpty() || given.inSeconds())
                        .as(outcome.reason())
                        .isTrue();
            } else {
                outcome.is(expected.test(bound));
            }
        });
        Statistics.coverage(coverage -> {
            coverage.check(true).count(errors -> errors > 10);
            coverage.check(false).percentage(share -> share > 70);
        });
    }

    private static Class<?> generate(Case given) {
        DynamicType.Builder<?> type = new ByteBuddy()
                .subclass(Object.class)
                .annotateType(AnnotationDescription.Builder.ofType(ConfigurationProperties.class)
                        .define("value", "app")
                        .build())
                .defineProperty("logLevel", given.shape().type().getType())
                .annotateField(
                        given.inSeconds()
                                ? List.of(AnnotationDescription.Builder.ofType(DurationUnit.class)
                                        .define("value", ChronoUnit.SECONDS)
                                        .build())
                                : List.<AnnotationDescription>of());
        for (String neighbour : given.neighbours()) {
            type = type.defineProperty("logLevel" + neighbour, String.class);
        }
        return type.make()
                .load(Mode.class.getClassLoader(), ClassLoadingStrategy.Default.WRAPPER)
                .getLoaded();
    }
}
