package dev.conditions.cli.process;

import dev.conditions.deployment.internal.request.BadInputException;
import dev.conditions.deployment.internal.request.Mount;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Random;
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
                return new ScratchFolder(
                        posix
                                ? Files.createDirectory(
                                        path,
                                        PosixFilePermissions.asFileAttribute(
                                                PosixFilePermissions.fromString("rwx------")))
                                : Files.createDirectory(path));
            } catch (FileAlreadyExistsException taken) {
                // Another name is tried.
            }
        }
    }

    Path folder(String name) throws IOException {
        return Files.createDirectories(path.resolve(name));
    }

    /** A mount replaces what an outer one has put in its place. No link is copied, so nothing is written outside. */
    void layOut(Mount mount) throws IOException {
        Path target = folder("root").resolve(mount.path().replaceFirst("^/", ""));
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

    private static void copy(Path local, Path target) throws IOException {
        Path source = local.toRealPath();
        long bytes = 0;
        int files = 0;
        Deque<Path> open = new ArrayDeque<>(List.of(source));
        for (Path each = open.poll(); each != null; each = open.poll()) {
            Path copy = target.resolve(source.relativize(each).toString());
            if (Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS) && !each.endsWith(".git")) {
                Files.createDirectory(copy);
                try (Stream<Path> children = Files.list(each)) {
                    children.filter(Files::isReadable).forEach(open::add);
                }
            } else if (Files.isRegularFile(each)) {
                bytes += Files.size(each);
                if (++files > MOST_FILES || bytes > MOST_BYTES) {
                    throw new BadInputException(
                            local
                                    + " is too large to be copied for the check. Put a smaller folder in its place, with --mount.");
                }
                Files.copy(each, copy);
            }
        }
    }

    static void delete(Path path) throws IOException {
        if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
            File folder = path.toFile();
            // A bean may have taken these rights away.
            if (folder.setReadable(true) && folder.setWritable(true) && folder.setExecutable(true)) {
                try (Stream<Path> children = Files.list(path)) {
                    for (Path child : children.toList()) {
                        delete(child);
                    }
                }
            }
        }
        Files.deleteIfExists(path);
    }
}
