package dev.conditions.internal.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PropertyNameTests {

    @ParameterizedTest
    @CsvSource({
        "az.09-a-,az.09-a-",
        "app.apiKey,app.api-key",
        "app.api_key,app.api-key",
        "App.API_KEY,app.api-key",
        "app.oauth2Client,app.oauth2-client",
        "aB,a-b",
        "app.baseURL,app.base-url",
        "app.map[a_B].subKey,app.map[a_B].sub-key",
        "DATABASE_URL,database-url",
        "a[.].b,a[.].b"
    })
    void keepsWhatWasWrittenAndKnowsTheCanonicalForm(String written, String canonical) {
        assertThat(PropertyName.of(written)).hasToString(written);
        assertThat(PropertyName.of(written).canonical()).hasToString(canonical);
        assertThat(PropertyName.of(written).preferredKey)
                .isEqualTo(written.equals("DATABASE_URL") ? written : canonical);
    }

    @ParameterizedTest
    @CsvSource({"'',a,a", "app,a,app.a", "app.,a,app.a", "app,[0],app[0]"})
    void joinsAPrefix(String prefix, String name, String joined) {
        assertThat(PropertyName.of(PropertyName.join(prefix, name))).hasToString(joined);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "", ".a", "a.", "a..b", "a b", "a=1", "${a}", "a,b", "a.b*", "*.a", "a.-", "-a", "a.-b", "a{", "a`",
                "a/", "a:", "a.é", "a[0"
            })
    void refusesWhatIsNoName(String text) {
        assertThatThrownBy(() -> PropertyName.of(text)).hasMessageContaining("is not a property name");
    }
}
