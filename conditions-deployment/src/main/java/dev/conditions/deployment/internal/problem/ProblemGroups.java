package dev.conditions.deployment.internal.problem;

import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects problems, so that beans which lack the same thing have one problem together. */
public final class ProblemGroups {

    /** {@code elements} has the class or method of each place, by that place's label. */
    private record Group(Diagnostic first, Map<String, String> elements) {}

    private static final int MOST_NAMED = 6;

    private final Map<Object, Group> groups = new LinkedHashMap<>();

    /** The explanation is asked for only at the first place with this topic. */
    public void add(Object topic, String label, String element, Supplier<Diagnostic> explanation) {
        groups.computeIfAbsent(topic, first -> new Group(explanation.get(), new LinkedHashMap<>()))
                .elements()
                .put(label, element);
    }

    public void addTo(List<Diagnostic> found) {
        for (Group group : groups.values()) {
            List<String> others = group.elements().keySet().stream().skip(1).toList();
            Line same = Line.of("The same goes for ", Texts.firstOf(others, MOST_NAMED));
            Diagnostic all = group.first()
                    .relatedTo(others.stream().map(group.elements()::get).toList());
            found.add(others.isEmpty() ? all : all.after(List.of(same)));
        }
    }

    /** Whether a bean is named in any way in which a report may show it. */
    public static boolean isIgnored(String name, Ignored ignored, Wiring wiring) {
        Optional<Candidate> bean = wiring.beans().defining(name);
        String label = bean.map(Candidate::label).orElse(name);
        return ignored.covers("", bean.map(Candidate::source).orElse(name))
                || ignored.entries().stream()
                        .anyMatch(entry ->
                                entry.equalsIgnoreCase(name) || name.endsWith("." + entry) || entry.equals(label));
    }
}
