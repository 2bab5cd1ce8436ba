package dev.conditions.internal.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.ContextState;
import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.system.ConditionalOnSystem;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.core.env.CompositePropertySource;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/** One context asks twice, and its sources change in between. */
class ChangingSourcesTests {

    private final ConfigurableEnvironment environment = given().environment();

    private final MutablePropertySources sources = environment.getPropertySources();

    private final ContextState state = ContextState.of(null);

    private String read(String name) {
        return new PropertyReader(environment, state)
                .value(PropertyName.of(name))
                .text();
    }

    static Stream<Map<?, Object>> maps() {
        return Stream.of(
                new HashMap<>(), new LinkedHashMap<>(), new TreeMap<>(), new ConcurrentHashMap<>(), new Properties());
    }

    @ParameterizedTest
    @MethodSource("maps")
    void mapThatChangesInPlaceIsReadAnew(Map<String, Object> map) {
        sources.addFirst(new MapPropertySource("changing", map));
        followsChanges(map, "app.myA", "app.myB");
    }

    @Test
    void variablesThatChangeInPlaceAreReadAnew() {
        Map<String, Object> map = new HashMap<>();
        sources.addFirst(new SystemEnvironmentPropertySource("more-systemEnvironment", map));
        followsChanges(map, "APP_MYA", "APP_MY_B");
    }

    @Test
    void mutableFileSourceIsReadAnew() {
        Map<String, Object> map = new HashMap<>();
        sources.addFirst(new OriginTrackedMapPropertySource("changing", map, false));
        followsChanges(map, "app.myA", "app.myB");
    }

    @Test
    void compositeWhoseMemberChangesIsReadAnew() {
        Map<String, Object> map = new HashMap<>();
        var composite = new CompositePropertySource("composite");
        composite.addPropertySource(new MapPropertySource("member", map));
        sources.addFirst(composite);
        followsChanges(map, "app.myA", "app.myB");

        composite.addFirstPropertySource(new MapPropertySource("new member", Map.of("app.myB", "5")));
        assertThat(read("app.my-b")).isEqualTo("5");
    }

    private void followsChanges(Map<String, Object> map, String keyA, String keyB) {
        assertThat(read("app.my-a")).isEmpty();
        map.put(keyA, "1");
        for (int again = 0; again < 3; again++) {
            assertThat(read("app.my-a")).isEqualTo("1");
        }
        map.put(keyA, "2");
        assertThat(read("app.my-a")).isEqualTo("2");
        map.remove(keyA);
        map.put(keyB, "3");
        assertThat(read("app.my-b")).isEqualTo("3");
        assertThat(read("app.my-a")).isEmpty();
        map.clear();
        assertThat(read("app.my-b")).isEmpty();
    }

    @Test
    void sourcesMayBeAddedReplacedReorderedAndRemoved() {
        assertThat(read("a")).isEmpty();
        sources.addLast(new MapPropertySource("one", Map.of("a", "1")));
        assertThat(read("a")).isEqualTo("1");
        var replacement = new MapPropertySource("one", Map.of("a", "2"));
        sources.replace("one", replacement);
        assertThat(read("a")).isEqualTo("2");
        sources.addFirst(new MapPropertySource("two", Map.of("a", "3")));
        assertThat(read("a")).isEqualTo("3");
        sources.addFirst(replacement);
        assertThat(read("a")).isEqualTo("2");
        sources.remove("one");
        assertThat(read("a")).isEqualTo("3");
    }

    @ConditionalOnFeature("app.beta")
    static class Beta {}

    @Test
    void laterConditionInTheSameContextSeesTheChange() {
        Map<String, Object> map = new HashMap<>(Map.of("app.alpha", "on"));
        sources.addFirst(new MapPropertySource("changing", map));
        var beans = new DefaultListableBeanFactory();
        var registrar = new AnnotatedBeanDefinitionReader(beans, environment);

        registrar.registerBean(Beta.class, "before");
        map.put("app.beta", map.remove("app.alpha"));
        registrar.registerBean(Beta.class, "after");

        assertThat(beans.getBeanDefinitionNames()).contains("after").doesNotContain("before");
    }

    @ConditionalOnSystem(ConditionalOnSystem.SystemType.MAC)
    static class OnMac {}

    @Test
    void systemFollowsItsNameAndItsOrigin() {
        Map<String, Object> map = new HashMap<>(Map.of("os.name", "${wanted}", "wanted", "Linux"));
        sources.addFirst(new MapPropertySource("changing", map));
        var beans = new DefaultListableBeanFactory();
        var registrar = new AnnotatedBeanDefinitionReader(beans, environment);

        registrar.registerBean(OnMac.class, "before");
        map.put("wanted", "Darwin");
        registrar.registerBean(OnMac.class, "after");
        sources.addFirst(new MapPropertySource("higher", Map.of("os.name", "${wanted}")));
        registrar.registerBean(OnMac.class, "moved");

        assertThat(beans.getBeanDefinitionNames()).contains("after", "moved").doesNotContain("before");
        assertThat(ConditionEvaluationReport.get(beans)
                        .getConditionAndOutcomesBySource()
                        .get(OnMac.class.getName()))
                .last()
                .asString()
                .endsWith("'Darwin' (property source higher, from ${wanted})");
    }

    @ParameterizedTest
    @MethodSource("maps")
    void keysThatHaveNotChangedAreListedOnce(Map<String, Object> map) {
        map.put("a", "1");
        var listings = new AtomicInteger();
        sources.addFirst(new MapPropertySource("counted", map) {
            @Override
            public String[] getPropertyNames() {
                listings.incrementAndGet();
                return super.getPropertyNames();
            }
        });

        assertThat(List.of(read("a"), read("b"), read("a"))).containsExactly("1", "", "1");
        assertThat(listings).hasValue(1);
    }
}
