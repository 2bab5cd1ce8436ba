package dev.conditions.internal.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.core.env.PropertySource;

class SourceReaderTests {

    private static final PropertyName FLAG = PropertyName.of("app.flag");

    @Test
    void onlyKeysThatASourceCanListAreVisited() {
        var opaque = new PropertySource<>("opaque") {
            @Override
            public Object getProperty(String name) {
                return name.equals("app.hidden") ? "1" : null;
            }
        };
        PropertyReader reader =
                given().args("app.a=1").source(opaque).properties("app.b=2").reader();
        List<String> keys = new ArrayList<>();
        reader.forEachKey((source, key) -> keys.add(key));
        assertThat(keys).filteredOn(key -> key.startsWith("app.")).containsExactly("app.a", "app.b");
        assertThat(reader.value(PropertyName.of("app.hidden")).text()).isEqualTo("1");
    }

    @Test
    void blankVariableDoesNotHideTheOnesBelowIt() {
        PropertyReader reader =
                given().env("APP_FLAG", "").env("APP_FLAG_EAST", "on").reader();
        assertThat(reader.find(FLAG, value -> !value.isMissing()).text()).isEqualTo("on");
    }

    @Test
    void keyThatIsNoProperNameIsReadAsItStands() {
        PropertyReader reader =
                given().args("app.a*b=odd", "app.apiKey=relaxed").reader();
        assertThat(reader.value(PropertyName.lenient("app.a*b")).text()).isEqualTo("odd");
        assertThat(reader.value(PropertyName.lenient("app.api-key")).text()).isEqualTo("relaxed");
    }

    @Test
    void onlyYamlConvertsWhatWasWritten() {
        assertThat(given().yaml("app.flag: on").reader().value(FLAG).isConvertedByYaml())
                .isTrue();
        assertThat(given().properties("app.flag=true").reader().value(FLAG).isConvertedByYaml())
                .isFalse();
    }
}
