package dev.conditions.cli.process;

import dev.conditions.deployment.internal.request.BadInputException;
import dev.conditions.deployment.internal.request.CheckRequest;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.Mount;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** One check in a JVM of its own. It passes only on that JVM's finished report, and leaves no process and no file behind. */
@SuppressWarnings("SystemOut")
public final class CheckProcess implements AutoCloseable {

    private final ScratchFolder scratch = ScratchFolder.create();
    private final Map<CheckRequest.Output, String> outputs;
    private final boolean debug;
    private volatile String bean = "";
    private volatile boolean begun;
    private String mainClass = "";
    private boolean sealed;

    public CheckProcess(Map<CheckRequest.Output, String> outputs, boolean debug) throws IOException {
        this.outputs = outputs;
        this.debug = debug;
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    /** Prints the report, and returns the status. */
    public int run(
            ApplicationFiles.Source source,
            Deployment deployment,
            CheckRequest.Options options,
            Path javaHome,
            Duration timeout)
            throws IOException, InterruptedException {
        Process process = start(source, deployment, options, javaHome);
        var reader = new Thread(
                () -> process.inputReader(StandardCharsets.UTF_8).lines().forEach(this::show));
        reader.setDaemon(true);
        reader.setUncaughtExceptionHandler((thread, closed) -> {});
        reader.start();
        boolean ended = process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS);
        endProcesses();
        reader.join(1000);
        showProgress("");
        if (!Files.exists(file(CheckRequest.Output.STATUS))) {
            throw new BadInputException(
                    ended && !begun
                            ? "The JVM could not load the class " + mainClass + ". --debug shows why."
                            : ended
                                    ? "The application's JVM ended with status " + process.exitValue()
                                            + " before it was checked: its main method must run a SpringApplication, and no bean may exit. --debug shows its log."
                                    : "The check has not finished within " + timeout.toSeconds() + " s"
                                            + (bean.isEmpty() ? "" : "; the last slow bean was " + bean)
                                            + ". Raise --timeout, or see its log with --debug.");
        }
        System.out.println(Files.readString(file(CheckRequest.Output.TEXT)));
        outputs.forEach(this::deliver);
        return Integer.parseInt(Files.readString(file(CheckRequest.Output.STATUS)));
    }

    /** A signal waits for it, so that nothing is written after the folder has been removed. */
    private synchronized Process start(
            ApplicationFiles.Source source, Deployment deployment, CheckRequest.Options options, Path javaHome)
            throws IOException, InterruptedException {
        ApplicationFiles application = prepare(source, deployment);
        mainClass = application.mainClass();
        var starting = new FutureTask<>(() -> {
            seal(deployment, options);
            return ChildJvm.of(javaHome, application, deployment, scratch).start();
        });
        new Thread(starting).start();
        try {
            Process process = starting.get();
            // The pipe stays open: its end tells the JVM that the launcher was killed.
            var pipe = new ObjectOutputStream(process.getOutputStream());
            try {
                List<String> classPath =
                        application.classPath().stream().map(Path::toString).toList();
                String folder = scratch.path().toString();
                String base = Path.of("").toAbsolutePath().toString();
                pipe.writeObject(new CheckRequest(
                        deployment, application.name(), classPath, options, outputs, folder, base, sealed));
                pipe.flush();
            } catch (IOException ended) {
                // The JVM has ended before it read anything, which the caller reports.
            }
            return process;
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof BadInputException refusal
                    ? refusal
                    : new BadInputException("The application's JVM could not be started: "
                            + Objects.requireNonNull(failure.getCause()).getMessage());
        }
    }

