package com.example.userstore;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class DirectoryConfigurationTests {

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withUserConfiguration(DirectoryConfiguration.class);

    @ParameterizedTest
    @CsvSource({"Windows 11, cmd", "Linux, ls", "Mac OS X, ls"})
    void theSystemChoosesTheCommand(String system, String program) {
        runner.withPropertyValues("os.name=" + system)
                .run(context -> assertThat(
                                context.getBean(DirectoryLister.class).command())
                        .startsWith(program));
    }

    @Test
    void theChosenCommandWorksHere(@TempDir Path directory) throws IOException {
        Files.createFile(directory.resolve("users.csv"));
        runner.run(context -> assertThat(context.getBean(DirectoryLister.class).list(directory))
                .containsExactly("users.csv"));
    }
}
