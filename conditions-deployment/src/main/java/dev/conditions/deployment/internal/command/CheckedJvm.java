package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.request.CheckRequest;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.internal.machine.HostName;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootVersion;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.FileSystemUtils;

/** The check's side of the application's JVM. Before {@code main} runs, it makes sure that a check is safe and possible. */
@SuppressWarnings("SystemOut")
public final class CheckedJvm {

    private static final AtomicReference<@Nullable CheckRequest> REQUEST = new AtomicReference<>();
    private static final PrintStream LAUNCHER = System.out;

    /** A class file's major version is so much above the number of its Java. */
    private static final int VERSION_OFFSET = 44;

    private CheckedJvm() {}

    static CheckRequest request() {
        return Objects.requireNonNull(REQUEST.get());
    }

    static Deployment deployment() {
        return request().deployment();
    }

    /** The copy of one of the container's files. */
    static File fileAt(String path) {
        return new File(request().root() + path);
    }

    /** The agent calls it, with the thread that will run the main class and with that class's file. */
    public static void setUp(Thread main, byte[] mainClass) throws IOException, ClassNotFoundException {
        var pipe = new ObjectInputStream(System.in);
        var request = (CheckRequest) pipe.readObject();
        REQUEST.set(request);
        endWithLauncher(System.in);
        System.setIn(InputStream.nullInputStream());
        isAt("");
        if (ByteBuffer.wrap(mainClass).getShort(6) - VERSION_OFFSET
                > Runtime.version().feature()) {
            end(
                    1,
                    request.application() + " is built for a newer Java than "
                            + Runtime.version().feature() + ". Name its JDK with --java.");
        }
        requireBoot(request);
        Files.writeString(request.file(CheckRequest.Output.HOSTS), "127.0.0.1 localhost " + HostName.own() + "\n");
        if (request.sealed() && !isConnectionRefused()) {
            end(1, "The process is not sealed, although the kernel has said so. Nothing of the application has run.");
        }
        FileObserver.install(request);
        main.setUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace(LAUNCHER);
            String type = NestedExceptionUtils.getMostSpecificCause(failure)
                    .getClass()
                    .getName();
            end(
                    1,
                    "The main method has thrown a " + type
                            + " before the application was checked. --debug shows its log.");
        });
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
