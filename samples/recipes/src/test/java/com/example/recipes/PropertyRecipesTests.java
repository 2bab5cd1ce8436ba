package com.example.recipes;

import static dev.conditions.test.ConditionAssertions.assertThatBean;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.recipes.ClimateConfiguration.Device;
import com.example.recipes.DepartmentConfiguration.Retention;
import com.example.recipes.OpeningHoursConfiguration.OpeningHours;
import com.example.recipes.ProfileAndPropertyConfiguration.Log;
import dev.conditions.test.ConditionMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class PropertyRecipesTests {

    private final ApplicationContextRunner runner = new ApplicationContextRunner();

    @ParameterizedTest
    @CsvSource({"30.6, 90, cooler", "30.5, 70, dehumidifier", "30.5, 69.9, ''", "4, 90, ''", "'', '', ''"})
    void thresholds(String temperature, String humidity, String devices) {
        runner.withUserConfiguration(ClimateConfiguration.class)
                .withPropertyValues("room.temperature=" + temperature, "room.humidity=" + humidity)
                .run(context -> assertThat(String.join(" ", context.getBeanNamesForType(Device.class)))
                        .isEqualTo(devices));
    }

    @ParameterizedTest
    @CsvSource({
        "edge, gate.http=off, true",
        "all, other=x, true",
        "all, gate.http=off, false",
        "core, gate.http=on, false"
    })
    void severalPropertiesInOneLine(String role, String setting, boolean gateway) {
        runner.withUserConfiguration(GatewayConfiguration.class)
                .withPropertyValues("node.role=" + role, setting)
                .run(context -> assertThat(context.containsBean("httpGateway")).isEqualTo(gateway));
    }

    @Test
    void oneDepartment() {
        ApplicationContextRunner recipe = runner.withUserConfiguration(DepartmentConfiguration.class);
        ConditionMatrix.of(recipe)
                .vary("app.department", "finance", "sales", null)
                .assertSingleBean(Retention.class);
        recipe.withPropertyValues("app.department=Finance")
                .run(context -> assertThatBean(context, "financeRetention").isRegistered());
        recipe.run(context ->
                assertThatBean(context, "financeRetention").isSkipped().hasReasonContaining("not set"));
    }

    @ParameterizedTest
    @CsvSource({"prod, on, off, auditLog", "prod, off, off, ''", "dev, on, off, traceLog", "prod, off, on, traceLog"})
    void aProfileAndAProperty(String profile, String audit, String trace, String logs) {
        runner.withUserConfiguration(ProfileAndPropertyConfiguration.class)
                .withPropertyValues("spring.profiles.active=" + profile, "app.audit=" + audit, "app.trace=" + trace)
                .run(context -> assertThat(String.join(" ", context.getBeanNamesForType(Log.class)))
                        .isEqualTo(logs));
    }

    @ParameterizedTest
    @CsvSource({"weekend, 10", "holiday, 10", "weekday, 8", "'', 8"})
    void openingHours(String profile, int from) {
        runner.withUserConfiguration(OpeningHoursConfiguration.class)
                .withPropertyValues("spring.profiles.active=" + profile)
                .run(context ->
                        assertThat(context.getBean(OpeningHours.class).from()).isEqualTo(from));
    }
}
