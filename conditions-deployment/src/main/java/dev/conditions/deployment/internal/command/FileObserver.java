package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.agent.JdkHooks;
import dev.conditions.deployment.internal.agent.JdkHooks.Hook;
import dev.conditions.deployment.internal.request.CheckRequest;
import dev.conditions.deployment.internal.request.Mount;
import dev.conditions.deployment.internal.request.Secrecy;
import dev.conditions.diagnostics.internal.cause.Failures;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.beans.BeansException;

/** Leads each path of the container to its copy in the scratch folder, and notes the writes that the sandbox refuses. */
final class FileObserver {

    private static final Set<String> WRITING =
            Set.of("newOutputStream", "createDirectory", "createFile", "newFileChannel", "move", "copy", "implDelete");

    private final CheckRequest request;
    private final String root;
    /** The paths that stay this machine's, even below a mount such as {@code /tmp}. */
    private final List<String> reserved = new ArrayList<>();

    private final Set<String> parents = new HashSet<>();
    private final List<Mount> mounts;

    private FileObserver(CheckRequest request) {
        this.request = request;
        this.root = request.root();
        this.mounts = List.copyOf(request.deployment().mounts.descendingMap().values());
        Collections.addAll(reserved, request.scratch(), System.getProperty("java.home"));
        reserved.addAll(request.classPath());
        // A location may name the folder around a mounted file. One such as /etc is this machine's, though.
        for (Mount mount : mounts) {
            for (int end = mount.path().lastIndexOf('/');
                    end > 0;
                    end = mount.path().lastIndexOf('/', end - 1)) {
                String parent = mount.path().substring(0, end);
                if (parent.lastIndexOf('/') > 0 || !new File(parent).exists()) {
                    parents.add(parent);
                }
            }
        }
    }

    static void install(CheckRequest request) {
        var observer = new FileObserver(request);
        List<Hook> hooks = new ArrayList<>();
        if (!observer.mounts.isEmpty()) {
            // Loading a class makes a File, so this path must have loaded all of its classes before it is hooked.
            observer.redirect(new Object[] {observer.mounts.get(0).path()});
            hooks.add(new Hook(File.class.getName(), "<init>(Ljava/lang/String;", observer::redirect));
            hooks.add(new Hook(Path.class.getName(), "of(Ljava/lang/String;", observer::redirect));
            hooks.add(new Hook(File.class.getName(), "<init>(Ljava/net/URI;", observer::redirectUri));
            hooks.add(new Hook(Path.class.getName(), "of(Ljava/net/URI;", observer::redirectUri));
        }
        if (!request.options().dryRun()) {
            // These tell of a refusal by their result, or by an exception that names no file.
            for (String method : List.of(
                    "mkdir()",
                    "createNewFile()",
                    "delete()",
                    "createTempFile(Ljava/lang/String;Ljava/lang/String;Ljava/io/File;")) {
                hooks.add(new Hook(File.class.getName(), method, observer::changing));
            }
            hooks.add(new Hook(
                    FileNotFoundException.class.getName(),
                    "<init>(Ljava/lang/String;Ljava/lang/String;)",
                    observer::failed));
            hooks.add(new Hook(
                    FileSystemException.class.getName(),
                    "<init>(Ljava/lang/String;Ljava/lang/String;",
                    observer::failed));
        }
        if (!hooks.isEmpty() && !JdkHooks.install("Files", hooks)) {
            CheckedJvm.end(
                    1,
                    "The check cannot observe the files of Java "
                            + Runtime.version().feature() + ". Name another JDK with --java.");
        }
    }

    private void redirect(Object[] arguments) {
        if (!(arguments[0] instanceof String given) || !given.startsWith("/")) {
            return;
        }
        String path = given.startsWith("///") ? given.substring(2) : given;
        for (String own : reserved) {
            if (path.startsWith(own)) {
                return;
            }
        }
        for (Mount mount : mounts) {
            if (mount.holds(path)) {
                arguments[0] = root + path;
                if (mount.secrecy() == Secrecy.UNKNOWN) {
                    // A file that only stands in can be read, and may be refused for anything. A folder is merely
                    // empty.
                    CheckingRunListener.excuse(
                            "it reads " + mount.path() + ", whose content is not known",
                            failure -> mount.bytes() != null || isAbout(path, failure));
                }
                return;
            }
        }
        if (parents.contains(path.endsWith("/") ? path.substring(0, path.length() - 1) : path)) {
            arguments[0] = root + path;
        }
    }

    private static boolean isAbout(String path, Throwable failure) {
        String name = path.replaceFirst("/$", "").replaceFirst(".*/", "");
        return Failures.chain(failure)
                .filter(cause -> !(cause instanceof BeansException))
                .anyMatch(cause -> cause instanceof IOException
                        || String.valueOf(cause.getMessage()).contains(name));
    }

    private void redirectUri(Object[] arguments) {
        if (arguments[0] instanceof URI uri && "file".equals(uri.getScheme()) && uri.getPath() != null) {
            Object[] path = {uri.getPath()};
            redirect(path);
            if (!path[0].equals(uri.getPath())) {
                arguments[0] = new File(path[0].toString()).toURI();
            }
        }
    }

    private void changing(Object[] arguments) {
        if (arguments[arguments.length - 1] instanceof File file) {
            noteWrite(file.getPath());
        }
    }

    private void failed(Object[] arguments) {
        boolean writing = StackWalker.getInstance()
                .walk(frames -> frames.limit(10)
                        .anyMatch(frame ->
                                frame.getClassName().matches("java\\.io\\.(?:FileOutputStream|RandomAccessFile)")
                                        || (frame.getClassName().matches("(?:java|sun)\\.nio\\..*")
                                                && WRITING.contains(frame.getMethodName()))));
        if (writing && arguments[0] instanceof String path) {
            noteWrite(path);
        }
    }

    private void noteWrite(String path) {
        if (path.startsWith("/") && !path.startsWith(request.scratch()) && !request.deployment().readOnlyRoot) {
            CheckingRunListener.excuse("the check may not write to " + path, failure -> true);
        }
    }
}
