package dev.conditions.internal.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.internal.ContextState;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.support.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.env.RandomValuePropertySource;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class PropertyReaderTests {

    private static final PropertyName NAME = PropertyName.of("app.my-list");

    private static List<String> elements(Scenario scenario) {
        return scenario.reader().elements(NAME).values().stream()
                .map(ResolvedProperty::text)
                .toList();
    }

    private static List<String> bound(Scenario scenario) {
        return Binder.get(scenario.environment())
                .bind(NAME.canonical(), Bindable.listOf(String.class))
                .get();
    }

    private static Scenario holding(Object value) {
        return given().source(new MapPropertySource("code", Map.of("app.my-list", value)));
    }

    private static PropertySource<?> unlisted(Map<String, String> values) {
        return new PropertySource<>("unlisted") {
            @Override
            public Object getProperty(String key) {
                return values.get(key);
            }
        };
    }

    @Test
    void ofTwoSpellingsInOneSourceBootsChoiceWins() {
        for (Scenario scenario : List.of(
                given().properties("app.myList=a", "app.my-list=b"),
                given().properties("app.myList=a", "app.my_list=b"),
                given().properties("app.my_list=b", "app.myList=a"),
                given().properties("app.myList[0]=a", "app.my-list[0]=b"),
                given().env("APP_MY_LIST", "a").env("APP_MYLIST", "b"),
                given().env("APP_MY_LIST_0", "a").env("APP_MYLIST_0", "b"))) {
            assertThat(elements(scenario)).hasSize(1).isEqualTo(bound(scenario));
        }
    }

    @Test
    void environmentPrefixIsFollowed() {
        ConfigurableEnvironment environment = given().env("APP_MYLIST", "unprefixed")
                .env("MY_SHOP_APP_MYLIST_0", "a")
                .env("MY_SHOP_APP_MYLIST_1", "b")
                .env("MY_SHOP_APP_API_KEY", "c")
                .env("APP_OTHER", "d")
                .environment();
        var application = new SpringApplication(Object.class);
        application.setEnvironment(environment);
        application.setEnvironmentPrefix("my.shop");
        application.setWebApplicationType(WebApplicationType.NONE);
        application.setBannerMode(Banner.Mode.OFF);
        application.setRegisterShutdownHook(false);
        application.run().close();
        var reader = new PropertyReader(environment, ContextState.of(null));

        assertThat(Binder.get(environment)
                        .bind("app.my-list", Bindable.listOf(String.class))
                        .get())
                .containsExactly("a", "b");
        assertThat(reader.elements(NAME).describe(Disclosure.BY_RULE))
                .isEqualTo("['a', 'b'] (environment variable MY_SHOP_APP_MYLIST_0)");
        assertThat(reader.value(PropertyName.of("app.api-key")).text()).isEqualTo("c");
        assertThat(reader.value(PropertyName.of("app.other")).isAbsent()).isTrue();
        assertThat(reader.value(PropertyName.of("APP_OTHER")).text()).isEqualTo("d");
    }

    @Test
    void sourceMayHoldAWholeListUnderOneKey() {
        for (Object list : List.of(List.of("1", "2"), new String[] {"1", "2"}, new int[] {1, 2})) {
            assertThat(elements(holding(list))).containsExactly("1", "2").isEqualTo(bound(holding(list)));
        }
        assertThat(elements(holding(Arrays.asList(null, "a,b")))).containsExactly("a,b");
        assertThatThrownBy(() -> holding(List.of("a")).reader().value(NAME))
                .hasMessageContaining("is a list (property source code)");
    }

    @Test
    void sourceMayHoldAWholeMapUnderOneKey() {
        assertThat(elements(holding(Map.of("a.b", "x")))).containsExactly("a.b");
        for (Object empty : List.of(Map.of(), List.of())) {
            assertThat(holding(empty)
                            .reader()
                            .find(NAME, value -> !value.isMissing())
                            .words()
                            .describe())
                    .isEqualTo("blank (property source code)");
        }
        assertThat(given().yaml("app.my-list: {}")
                        .reader()
                        .find(NAME, value -> true)
                        .isMissing())
                .isTrue();
    }

    @Test
    void sourceThatCannotListItsKeysGivesValuesAndLists() {
        assertThat(elements(given().source(unlisted(Map.of("app.my-list[0]", "a", "app.my-list[1]", "b")))))
                .containsExactly("a", "b");
        PropertyReader reader = given().source(
                        unlisted(Map.of("app.my-list", "a", "MY_VAR", "b", "dbType", "c", "db-name", "d")))
                .reader();

        assertThat(reader.value(PropertyName.of("app.myList")).words().describe())
                .isEqualTo("'a' (property source unlisted)");
        assertThat(reader.value(PropertyName.of("MY_VAR")).text()).isEqualTo("b");
        assertThat(reader.value(PropertyName.exact("dbType")).text()).isEqualTo("c");
        assertThat(reader.value(PropertyName.exact("db-Name")).isAbsent()).isTrue();
    }

    @Test
    void randomSourceAnswersOnlyForItsOwnNames() {
        PropertyReader reader = given().source(new RandomValuePropertySource()).reader();
        assertThat(reader.value(PropertyName.of("random.int")).text()).matches("-?\\d+");
        assertThat(reader.value(NAME).isAbsent()).isTrue();
    }

    @Test
    void compositeAndNestedSourcesAreReadAsBootReadsThem() {
        var composite = new CompositePropertySource("composite");
        composite.addPropertySource(new SystemEnvironmentPropertySource("variables", Map.of("APP_MY_LIST", "a")));
        ConfigurableEnvironment inner = given().properties("app.myList=a").environment();
        var nested = new PropertySource<>("nested", inner) {
            @Override
            public Object getProperty(String key) {
                return null;
            }
        };

        for (Scenario scenario : List.of(given().source(composite), given().source(nested))) {
            assertThat(elements(scenario)).containsExactly("a").isEqualTo(bound(scenario));
        }
    }

    @Test
    void exactNameIsSetByNoOtherSpelling() {
        PropertyName exact = PropertyName.exact("dbType");
        assertThat(given().env("DB_TYPE", "a")
                        .env("DBTYPE", "a")
                        .properties("db-type=a", "dbType.x=a")
                        .reader()
                        .elements(exact)
                        .describe(Disclosure.BY_RULE))
                .isEqualTo("not set");
        assertThat(given().env("dbType", "a").reader().value(exact).text()).isEqualTo("a");
        assertThat(given().yaml("dbType: [a, b]").reader().elements(exact).describe(Disclosure.BY_RULE))
                .startsWith("['a', 'b']");
        assertThat(given().properties("\ufeffdbType=a")
                        .reader()
                        .value(exact)
                        .words()
                        .describe())
                .contains("'a'", "byte-order mark");
    }

    @Test
    void variableNameFindsItsVeryVariableFirst() {
        PropertyReader reader = given().env("MYVAR", "a")
                .env("MY_VAR", "b")
                .env("_JAVA_OPTIONS", "c")
                .env("http_proxy", "d")
                .reader();
        assertThat(reader.value(PropertyName.of("MY_VAR")).text()).isEqualTo("b");
        assertThat(reader.value(PropertyName.of("_JAVA_OPTIONS")).text()).isEqualTo("c");
        assertThat(reader.value(PropertyName.of("http_proxy")).text()).isEqualTo("d");
    }

    @Test
    void nameMayPointIntoAListOrMap() {
        PropertyReader reader = given().env("APP_HOSTS_1_PORT", "1")
                .properties("app.paths[/a.B]=2", "app.paths[/a.b]=3")
                .reader();
        assertThat(reader.value(PropertyName.of("app.hosts[1].port")).text()).isEqualTo("1");
        assertThat(reader.value(PropertyName.of("app.paths[/a.B]")).text()).isEqualTo("2");
    }

    @Test
    void singleValueInALowerSourceWinsOverAListAsInBinding() {
        Scenario scenario = given().args("app.my-list[0]=a").properties("app.my-list=b");
        assertThat(scenario.reader().value(NAME).text())
                .isEqualTo("b")
                .isEqualTo(Binder.get(scenario.environment())
                        .bind("app.my-list", String.class)
                        .get());
    }

    @Test
    void gapIsAnErrorAsInBinding() {
        for (Scenario scenario : List.of(
                given().properties("app.my-list[0]=a", "app.my-list[2]=b"),
                given().args("app.my-list[2]=a").properties("app.my-list=b"),
                given().args("app.my-list[2]=a").properties("app.my-list[3]=b").yaml("app.my-list: [c]"))) {
            assertThatThrownBy(() -> bound(scenario)).hasMessageContaining("app.my-list");
            assertThatThrownBy(() -> elements(scenario)).hasMessageContaining("has an element 2 (");
        }
        assertThat(elements(given().args("app.my-list=a").properties("app.my-list[2]=b")))
                .containsExactly("a");
    }

    @Test
    void longListKeepsItsOrder() {
        List<String> numbers = IntStream.range(0, 12).mapToObj(String::valueOf).toList();
        assertThat(elements(given().yaml("app.my-list: " + numbers))).isEqualTo(numbers);
    }

    @Test
    void keysOfAMapAreTheFirstSegmentAndAllOfThem() {
        assertThat(elements(given().properties("app.my-list.com.Acme=1", "app.my-list[a/b]=1")))
                .containsExactly("com", "com.Acme", "a/b");
        assertThat(elements(given().yaml("app.my-list: {404: a, 12345678901: b}")))
                .containsExactly("404", "12345678901");
        assertThat(elements(given().args("app.my-list=").yaml("app.my-list: {a: 1}")))
                .containsExactly("a");
        assertThat(elements(given().env("APP_MY_LIST_EAST", "1"))).isEmpty();
    }

    @Test
    void elementsSayWhyThereAreNone() {
        assertThat(given().args("app.my-list=, ,").reader().elements(NAME).describe(Disclosure.BY_RULE))
                .isEqualTo("empty (command line)");
        assertThat(given().args("app.my-list[0]=${a}").reader().elements(NAME).describe(Disclosure.BY_RULE))
                .contains("'a' cannot be resolved");
        assertThat(given().args("app.my-list=${a},b").reader().elements(NAME).describe(Disclosure.BY_RULE))
                .isEqualTo("['b'] (command line)");
    }

    @Test
    void commaInAPasswordLetsNoPartOfItThrough() {
        assertThat(given().args("app.my-list=amqp://me:s3,cr3t@host")
                        .reader()
                        .elements(NAME)
                        .describe(Disclosure.BY_RULE))
                .isEqualTo("'amqp://host' (command line)");
        assertThat(given().args("app.my-list[0]=amqp://me:s3,cr3t@host", "app.my-list[1]=b")
                        .reader()
                        .elements(NAME)
                        .describe(Disclosure.BY_RULE))
                .isEqualTo("['amqp://host', 'b'] (command line)");
    }

    @Test
    void findGivesTheFirstValueWhenNonePasses() {
        PropertyReader reader = given().args("app.my-list.a=1")
                .properties("app.my-list.a=2", "app.my-list.b=3")
                .reader();
        assertThat(reader.find(NAME, value -> value.text().equals("3")).text()).isEqualTo("3");
        assertThat(reader.find(NAME, value -> value.text().equals("2")).text()).isEqualTo("1");
    }

    @Test
    void systemValueFallsBackToTheJvm() {
        PropertyName name = PropertyName.of("os.name");
        assertThat(given().args("os.name=Plan 9").reader().systemValue(name).text())
                .isEqualTo("Plan 9");
        assertThat(given().args("os.name=").reader().systemValue(name).words().describe())
                .isEqualTo("'" + System.getProperty("os.name") + "' (this JVM)");
        assertThat(given().reader().value(name).origin().inParentheses()).isEqualTo(" (system property)");
    }

    @Test
    void valueAtQuotesOneVeryKey() {
        var source = new MapPropertySource("https://me:s3cr3t@config", Map.of("a", "${b}"));
        PropertyReader reader = given().args("a=1", "b=2").reader();
        assertThat(reader.valueAt(source, "a").words().describe())
                .isEqualTo("'2' (property source https://******@config, from ${b})");
        assertThat(reader.valueAt(source, "b").isAbsent()).isTrue();
    }

    @Test
    void attributeSaysWhereItsPlaceholderLeads() {
        PropertyReader reader =
                given().env("APP_PORT", "1").args("app.port.x=2").reader();
        assertThat(reader.resolve("to", "${app.port}").words().describe())
                .isEqualTo("'1' (from ${app.port}, environment variable APP_PORT)");
        assertThat(reader.resolve("to", "${APP_PORT}").words().describe())
                .isEqualTo("'1' (from ${APP_PORT}, environment variable APP_PORT)");
        assertThat(reader.resolve("to", "${a..b:3}").words().describe()).isEqualTo("'3' (from ${a..b})");
        assertThat(reader.resolve("to", "${:4}").text()).isEqualTo("4");
        assertThat(reader.resolve("to", "plain").words().describe()).isEqualTo("'plain'");
        assertThatThrownBy(() -> given().args("a=${a:s3cr3t}").reader().resolve("to", "${a}"))
                .hasMessageStartingWith("to holds the circular placeholder '${a}'");
    }
}
