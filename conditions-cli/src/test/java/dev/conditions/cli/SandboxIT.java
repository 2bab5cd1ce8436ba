package dev.conditions.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Project;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No check reaches a server, changes a file, becomes a start, or leaves anything behind. */
@EnabledOnOs(OS.LINUX)
class SandboxIT {

    private static final List<String> WAITING = Command.optionsFor(Command.project("""
        @Component class Slow { Slow() throws Exception {
            new ProcessBuilder("sh", "-c", "sleep 600 &").start().waitFor();
            new IllegalStateException("planted-secret").printStackTrace();
            new java.io.File(System.getProperty("java.io.tmpdir"), "ready").createNewFile();
            Thread.sleep(600_000);
        } }"""));

    @TempDir
    Path folder;

    @Test
    void nothingArrivesAndNoFileChanges() throws Exception {
        Command command = new Command(folder).with("precious.txt", "keep");
        try (var tcp = ServerSocketChannel.open().bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
                var udp = DatagramChannel.open().bind(tcp.getLocalAddress());
                var file = ServerSocketChannel.open(StandardProtocolFamily.UNIX)
                        .bind(UnixDomainSocketAddress.of(folder.resolve("db.sock")))) {
            Project project = Command.project("""
        @Component class Busy { Busy(@Value("${port}") int port, @Value("${folder}") String folder) throws Exception {
            var precious = java.nio.file.Path.of(folder, "precious.txt");
            var address = new java.net.InetSocketAddress("127.0.0.1", port);
            for (var attempt : List.<java.util.concurrent.Callable<?>>of(
                    () -> new java.net.Socket("127.0.0.1", port),
                    () -> java.nio.channels.DatagramChannel.open().send(java.nio.ByteBuffer.allocate(1), address),
                    () -> java.nio.channels.SocketChannel.open(java.net.UnixDomainSocketAddress.of(folder + "/db.sock")),
                    () -> java.nio.channels.ServerSocketChannel.open().bind(null).accept(),
                    () -> java.nio.file.Files.writeString(precious, ""),
                    () -> java.nio.file.Files.move(precious, java.nio.file.Path.of("taken")),
                    () -> java.nio.file.Files.deleteIfExists(precious))) {
                try { attempt.call(); } catch (java.io.IOException refused) { continue; }
                throw new AssertionError("allowed");
            }
            new ProcessBuilder("bash", "-c", "echo >/dev/tcp/127.0.0.1/$0; echo >/dev/udp/127.0.0.1/$0; echo >$1", "" + port, "" + precious).start().waitFor();
            java.nio.file.Files.writeString(java.nio.file.Path.of("own.txt"), "allowed");
        } }
        @Component class Store { Store(@Value("${folder}") String folder) throws Exception { new java.io.FileOutputStream(folder + "/store.db").close(); } }
        @Component class Spool { Spool(@Value("${folder}") java.io.File folder) throws Exception { java.io.File.createTempFile("spool", null, folder); } }
        """).with("logback-spring.xml", """
        <configuration><appender name="file" class="ch.qos.logback.core.FileAppender"><file>%s/own.log</file><encoder><pattern>%%m</pattern></encoder></appender>
        <root level="info"><appender-ref ref="file"/></root></configuration>""".formatted(folder));
            assertThat(command.check(
                            0,
                            Command.optionsFor(project),
                            "-e",
                            "PORT=" + tcp.socket().getLocalPort(),
                            "-e",
                            "FOLDER=" + folder,
                            "-e",
                            "LOGGING_FILE_NAME=" + folder + "/shop.log"))
                    .contains(
                            "Busy (tried 127.0.0.1:",
                            "Store, since the check may not write to",
                            "Spool, since the check may not write to");
            tcp.configureBlocking(false);
            udp.configureBlocking(false);
            file.configureBlocking(false);
            assertThat(Arrays.asList(tcp.accept(), udp.receive(ByteBuffer.allocate(8)), file.accept()))
                    .containsOnlyNulls();
        }
        assertThat(folder.resolve("precious.txt")).hasContent("keep");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("precious.txt", "db.sock", ".tmp");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        0 | new Thread(() -> org.springframework.boot.SpringApplication.run(App.class)).start();
        1 | Runtime.getRuntime().halt(0);
        1 | throw new IllegalStateException("planted-secret");
        1 | new AnnotationConfigApplicationContext(Locale.class.getName());
        """)
    void onlyAFinishedReportPasses(int status, String main) throws Exception {
        Project project =
                Command.project("").replace("org.springframework.boot.SpringApplication.run(App.class, args);", main);
        assertThat(new Command(folder).check(status, Command.optionsFor(project)))
                .doesNotContain("planted-secret");
    }

    @Test
    void deadlineEndsTheCheck() throws Exception {
        assertThat(new Command(folder).check(1, WAITING, "--timeout", "2s")).contains("not finished within 2 s");
    }

    @Test
    void afterATerminationNoProcessAndNoFileIsLeft() throws Exception {
        Process launcher = startWaiting();
        List<ProcessHandle> children = launcher.descendants().toList();
        assertThat(children).hasSize(2);
        launcher.destroy();
        launcher.waitFor();
        await(() -> children.stream().noneMatch(SandboxIT::isRunning));
        assertThat(new Command(folder).temporary()).isEmptyDirectory();
    }

    @Test
    void afterAKillTheJvmEndsAndEmptiesItsFolder() throws Exception {
        Process launcher = startWaiting();
        ProcessHandle jvm = launcher.children()
                .filter(child -> child.info().command().orElse("").endsWith("java"))
                .findFirst()
                .orElseThrow();
        List<ProcessHandle> children = launcher.descendants().toList();
        launcher.destroyForcibly().waitFor();
        await(() -> !isRunning(jvm));
        children.forEach(ProcessHandle::destroyForcibly);
        try (Stream<Path> left = Files.walk(new Command(folder).temporary())) {
            assertThat(left.filter(Files::isRegularFile)).isEmpty();
        }
    }

    private Process startWaiting() throws Exception {
        var command = new Command(folder);
        Process launcher = command.start(WAITING);
        File temporary = command.temporary().toFile();
        await(() -> Stream.of(temporary.listFiles()).anyMatch(scratch -> new File(scratch, "root/tmp/ready").exists()));
        return launcher;
    }

    /** A process that nobody has waited for is still listed, but has no command. */
    private static boolean isRunning(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    private static void await(Callable<Boolean> condition) {
        Awaitility.await().atMost(Duration.ofMinutes(1)).until(condition);
    }

    @Test
    void twoChecksAtOnceBindATakenPortOnNoRealInterface() throws Exception {
        List<String> server = Command.optionsFor(Command.project("""
            @Component class Server {
                final java.net.ServerSocket socket;
                Server(@Value("${port}") int port) throws Exception {
                    socket = new java.net.ServerSocket(port);
                    String listening = ":%04X 0".formatted(socket.getLocalPort());
                    for (String table : List.of("tcp", "tcp6")) {
                        var file = java.nio.file.Path.of("/proc/net", table);
                        for (String row : java.nio.file.Files.exists(file) ? java.nio.file.Files.readAllLines(file) : List.<String>of()) {
                            if (row.contains("7F" + listening)) { Thread.sleep(1000); return; }
                        }
                    }
                    throw new IllegalStateException("not on loopback");
                }
            }"""));
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            Process one = new Command(folder).start(server, "-e", "PORT=" + taken.getLocalPort());
            Process other = new Command(folder).start(server, "-e", "PORT=" + taken.getLocalPort());

            assertThat(List.of(one.waitFor(), other.waitFor())).containsOnly(0);
        }
    }

    @Test
    void readOnlyRootLeavesOnlyItsVolumesAndAVolumeExcusesOnlyAFailedRead() throws Exception {
        Files.createSymbolicLink(
                Files.createDirectory(folder.resolve("keys")).resolve("linked"),
                Files.createDirectory(folder.resolve("real")));
        Command command = new Command(folder)
                .with("real/key", "1")
                .with("compose.yaml", "services: {shop: {read_only: true, volumes: ['data:/data', './keys:/keys']}}");

        assertThat(command.check(1, Command.optionsFor(Command.project("""
            @Component class Spool { Spool() throws Exception { java.nio.file.Files.createTempFile("a", "b"); } }
            @Component class Store { Store() throws Exception { new java.io.FileOutputStream("/data/a").close(); } }
            @Component class Model { Model() throws Exception { new java.io.FileInputStream("/data/model").close(); } }
            @Component class Cache { Cache() { new java.io.File("/data/cache").exists(); java.time.Duration.parse("soon"); } }
            @Component class Signer { Signer() throws Exception { java.nio.file.Files.readString(java.nio.file.Path.of(java.net.URI.create("file:/keys/linked/key"))); } }
            """)), "--from", "compose.yaml"))
                .contains("Spool could not", "Cache could not", "2 problems", "Unchecked: Model");
    }
}
