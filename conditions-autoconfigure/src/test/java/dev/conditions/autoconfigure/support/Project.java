package dev.conditions.autoconfigure.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** An application's sources and files, compiled into a folder of its own. Each change gives a new project. */
public record Project(Map<String, String> files) {

    private static final String IMPORTS = Stream.of(
                    "java.util",
                    "org.springframework.beans.factory",
                    "org.springframework.beans.factory.annotation",
                    "org.springframework.boot.autoconfigure",
                    "org.springframework.boot.autoconfigure.condition",
                    "org.springframework.boot.context.properties",
                    "org.springframework.context.annotation",
                    "org.springframework.stereotype",
                    "dev.conditions.bean",
                    "dev.conditions.database",
                    "dev.conditions.logic",
                    "dev.conditions.network",
                    "dev.conditions.property")
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());

    private static final javax.tools.JavaCompiler COMPILER = javax.tools.ToolProvider.getSystemJavaCompiler();
    private static final javax.tools.StandardJavaFileManager JARS = COMPILER.getStandardFileManager(null, null, null);

    /** The source is in the package {@code app}. Unless it has a class {@code App}, one that scans that package is added. */
    public static Project of(String source) {
        return new Project(Map.of())
                .with(
                        "app/App.java",
                        source + (source.contains("class App ") ? "" : "\n@Configuration @ComponentScan class App {}"))
                .properties("");
    }

    public Project with(String path, String content) {
        Map<String, String> more = new TreeMap<>(files);
        more.put(path, content);
        return new Project(more);
    }

    public Project properties(String... lines) {
        return with("application.properties", String.join("\n", lines));
    }

    /** With a text replaced in every file, of which one must have it. */
    public Project replace(String text, String replacement) {
        assertThat(files.values()).anyMatch(content -> content.contains(text));
        Map<String, String> changed = new TreeMap<>(files);
        changed.replaceAll((path, content) -> content.replace(text, replacement));
        return new Project(changed);
    }

    public Launch launch() {
        ClassLoader loader = compile();
        return Launch.in(loader, ClassUtils.resolveClassName("app.App", loader));
    }

    /** A source whose first line is {@code // absent} is compiled against, and then left out. */
    public ClassLoader compile() {
        try {
            Path folder = Files.createTempDirectory(Files.createDirectories(Path.of("target/projects")), "project")
                    .toAbsolutePath();
            List<Path> sources = new ArrayList<>();
            for (Map.Entry<String, String> file : files.entrySet()) {
                Path path = folder.resolve(file.getKey());
                boolean java = file.getKey().endsWith(".java");
                Files.createDirectories(path.getParent());
                Files.writeString(
                        path,
                        (java ? "package " + path.getParent().getFileName() + ";" + IMPORTS : "") + file.getValue());
                if (java) {
                    sources.add(path);
                }
            }
            var errors = new StringWriter();
            boolean compiled = COMPILER.getTask(
                            errors,
                            JARS,
                            null,
                            List.of("-proc:none", "-parameters", "-encoding", "UTF-8"),
                            null,
                            JARS.getJavaFileObjectsFromPaths(sources))
                    .call();
            assertThat(compiled).as(errors.toString()).isTrue();
            for (String path : files.keySet()) {
                if (files.get(path).startsWith("// absent")) {
                    Files.delete(folder.resolve(path.replace(".java", ".class")));
                }
            }
            return new URLClassLoader(new URL[] {folder.toUri().toURL()}, Project.class.getClassLoader()) {
                @Override
                public URL getResource(String name) {
                    URL own = findResource(name);
                    return own != null ? own : super.getResource(name);
                }
            };
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
