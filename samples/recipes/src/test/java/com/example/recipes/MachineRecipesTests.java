package com.example.recipes;

import static dev.conditions.test.ConditionAssertions.assertThatBean;
import static org.assertj.core.api.Assertions.assertThat;

import com.example.recipes.EnvironmentVariableConfiguration.Webhook;
import com.example.recipes.FileConfiguration.Notice;
import com.example.recipes.LocaleConfiguration.Paper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class MachineRecipesTests {

    private final ApplicationContextRunner runner = new ApplicationContextRunner();

    @ParameterizedTest
    @CsvSource({"17.0.15, true", "19, false", "21-ea, true", "25.0.1, false"})
    void oneOfTwoJavaVersions(String version, boolean certified) {
        runner.withUserConfiguration(JavaVersionConfiguration.class)
                .withPropertyValues("java.version=" + version)
                .run(context -> assertThat(context.containsBean("certificate")).isEqualTo(certified));
    }

    @Test
    void anEnvironmentVariable() {
        withWebhookVariable("https://example.com/hook")
                .run(context ->
                        assertThat(context.getBean(Webhook.class).target()).hasPath("/hook"));
        withWebhookVariable("")
                .run(context -> assertThatBean(context, "webhook").isSkipped().hasReasonContaining("blank"));
    }

    private ApplicationContextRunner withWebhookVariable(String value) {
        var variables = new SystemEnvironmentPropertySource("test-systemEnvironment", Map.of("WEBHOOK_URL", value));
        return runner.withUserConfiguration(EnvironmentVariableConfiguration.class)
                .withInitializer(
                        context -> context.getEnvironment().getPropertySources().addFirst(variables));
    }

    @Test
    void aFile(@TempDir Path home) throws IOException {
        ApplicationContextRunner recipe =
                runner.withUserConfiguration(FileConfiguration.class).withPropertyValues("app.home=" + home);
        recipe.run(context -> assertThatBean(context, "notice").isSkipped().hasReasonContaining("notice.txt"));
        Files.writeString(home.resolve("notice.txt"), "Closed on Monday");
        recipe.run(context -> assertThat(context.getBean(Notice.class).text()).isEqualTo("Closed on Monday"));
    }

    @ParameterizedTest
    @CsvSource({"CA, Letter", "DE, A4", "'', A4"})
    void aLocale(String country, String size) {
        runner.withUserConfiguration(LocaleConfiguration.class)
                .withPropertyValues("user.country=" + country)
                .run(context -> assertThat(context.getBean(Paper.class).size()).isEqualTo(size));
    }

    @Test
    void aConditionOfOnesOwn(@TempDir Path home) throws IOException {
        Path directory = home.resolve("cache");
        ApplicationContextRunner recipe = runner.withUserConfiguration(OwnConditionConfiguration.class)
                .withPropertyValues("app.disk-cache=on", "app.cache-dir=" + directory);
        recipe.run(context ->
                assertThatBean(context, "diskCache").isSkipped().hasReasonContaining("is not a writable directory"));
        recipe.withPropertyValues("spring.profiles.active=prod")
                .run(context -> assertThatBean(context, "diskCache").isRegistered());
        Files.createDirectory(directory);
        recipe.run(context -> assertThatBean(context, "diskCache").isRegistered());
    }
}
