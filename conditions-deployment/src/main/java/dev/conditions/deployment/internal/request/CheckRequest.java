package dev.conditions.deployment.internal.request;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What the launcher asks of the application's JVM. It goes through a pipe, since it holds secrets.
 *
 * @param classPath the files of this machine that the JVM loads classes from
 * @param outputs the files that are wanted or given, as the caller names them
 * @param base the caller's working directory
 */
public record CheckRequest(
        Deployment deployment,
        String application,
        List<String> classPath,
        Options options,
        Map<Output, String> outputs,
        String scratch,
        String base,
        boolean sealed)
        implements Serializable {

    /** Begins a line in which the application's JVM names the bean that it is at. */
    public static final String PROGRESS = "\u0001at ";

    public record Options(boolean dryRun, boolean warn, boolean allowWrites, List<String> ignore)
            implements Serializable {}

    /** The files in the scratch folder through which the two JVMs talk. The status is written last. */
    public enum Output {
        SARIF,
        HTML,
        SNAPSHOT,
        COMPARED,
        ARGUMENTS,
        HOSTS,
        TEXT,
        STATUS;

        public static final String FOLDER = "results";

        public Path in(Path scratch) {
            return scratch.resolve(FOLDER).resolve(name().toLowerCase(Locale.ROOT));
        }
    }

    public Path file(Output output) {
        return output.in(Path.of(scratch));
    }

    /** The folder that stands for the container's root. */
    public String root() {
        return Path.of(scratch, "root").toString();
    }
}
