package dev.conditions.property;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.Match;
import org.junit.jupiter.api.Test;

class ConditionalOnMissingPropertyTests {

    @ConditionalOnMissingProperty("app.user")
    static class One {}

    @Test
    void matchesInEachWayOfBeingMissing() {
        assertThat(given().decide(One.class).matches().reason())
                .isEqualTo("@ConditionalOnMissingProperty wanted app.user to be missing; it is not set");
        given().properties("app.user= ").decide(One.class).matches("it is blank (application.properties:");
        given().yaml("app.user: []").decide(One.class).matches("blank");
        given().yaml("app.user: ${WHO}").decide(One.class).matches("placeholder 'WHO' cannot be resolved");
    }

    @Test
    void valueIsNeverShown() {
        given().properties("app.user=o'neil")
                .decide(One.class)
                .isSkipped("it is set (application.properties:1:10)")
                .never("neil");
    }

    @ConditionalOnMissingProperty(
            prefix = "app",
            name = {"user", "token"})
    static class All {}

    @ConditionalOnMissingProperty(
            prefix = "app",
            name = {"user", "token"},
            match = Match.ANY,
            allowEmpty = true)
    static class AnyAbsent {}

    @Test
    void followsMatchAndAllowEmpty() {
        given().decide(All.class).matches("all of [app.user, app.token] to be missing");
        given().env("APP_TOKEN", "a").decide(All.class).isSkipped("app.user is not set, app.token is set");
        given().properties("app.user=").decide(AnyAbsent.class).matches("any of");
        given().properties("app.user=", "app.token=").decide(AnyAbsent.class).isSkipped("app.token is blank");
    }

    @ConditionalOnMissingProperty("a")
    @ConditionalOnMissingProperty("b")
    static class Repeated {}

    @Test
    void repeatedAnnotationsMustAllMatch() {
        given().decide(Repeated.class).matches("wanted a to be missing", "wanted b to be missing");
        given().properties("b=1").decide(Repeated.class).isSkipped("wanted b to be missing");
    }
}
