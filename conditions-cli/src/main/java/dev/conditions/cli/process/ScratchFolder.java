package dev.conditions.cli.process;

import dev.conditions.deployment.internal.request.BadInputException;
import dev.conditions.deployment.internal.request.CheckRequest;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.Mount;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

/** The one folder that the application may write to, and that only its owner can read. */
record ScratchFolder(Path path) {

    private static final int MOST_FILES = 20_000;
    private static final long MOST_BYTES = 500 << 20;

    /** Its name has no long random part, which would be masked as a secret in each path. */
    static ScratchFolder create() throws IOException {
        Path parent = Path.of(System.getProperty("java.io.tmpdir")).toRealPath();
        boolean posix = parent.getFileSystem().supportedFileAttributeViews().contains("posix");
        while (true) {
            Path path =
                    parent.resolve("conditions-" + new Random().nextInt(10_000) + "-" + new Random().nextInt(10_000));
            try {
                var ownerOnly = PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
                return new ScratchFolder(posix ? Files.createDirectory(path, ownerOnly) : Files.createDirectory(path));
            } catch (FileAlreadyExistsException taken) {
                // Another name is tried.
            }
        }
    }

    Path folder(String name) throws IOException {
        return Files.createDirectories(path.resolve(name));
    }

    /** Where a path of the container is laid out. */
    Path inContainer(String containerPath) {
        return path.resolve("root").resolve(containerPath.replaceFirst("^/", ""));
    }

    List<Path> writableFor(Deployment deployment) {
        Stream<Path> volumes = deployment.mounts.keySet().stream().map(this::inContainer);
        Stream<Path> results = Stream.of(path.resolve(CheckRequest.Output.FOLDER));
        return deployment.readOnlyRoot ? Stream.concat(results, volumes).toList() : List.of(path);
    }

    /** A mount replaces what an outer one has put in its place. No link is copied, so nothing is written outside. */
    void layOut(Mount mount) throws IOException {
        Path target = inContainer(mount.path());
        delete(target);
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        if (mount.bytes() != null) {
            Files.writeString(target, mount.bytes(), StandardCharsets.ISO_8859_1);
        } else if (mount.local() != null) {
            copy(Path.of(mount.local()), target);
        } else {
            Files.createDirectory(target);
        }
    }

    private static void copy(Path source, Path target) throws IOException {
        Files.walkFileTree(
                source.toRealPath(),
                Set.of(FileVisitOption.FOLLOW_LINKS),
                Integer.MAX_VALUE,
                new SimpleFileVisitor<>() {
                    private final Path start = source.toRealPath();
                    private long bytes;
                    private int files;

                    @Override
                    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
                            throws IOException {
                        if (folder.endsWith(".git")) {
                            return FileVisitResult.SKIP_SUBTREE;
                        }
                        Files.createDirectory(copyOf(folder, 0));
                        return FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                        if (attributes.isRegularFile() && Files.isReadable(file)) {
                            Files.copy(file, copyOf(file, attributes.size()));
                        }
                        return FileVisitResult.CONTINUE;
                    }

                    /** A link that leads in a circle, or a folder that cannot be read, is left out. */
                    @Override
                    public FileVisitResult visitFileFailed(Path file, IOException failure) {
                        return FileVisitResult.CONTINUE;
                    }

                    private Path copyOf(Path file, long size) {
                        bytes += size;
                        if (++files > MOST_FILES || bytes > MOST_BYTES) {
                            throw new BadInputException(
                                    source
                                            + " is too large to be copied for the check. Put a smaller folder in its place, with --mount.");
                        }
                        return target.resolve(start.relativize(file).toString());
                    }
                });
    }

    static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            File folder = path.toFile();
            // A bean may have taken these rights away. Windows has none to set, and says that it failed.
            folder.setReadable(true);
            folder.setWritable(true);
            folder.setExecutable(true);
            try (Stream<Path> children = Files.list(path)) {
                for (Path child : children.toList()) {
                    delete(child);
                }
            }
        }
        Files.deleteIfExists(path);
    }
}
