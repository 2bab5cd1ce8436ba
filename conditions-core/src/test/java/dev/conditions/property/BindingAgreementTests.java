package dev.conditions.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.InvalidConditionException;
import dev.conditions.support.Scenario;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.util.unit.DataSize;

/** Generates configurations over several sources and spellings, and checks each verdict against Boot's binder. */
class BindingAgreementTests {

    private static final String NAME = "app.log-level";

    @ConditionalOnPropertyExist(NAME)
    static class Exists {}

    @ConditionalOnMissingProperty(NAME)
    static class Missing {}

    @ConditionalOnPropertyValue(
            name = "app.logLevel",
            anyOf = {"a", "7"})
    static class IsAOrSeven {}

    @ConditionalOnPropertyContains(name = NAME, anyOf = "a")
    static class HasA {}

    @ConditionalOnPropertyContains(
            name = "app.log_level",
            allOf = {"b", "c"},
            noneOf = "a")
    static class HasOnlyOthers {}

    @ConditionalOnPropertyRange(name = NAME, atLeast = "5", below = "30")
    static class InRange {}

    @ConditionalOnPropertyRange(name = NAME, above = "6ms", atMost = "1m")
    static class ShortDuration {}

    @ConditionalOnPropertyRange(name = NAME, above = "6B", atMost = "1MB")
    static class SmallSize {}

    @ConditionalOnFeature(NAME)
    static class On {}

    @Property(seed = "3", tries = 300)
    void singleValue(@ForAll("words") List<Source> sources) {
        ConfigurableEnvironment environment = environmentOf(sources);
        String bound =
                Binder.get(environment).bind(NAME, String.class).orElse("").trim();

        assertThat(matches(Exists.class, environment)).isEqualTo(isPresent(bound));
        assertThat(matches(Missing.class, environment)).isEqualTo(!isPresent(bound));
        // An argument that is given twice arrives as a list.
        if (bound.matches("[\\w ]*+(?:,[\\w ]*+)++") && bound.matches("(?i).*\\ba\\b.*")) {
            assertThatThrownBy(() -> matches(IsAOrSeven.class, environment))
                    .rootCause()
                    .hasMessageContaining("a list");
        } else {
            assertThat(matches(IsAOrSeven.class, environment))
                    .isEqualTo(bound.equalsIgnoreCase("a") || bound.equals("7"));
        }
    }

    @Property(seed = "3", tries = 300)
    void list(@ForAll("lists") List<Source> sources) {
        ConfigurableEnvironment environment = environmentOf(sources);
        List<String> bound =
                Binder.get(environment).bind(NAME, Bindable.listOf(String.class)).orElse(List.of()).stream()
                        .map(element -> element.trim().toLowerCase(Locale.ROOT))
                        .filter(BindingAgreementTests::isPresent)
                        .toList();

        assertThat(matches(HasA.class, environment)).isEqualTo(bound.contains("a"));
        assertThat(matches(HasOnlyOthers.class, environment))
                .isEqualTo(bound.containsAll(List.of("b", "c")) && !bound.contains("a"));
    }

    @Property(seed = "3", tries = 200)
    void map(@ForAll("maps") List<Source> sources) {
        ConfigurableEnvironment environment = environmentOf(sources);
        Set<String> bound = Binder.get(environment)
                .bind(NAME, Bindable.mapOf(String.class, String.class))
                .orElse(Map.of())
                .keySet();

        assertThat(matches(HasA.class, environment)).isEqualTo(bound.contains("a"));
        assertThat(matches(HasOnlyOthers.class, environment)).isEqualTo(bound.equals(Set.of("b", "c")));
    }

    @Property(seed = "3", tries = 300)
    void typedValue(@ForAll("amounts") List<Source> sources) {
        ConfigurableEnvironment environment = environmentOf(sources);

        agree(
                InRange.class,
                environment,
                BigDecimal.class,
                number -> number.doubleValue() >= 5 && number.doubleValue() < 30);
        agree(
                ShortDuration.class,
                environment,
                Duration.class,
                time -> time.toMillis() > 6 && time.toMillis() <= 60_000);
        agree(SmallSize.class, environment, DataSize.class, size -> size.toBytes() > 6 && size.toBytes() <= 1 << 20);
    }

    @Property(seed = "3", tries = 200)
    void flag(@ForAll("flags") List<Source> sources) {
        agree(On.class, environmentOf(sources), Boolean.class, on -> on);
    }

