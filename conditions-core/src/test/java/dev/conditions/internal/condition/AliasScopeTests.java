package dev.conditions.internal.condition;

import static dev.conditions.support.Scenario.given;

import dev.conditions.property.ConditionalOnFeature;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.junit.jupiter.api.Test;
import org.springframework.core.annotation.AliasFor;

class AliasScopeTests {

    @Retention(RetentionPolicy.RUNTIME)
    @ConditionalOnFeature(name = "suite.enabled", enabledByDefault = true)
    @interface SuiteOn {}

    @Retention(RetentionPolicy.RUNTIME)
    @ConditionalOnFeature("beta")
    @interface Beta {}

    @Retention(RetentionPolicy.RUNTIME)
    @SuiteOn
    @ConditionalOnFeature(prefix = "suite.parts")
    @interface Part {
        @AliasFor(annotation = ConditionalOnFeature.class, attribute = "name")
        String value();
    }

    @Part("audit")
    static class Audit {}

    @Test
    void aliasLeavesTheAnnotationOfAnotherComposedOneAlone() {
        given().args("suite.enabled=false", "suite.parts.audit=true")
                .decide(Audit.class)
                .isSkipped("suite.enabled");
        given().args("suite.parts.audit=true", "audit=false")
                .decide(Audit.class)
                .matches();
        given().decide(Audit.class).isSkipped("suite.parts.audit");
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Beta
    @interface Renamed {
        @AliasFor(annotation = ConditionalOnFeature.class, attribute = "name")
        String value();
    }

    @Renamed("gamma")
    @SuiteOn
    static class Gamma {}

    @Test
    void aliasStillReachesTheOnlyAnnotationBelowIt() {
        given().args("gamma=true").decide(Gamma.class).matches();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @Beta
    @SuiteOn
    @interface Ambiguous {
        @AliasFor(annotation = ConditionalOnFeature.class, attribute = "name")
        String value();
    }

    @Ambiguous("x")
    static class Unclear {}

    @Test
    void aliasForOneOfTwoIsAnError() {
        given().decide(Unclear.class).fails("@Ambiguous", "@Beta", "@SuiteOn");
    }
}
