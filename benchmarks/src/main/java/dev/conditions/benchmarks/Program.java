package dev.conditions.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.springframework.util.FileSystemUtils;

/** A generated application. */
interface Program {

    /** The package that it scans. */
    String PACKAGE = "com.example.generated";

    String name();

    /** The number of its conditional beans. */
    int size();

    /** Its sources and resources, by their paths. */
    Map<String, String> files();

    default Map<String, String> variables() {
        return Map.of();
    }

    /** The class path that it runs on, the starter included. */
    default String libraries() {
        return listedIn("classpath");
    }

    /** One of the class paths that the build has written. */
    static String listedIn(String file) {
        try {
            return Files.readString(Path.of("target", file)).strip();
        } catch (IOException unbuilt) {
            throw new UncheckedIOException("Start the benchmarks with benchmarks/run", unbuilt);
        }
    }

    default Path directory() {
        return Path.of("target", "programs", name()).toAbsolutePath();
    }

    /** Does nothing if an earlier run has compiled the same sources. */
    default void compile() throws IOException {
        Map<String, String> files = files();
        Path directory = directory();
        Path stamp = directory.resolve("compiled-" + files.hashCode());
        if (Files.exists(stamp)) {
            return;
        }
        FileSystemUtils.deleteRecursively(directory);
        Files.createDirectories(directory);
        String classPath = System.getProperty("java.class.path") + File.pathSeparator + libraries();
        List<String> arguments =
                new ArrayList<>(List.of("-proc:none", "-parameters", "-cp", classPath, "-d", directory.toString()));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = Files.writeString(directory.resolve(file.getKey()), file.getValue());
            if (file.getKey().endsWith(".java")) {
                arguments.add(path.toString());
            }
        }
        if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)) != 0) {
            throw new IllegalStateException("The sources in " + directory + " do not compile");
        }
        Files.createFile(stamp);
    }
}
