package dev.conditions.diagnostics.internal.render;

import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.settings.FilePosition;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.text.Disclosure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.json.JsonWriter;

/** A report as SARIF 2.1.0, which code hosts show beside the file and line. */
public final class Sarif {

    private Sarif() {}

    /** Files are named relative to {@code base}, where their sources are found below it. */
    static String of(Report report, Wiring wiring, Path base, @Nullable String manifest, UnaryOperator<String> filter) {
        var files = new SourceFiles(base);
        String fallback =
                Optional.ofNullable(manifest).flatMap(files::uriOfManifest).orElseGet(files::uriOfBuildFile);
        List<Diagnostic> shown = report.diagnostics().stream()
                .filter(each -> each.severity() != Diagnostic.Severity.NOTE)
                .toList();
        List<Object> rules = shown.stream()
                .map(Sarif::ruleOf)
                .distinct()
                .map(Sarif::describe)
                .toList();
        List<Object> results = new ArrayList<>();
        for (Diagnostic each : shown) {
            Object message = Map.of("text", textOf(each, wiring, filter));
            Object places = List.of(locationOf(each, filter.apply(each.subject()), files, fallback));
            results.add(Map.of(
                    "ruleId", ruleOf(each), "level", levelOf(each, report), "message", message, "locations", places));
        }
        Object tool = Map.of("driver", Map.of("name", "Conditions", "rules", rules));
        return JsonWriter.standard()
                        .writeToString(sorted(
                                Map.of("version", "2.1.0", "runs", List.of(Map.of("tool", tool, "results", results)))))
                + "\n";
    }

    private static Object describe(String id) {
        Object text = Map.of("text", RuleDescriptions.of(id));
        String help = "Each result names its fix. To accept one, add " + id
                + " or the result's subject to conditions.audit.ignore.";
        return Map.of("id", id, "shortDescription", text, "fullDescription", text, "help", Map.of("text", help));
    }

    private static String ruleOf(Diagnostic diagnostic) {
        return diagnostic.rule().isEmpty() ? diagnostic.severity().name().toLowerCase(Locale.ROOT) : diagnostic.rule();
    }

    private static String levelOf(Diagnostic diagnostic, Report report) {
        return switch (diagnostic.severity()) {
            case PROBLEM -> "error";
            case FINDING -> report.findingsFail() ? "error" : "warning";
            case DIFFERENCE -> "warning";
            case UNCERTAIN, UNCHECKED, NOTE -> "note";
        };
    }

    /** In a message, single braces would stand for arguments. */
    private static String textOf(Diagnostic diagnostic, Wiring wiring, UnaryOperator<String> filter) {
        String lead = diagnostic.severity() == Diagnostic.Severity.UNCHECKED ? "Unchecked: " : "";
        List<String> rows = new ArrayList<>(
                List.of(lead + Paragraphs.withStop(diagnostic.headline().text())));
        rows.addAll(new Paragraphs(wiring, Disclosure.BY_RULE).of(diagnostic.cause(), 0));
        rows.addAll(Paragraphs.sentences(diagnostic.fixes(), Disclosure.BY_RULE));
        return filter.apply(String.join("\n", rows)).replace("{", "{{").replace("}", "}}");
    }

    /** GitHub refuses a file in which one result has no file or no line. */
    private static Map<String, Object> locationOf(
            Diagnostic diagnostic, String subject, SourceFiles files, String fallback) {
        FilePosition position = FilePosition.of(diagnostic.origin());
        String uri;
        int line = 1;
        if (diagnostic.origin() instanceof DeclaredOrigin declared
                && !declared.file().isEmpty()) {
            uri = files.uriOfManifest(declared.file()).orElse(fallback);
            line = Math.max(1, declared.line());
        } else if (position != null) {
            uri = files.uriOf(position.file());
            line += position.line();
        } else {
            uri = files.uriOfClass(ClassPath.classOf(diagnostic.subject())).orElse(fallback);
        }
        Map<String, Object> location = new HashMap<>(Map.of(
                "physicalLocation",
                Map.of("artifactLocation", Map.of("uri", uri), "region", Map.of("startLine", line))));
        if (!diagnostic.subject().isEmpty()) {
            location.put("logicalLocations", List.of(Map.of("fullyQualifiedName", subject)));
        }
        return location;
    }

    /** The same report gives the same bytes, which the order of {@code Map.of} would not. */
    private static Object sorted(Object value) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> members = new TreeMap<>();
            map.forEach((name, member) -> members.put(name, sorted(member)));
            return members;
        }
        return value instanceof List<?> list ? list.stream().map(Sarif::sorted).toList() : value;
    }
}