    /** What Boot binds decides the verdict, and what it cannot bind is an error. */
    private static <T> void agree(
            Class<?> subject, ConfigurableEnvironment environment, Class<T> type, Predicate<T> test) {
        boolean expected;
        try {
            expected = Binder.get(environment).bind(NAME, type).map(test::test).orElse(false);
        } catch (BindException unbindable) {
            assertThatThrownBy(() -> matches(subject, environment))
                    .hasRootCauseInstanceOf(InvalidConditionException.class);
            return;
        }
        assertThat(matches(subject, environment)).isEqualTo(expected);
    }

    private static boolean isPresent(String bound) {
        return !bound.isEmpty() && !bound.contains("${");
    }

    private static boolean matches(Class<?> subject, ConfigurableEnvironment environment) {
        var beans = new DefaultListableBeanFactory();
        new AnnotatedBeanDefinitionReader(beans, environment).registerBean(subject, "subject");
        return beans.containsBeanDefinition("subject");
    }

    @Provide
    Arbitrary<List<Source>> words() {
        return sources(single("a", "A ", "b", "7", "", "${ref}", "${nope}", "${nope:b}", "${nope:}"));
    }

    @Provide
    Arbitrary<List<Source>> amounts() {
        return sources(single(
                "", "5", "6", "7", "30", "-8", "7ms", "1m", "61S", "PT1M", "1MB", "1025KB", "1kb", "x", "${nope:9}"));
    }

    @Provide
    Arbitrary<List<Source>> flags() {
        return sources(single("", "true", "ON", "yes", "False", "off", "NO", "ture", "${nope:1}", "${nope:0}"));
    }

    @Provide
    Arbitrary<List<Source>> lists() {
        Arbitrary<List<String>> elements = Arbitraries.of("a", "A ", "b", "c", "ab", "", "${ref}", "${nope}")
                .list()
                .ofMaxSize(4);
        return sources(Arbitraries.oneOf(
                elements.map(list -> Map.of("", String.join(",", list))),
                elements.map(list -> entries(list.size(), i -> "[" + i + "]", list::get))));
    }

    @Provide
    Arbitrary<List<Source>> maps() {
        return sources(Arbitraries.of(".a", ".b", ".c")
                .list()
                .uniqueElements()
                .map(keys -> entries(keys.size(), keys::get, i -> "x")));
    }

    private static Arbitrary<Map<String, String>> single(String... values) {
        return Arbitraries.of(values).map(value -> Map.of("", value));
    }

    private static Map<String, String> entries(int size, IntFunction<String> suffix, IntFunction<String> value) {
        Map<String, String> entries = new LinkedHashMap<>();
        IntStream.range(0, size).forEach(i -> entries.put(suffix.apply(i), value.apply(i)));
        return entries;
    }

    private static Arbitrary<List<Source>> sources(Arbitrary<Map<String, String>> entries) {
        return Combinators.combine(
                        Arbitraries.of(Format.class), Arbitraries.integers().between(0, 3), entries)
                .as(Source::new)
                .list()
                .ofMaxSize(4);
    }

    private static ConfigurableEnvironment environmentOf(List<Source> sources) {
        Scenario scenario = given();
        sources.forEach(source -> source.addTo(scenario));
        return scenario.properties("ref=a").environment();
    }

    enum Format {
        PROPERTIES,
        YAML,
        VARIABLES,
        COMMAND_LINE,
        UNLISTED
    }

    /** Each entry's key is what follows the name. Variables and arguments that are given twice share one source. */
    record Source(Format format, int spelling, Map<String, String> entries) {

        void addTo(Scenario scenario) {
            String name = List.of(NAME, "app.logLevel", "app.log_level", "APP.LOGLEVEL")
                    .get(spelling);
            switch (format) {
                case PROPERTIES -> scenario.properties(lines(name, "="));
                case YAML -> scenario.yaml(lines(name, ": "));
                case COMMAND_LINE -> scenario.args(lines(name, "="));
                case VARIABLES -> entries.forEach((suffix, value) -> scenario.env(variable(suffix), value));
                case UNLISTED ->
                    scenario.source(new PropertySource<>("unlisted " + this) {
                        @Override
                        public Object getProperty(String key) {
                            return key.startsWith(name) ? entries.get(key.substring(name.length())) : null;
                        }
                    });
            }
        }

        private String[] lines(String name, String separator) {
            return entries.entrySet().stream()
                    .map(entry -> name + entry.getKey() + separator + written(entry.getValue()))
                    .toArray(String[]::new);
        }

        private String written(String value) {
            return format == Format.YAML && (value.isEmpty() || value.contains(",")) ? "'" + value + "'" : value;
        }

        private String variable(String suffix) {
            return (spelling % 2 == 0 ? "APP_LOGLEVEL" : "APP_LOG_LEVEL")
                    + suffix.replaceAll("[.\\[]", "_").replace("]", "").toUpperCase(Locale.ROOT);
        }
    }
}
