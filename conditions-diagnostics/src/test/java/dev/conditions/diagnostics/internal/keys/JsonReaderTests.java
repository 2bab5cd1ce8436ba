package dev.conditions.diagnostics.internal.keys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.json.JsonParserFactory;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

class JsonReaderTests {

    @Test
    void agreesWithJacksonOnBootsMetadata() throws IOException {
        Resource[] files = new PathMatchingResourcePatternResolver()
                .getResources("classpath*:META-INF/spring-configuration-metadata.json");
        assertThat(files).isNotEmpty();
        for (Resource file : files) {
            String json = file.getContentAsString(StandardCharsets.UTF_8);
            assertThat(JsonReader.parse(json))
                    .isEqualTo(asTexts(JsonParserFactory.getJsonParser().parseMap(json)));
        }
    }

    @Test
    void decodesEscapes() {
        assertThat(JsonReader.parse("[\"a\\\"}\\\\\", \"\\u00e9\\n\\/\"]")).isEqualTo(List.of("a\"}\\", "\u00e9\n/"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{\"properties\": [", "{\"properties\": [}", "{\"a", "[\"\\u12\"]"})
    void refusesWhatIsCutShort(String json) {
        assertThatThrownBy(() -> JsonReader.parse(json)).isInstanceOf(IllegalArgumentException.class);
        assertThat(KeyMetadata.parse(json)).isEmpty();
    }

    private static Object asTexts(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .collect(Collectors.toMap(Map.Entry::getKey, entry -> asTexts(entry.getValue())));
        }
        return value instanceof List<?> list
                ? list.stream().map(JsonReaderTests::asTexts).toList()
                : String.valueOf(value);
    }
}
