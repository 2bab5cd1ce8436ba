package dev.conditions.diagnostics.internal.classpath;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.Resource;

class ClassPathSearchTests {

    private final ClassPathSearch search = new ClassPathSearch(
            getClass().getClassLoader(),
            new Application(new DefaultListableBeanFactory(), new StandardEnvironment(), List.of()));

    /** A walk of the tree fails at the link, and so finds nothing. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void folderIsListedWithoutWalkingTheTreeBelowIt(@TempDir Path directory) throws IOException {
        Path folder = Files.createDirectories(directory.resolve("my shop"));
        Files.createFile(folder.resolve("application-dev.yml"));
        Files.createFile(folder.resolve("other.yml"));
        Path below = Files.createDirectory(folder.resolve("application.d"));
        Files.createFile(below.resolve("application-old.yml"));
        Files.createSymbolicLink(below.resolve("loop"), folder);

        for (String location : List.of(folder.toUri().toString(), "file:" + folder + "/")) {
            assertThat(search.filesIn(location, "application*.*"))
                    .extracting(Resource::getFilename)
                    .containsExactly("application-dev.yml");
        }
        assertThat(search.filesIn("file:" + folder + "/absent/", "*.*")).isEmpty();
    }
}
