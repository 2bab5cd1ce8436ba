package dev.conditions.diagnostics.internal.snapshot;

import dev.conditions.internal.text.Texts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes a file, with its folders, so that a reader sees the old one or the new one and never a part of either. */
public final class AtomicFile {

    private AtomicFile() {}

    public static void write(Path file, String text) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path directory = target.getParent();
        if (directory == null || (Files.exists(target) && !Files.isRegularFile(target))) {
            throw new IOException("it is a directory or a device");
        }
        if (!Files.isDirectory(directory)) {
            Files.createDirectories(directory);
        }
        // Files.createTempFile would make it unreadable to anyone else, such as a web server.
        Path draft = directory.resolve("." + UUID.randomUUID() + ".tmp");
        try {
            // getBytes replaces half a surrogate pair, at which writeString would fail.
            Files.write(draft, text.getBytes(StandardCharsets.UTF_8));
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** The JDK's message is often only the path. */
    public static String words(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "access is denied";
        }
        if (failure instanceof FileAlreadyExistsException) {
            return "a file stands in the place of its folder";
        }
        return Texts.escape(String.valueOf(
                failure instanceof FileSystemException named && named.getReason() != null
                        ? named.getReason()
                        : failure.getMessage()));
    }
}
