package dev.conditions.diagnostics.internal.keys;

import dev.conditions.diagnostics.internal.classpath.ClassPathSearch;
import dev.conditions.diagnostics.internal.settings.FilePosition;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.core.io.UrlResource;

/** Reads a setting as it stands in its file, before YAML made a number or a boolean of it. */
public final class YamlText {

    /** After an anchor, if it has one. */
    private static final Pattern SCALAR = Pattern.compile("(?:&\\S++\\s++)?([\\w.:+-]++)");

    private final Map<Resource, List<String>> lines = new HashMap<>();

    private final Wiring wiring;

    private YamlText(Wiring wiring) {
        this.wiring = wiring;
    }

    public static YamlText in(Wiring wiring) {
        return wiring.derived().get(YamlText.class, () -> new YamlText(wiring));
    }

    /** The plain scalar that stands in a YAML file for a setting; null if there is none, or the file cannot be read. */
    public @Nullable String asWritten(Setting setting) {
        List<String> file = linesOf(setting);
        if (file.isEmpty()) {
            return null;
        }
        String line = file.get(file.size() - 1);
        Matcher scalar = SCALAR.matcher(line).region(columnOf(setting, line), line.length());
        // The file may have changed since Boot read it.
        return scalar.lookingAt()
                        && (scalar.group(1).equals(String.valueOf(setting.held()))
                                || PropertyUsage.of(wiring).valueOf(setting).is(scalar.group(1), false))
                ? scalar.group(1)
                : null;
    }

    /** What stands before a setting's value in its file, the nearest line first. */
    Stream<String> linesUpTo(Setting setting) {
        List<String> file = linesOf(setting);
        return IntStream.range(0, file.size()).mapToObj(back -> {
            String line = file.get(file.size() - 1 - back);
            return back > 0 ? line : line.substring(0, columnOf(setting, line));
        });
    }

    /** The lines of its file, up to that of its value. A file on a server is not fetched again. */
    private List<String> linesOf(Setting setting) {
        FilePosition at = FilePosition.of(setting.place());
        if (at == null || (at.file() instanceof UrlResource && !at.file().isFile())) {
            return List.of();
        }
        List<String> file = lines.computeIfAbsent(
                at.file(), unread -> ClassPathSearch.contentOf(unread).lines().toList());
        return at.line() < file.size() ? file.subList(0, at.line() + 1) : List.of();
    }

    private static int columnOf(Setting setting, String line) {
        int column = Objects.requireNonNull(FilePosition.of(setting.place())).column();
        return line.offsetByCodePoints(0, Math.min(column, line.codePointCount(0, line.length())));
    }
}
