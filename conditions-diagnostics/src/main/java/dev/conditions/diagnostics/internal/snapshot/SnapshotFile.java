package dev.conditions.diagnostics.internal.snapshot;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.text.Texts;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.util.StringUtils;

/** Reads and writes a snapshot. Each fault is an {@link InvalidConditionException} that names the file. */
public final class SnapshotFile {

    private static final String HEADER = "# conditions snapshot ";
    private static final String VERSION = "1";
    private static final int LARGEST = 64 << 20;

    private SnapshotFile() {}

    public static void write(Snapshot snapshot, String file) {
        String text = snapshot.entries().stream()
                .map(entry -> entry.line() + "\n")
                .collect(Collectors.joining("", HEADER + VERSION + "\n", ""));
        try {
            AtomicFile.write(Path.of(file), text);
        } catch (IOException | InvalidPathException unwritable) {
            throw new InvalidConditionException(
                    "The snapshot " + named(file) + " cannot be written: " + AtomicFile.words(unwritable),
                    "Name a file in a folder that this process may write to.");
        }
    }

    public static Snapshot read(String file) {
        List<String> lines = contentOf(file).lines().map(String::strip).toList();
        String first =
                lines.stream().filter(line -> !line.isEmpty()).findFirst().orElse("");
        if (!first.matches(HEADER + "\\d{1,9}")) {
            throw new InvalidConditionException(
                    named(file) + " is not a snapshot: it does not begin with '" + HEADER + VERSION + "'",
                    "Name a file that conditions.snapshot.file has written.");
        }
        if (!first.equals(HEADER + VERSION)) {
            throw new InvalidConditionException(
                    "The snapshot " + named(file) + " has the format version " + first.substring(HEADER.length())
                            + ", and this release reads only version " + VERSION,
                    "Use a later release, or write the snapshot anew.");
        }
        List<Snapshot.Entry> entries = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
                // An editor may have turned the tabs into spaces.
                String[] fields = lines.get(i).split(lines.get(i).contains("\t") ? " *\t\\s*" : " {2,}", -1);
                if (fields.length != 3) {
                    throw new InvalidConditionException(
                            "Line " + (i + 1) + " of the snapshot " + named(file)
                                    + " is not a name, a type and an element",
                            "Correct it, or write the snapshot anew.");
                }
                entries.add(new Snapshot.Entry(fields[0], fields[1], fields[2]));
            }
        }
        return new Snapshot(entries);
    }

    private static String contentOf(String file) {
        try (InputStream content = Files.newInputStream(Path.of(file))) {
            byte[] bytes = content.readNBytes(LARGEST);
            // Windows' shells write UTF-16, with a byte-order mark.
            boolean wide = bytes.length > 1 && (bytes[0] & bytes[1] & 0xfe) == 0xfe;
            return StringUtils.trimLeadingCharacter(
                    new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8), '\ufeff');
        } catch (IOException | InvalidPathException unreadable) {
            throw new InvalidConditionException(
                    "The snapshot " + named(file) + " cannot be read: " + AtomicFile.words(unreadable),
                    "Write it first, with conditions.snapshot.file.");
        }
    }

    private static String named(String file) {
        return "'" + Texts.escape(file) + "'";
    }
}
