package dev.conditions.autoconfigure.internal.report;

import dev.conditions.autoconfigure.diagnostics.ConditionReportWriter;
import dev.conditions.autoconfigure.internal.explain.Explanations;
import dev.conditions.internal.text.Texts;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/** The default {@link ConditionReportWriter}. A reader sees the old page or the new one, never a part of either. */
public final class HtmlReportWriter implements ConditionReportWriter {

    private final Supplier<Explanations> explanations;

    private final @Nullable String failure;

    /** {@code failure} says why start-up failed, if it did, and must be safe to print. */
    public HtmlReportWriter(Supplier<Explanations> explanations, @Nullable String failure) {
        this.explanations = explanations;
        this.failure = failure;
    }

    /** Writes what {@code conditions.report.file} asks for. A report is never a reason not to start. */
    public static void writeOrWarn(ConditionReportWriter writer, String file) {
        Log logger = LogFactory.getLog(ConditionReportWriter.class);
        try {
            Path path = Path.of(file.strip()).toAbsolutePath();
            writer.write(path);
            logger.info("Wrote the conditions report to " + Texts.escape(path.toString()));
        } catch (IOException | InvalidPathException failure) {
            logger.warn("Could not write conditions.report.file " + Texts.quote(file) + ": "
                    + Texts.escape(failure.toString()));
        } catch (RuntimeException | LinkageError failure) {
            // The message may quote a secret.
            logger.warn("Could not make the conditions report: "
                    + failure.getClass().getName());
        }
    }

    @Override
    public void write(Path file) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        Path directory = target.getParent();
        if (directory == null || (Files.exists(target) && !Files.isRegularFile(target))) {
            throw new IOException("it is a directory or a device");
        }
        // getBytes replaces half a surrogate pair, at which writeString would fail.
        byte[] page = Page.render(explanations.get(), failure).getBytes(StandardCharsets.UTF_8);
        if (!Files.isDirectory(directory)) {
            Files.createDirectories(directory);
        }
        // Files.createTempFile would make the report unreadable to anyone else, such as a web server.
        Path draft = directory.resolve("." + UUID.randomUUID() + ".tmp");
        try {
            Files.write(draft, page);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
