package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.request.CheckRequest;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.internal.machine.HostName;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootVersion;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.FileSystemUtils;

/** The main class of the application's JVM. It makes sure that a check is safe and possible, and then calls the application's own. */
@SuppressWarnings("SystemOut")
public final class CheckMain {

    private static final AtomicReference<@Nullable CheckRequest> REQUEST = new AtomicReference<>();
    private static final PrintStream LAUNCHER = System.out;

    /** No deployment may move the check's own folders, or turn it into a build. */
    private static final Set<String> FIXED_PROPERTIES =
            Set.of("java.io.tmpdir", "java.home", "java.class.path", "user.home", "user.dir", "spring.aot.processing");

    private CheckMain() {}

    static CheckRequest request() {
        return Objects.requireNonNull(REQUEST.get());
    }

    public static void main(String[] none) throws IOException, ReflectiveOperationException {
        var pipe = new ObjectInputStream(System.in);
        var request = (CheckRequest) pipe.readObject();
        REQUEST.set(request);
        endWithLauncher(System.in);
        System.setIn(InputStream.nullInputStream());
        requireBoot(request);
        request.deployment().systemProperties.values().stream()
                .filter(property -> !FIXED_PROPERTIES.contains(property.name()))
                .forEach(property -> System.setProperty(property.name(), property.value()));
        System.setProperty("spring.devtools.restart.enabled", "false");
        // A path that a setting names is not masked in a message, so it can be turned back into the container's.
        System.setProperty("check-root.path", request.root());
        // With a hosts file, no name server is asked, and the verdict is the same on any machine.
        System.setProperty(
                "jdk.net.hosts.file",
                Files.writeString(Path.of(request.scratch(), "hosts"), "127.0.0.1 localhost " + HostName.own() + "\n")
                        .toString());
        if (request.sealed() && !isConnectionRefused()) {
            end(1, "The process is not sealed, although the kernel has said so. Nothing of the application has run.");
        }
        FileObserver.install(request);
        callMain(request);
    }

    /** The pipe ends only if the launcher was killed. Mounted secrets must not outlive it. */
    private static void endWithLauncher(InputStream pipe) {
        var watcher = new Thread(
                () -> {
                    try {
                        pipe.readAllBytes();
                        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
                        for (File each :
                                Objects.requireNonNull(new File(request().scratch()).listFiles())) {
                            FileSystemUtils.deleteRecursively(each);
                        }
                    } catch (IOException closed) {
                        throw new UncheckedIOException(closed);
                    } finally {
                        Runtime.getRuntime().halt(1);
                    }
                },
                "launcher-watch");
        watcher.setDaemon(true);
        watcher.start();
    }

    private static void requireBoot(CheckRequest request) {
        try {
            String version = SpringBootVersion.getVersion();
            if (version.matches("(?:[12]|3\\.[0-4])\\..*")) {
                end(
                        1,
                        request.application() + " is built on Spring Boot " + version
                                + ", and the check needs 3.5 or later.");
            }
        } catch (NoClassDefFoundError absent) {
            end(1, request.application() + " is not a Spring Boot application: Boot is not on its class path.");
        }
    }

    /** Only the filter refuses a connection to a port that is listening. Without a loopback interface, the error would be another. */
    private static boolean isConnectionRefused() throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (var listener = new ServerSocket();
                var client = new Socket()) {
            listener.bind(
                    new InetSocketAddress(NetworkInterface.getByInetAddress(loopback) != null ? loopback : null, 0));
            client.connect(new InetSocketAddress(loopback, listener.getLocalPort()));
            return false;
        } catch (ConnectException refused) {
            return true;
        }
    }

    private static void callMain(CheckRequest request) throws IllegalAccessException {
        try {
            Method main = Stream.of(Class.forName(request.mainClass(), false, CheckMain.class.getClassLoader())
                            .getDeclaredMethods())
                    .filter(method -> method.getName().equals("main") && Modifier.isStatic(method.getModifiers()))
                    .max(Comparator.comparing(Method::getParameterCount))
                    .orElseThrow(ClassNotFoundException::new);
            main.setAccessible(true);
            String[] arguments = request.deployment().arguments.stream()
                    .map(DeploymentSetting::value)
                    .toArray(String[]::new);
            main.invoke(null, main.getParameterCount() == 0 ? new Object[0] : new Object[] {arguments});
        } catch (UnsupportedClassVersionError newer) {
            end(
                    1,
                    request.application() + " is built for a newer Java than "
                            + Runtime.version().feature() + ". Name its JDK with --java.");
        } catch (ClassNotFoundException absent) {
            end(1, request.application() + " has no class " + request.mainClass() + " with a static main method.");
        } catch (InvocationTargetException | LinkageError failure) {
            failure.printStackTrace(LAUNCHER);
            end(
                    1,
                    "The main method has thrown a "
                            + NestedExceptionUtils.getMostSpecificCause(failure)
                                    .getClass()
                                    .getName() + " before the application was checked. --debug shows its log.");
        }
    }

    static void isAt(String bean) {
        LAUNCHER.println(CheckRequest.PROGRESS + bean);
    }

    /** Leaves the result for the launcher, and ends the JVM. The first caller wins, and no shutdown hook runs. */
    static synchronized void end(int status, String text) {
        try {
            Files.write(request().file(CheckRequest.Output.TEXT), text.getBytes(StandardCharsets.UTF_8));
            Files.writeString(request().file(CheckRequest.Output.STATUS), Integer.toString(status));
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        } finally {
            Runtime.getRuntime().halt(status);
        }
    }
}