    private ApplicationFiles prepare(ApplicationFiles.Source source, Deployment deployment) throws IOException {
        try {
            ApplicationFiles application = source.copyTo(scratch.folder("lib"));
            for (Mount mount : deployment.mounts.values()) {
                scratch.layOut(mount);
            }
            scratch.folder(CheckRequest.Output.FOLDER);
            String compared = outputs.get(CheckRequest.Output.COMPARED);
            if (compared != null) {
                Files.write(file(CheckRequest.Output.COMPARED), Files.readAllBytes(Path.of(compared)));
            }
            ChildJvm.prepare(deployment, scratch);
            return application;
        } catch (IOException failure) {
            // An exception that names no file is the disk's, such as that of a full one.
            throw failure instanceof FileSystemException named
                            && !String.valueOf(named.getFile())
                                    .startsWith(scratch.path().toString())
                    ? BadInputException.unreadable(String.valueOf(named.getFile()), failure)
                    : new BadInputException(
                            "The temporary folder " + scratch.path().getParent() + " cannot take the check's files: "
                                    + BadInputException.reasonOf(failure) + ". Name another with -Djava.io.tmpdir.");
        }
    }

    private void seal(Deployment deployment, CheckRequest.Options options) {
        String obstacle =
                "A rehearsal needs Linux on x86-64 or ARM64, with seccomp, to keep the beans from their servers. Here, use --dry-run.";
        try {
            sealed = Sandbox.refuseNetwork(scratch.path());
        } catch (LinkageError noNativeCode) {
            obstacle = "The seal's native code cannot be loaded from "
                    + scratch.path().getParent()
                    + ", which may be mounted noexec. Name another folder with -Djava.io.tmpdir.";
        }
        if (!sealed && !options.dryRun()) {
            throw new BadInputException(obstacle);
        }
        if (!sealed) {
            deployment.notes.add("This system cannot seal the process, so main ran with the network and your files");
        } else if (!Sandbox.refuseWrites(scratch.path(), scratch.writableFor(deployment))) {
            if (!options.dryRun() && !options.allowWrites()) {
                throw new BadInputException(
                        "This kernel has no Landlock, so a bean could change your files. Use --dry-run or, on a machine that is thrown away afterwards, --allow-writes.");
            }
            deployment.notes.add("This kernel has no Landlock, so the application could write to your files");
        }
    }

    private void show(String line) {
        if (line.startsWith(CheckRequest.PROGRESS)) {
            bean = line.substring(CheckRequest.PROGRESS.length());
            begun = true;
            showProgress(bean.isEmpty() ? "" : "At " + bean + " ...");
        } else if (debug) {
            System.out.println(line);
        }
    }

    @SuppressWarnings("SystemConsoleNull") // Where there is a console without a terminal, there is no TERM either.
    private void showProgress(String words) {
        if (System.console() != null && System.getenv("TERM") != null && !debug) {
            System.out.print("\r\033[K" + words);
            System.out.flush();
        }
    }

    private void deliver(CheckRequest.Output output, String name) {
        if (output != CheckRequest.Output.COMPARED && Files.isRegularFile(file(output), LinkOption.NOFOLLOW_LINKS)) {
            try {
                Path target = Path.of(name).toAbsolutePath();
                if (!Files.isDirectory(Objects.requireNonNull(target.getParent()))) {
                    Files.createDirectories(target.getParent());
                }
                Files.write(target, Files.readAllBytes(file(output)));
            } catch (IOException failure) {
                throw new BadInputException(name + " cannot be written: " + BadInputException.reasonOf(failure) + ".");
            }
        }
    }

    private Path file(CheckRequest.Output output) {
        return output.in(scratch.path());
    }

    /** A process may start another while it is being ended, so this looks again. */
    private static void endProcesses() {
        Set<ProcessHandle> ended = new HashSet<>();
        for (int before = -1; before < ended.size(); ) {
            before = ended.size();
            ProcessHandle.current().descendants().filter(ended::add).forEach(ProcessHandle::destroyForcibly);
        }
    }

    @Override
    public synchronized void close() {
        endProcesses();
        for (int tries = 1; Files.exists(scratch.path()); tries++) {
            try {
                ScratchFolder.delete(scratch.path());
            } catch (IOException | UncheckedIOException stillInUse) {
                if (tries == 20) {
                    System.out.println(scratch.path() + " could not be removed.");
                    return;
                }
                LockSupport.parkNanos(50_000_000);
            }
        }
    }
}
