package dev.conditions.autoconfigure.internal.report;

import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.internal.catalog.Candidate;
import dev.conditions.internal.catalog.Catalog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The candidates that compete for one type. */
record Group(String type, List<Candidate> members) {

    /** Types that say how a bean is managed or stored, and that nobody injects. */
    private static final List<String> INCIDENTAL = List.of(
            "java.lang.",
            "java.io.",
            "java.util.EventListener",
            "groovy.",
            "kotlin.",
            "org.springframework.aop.",
            "org.springframework.beans.",
            "org.springframework.core.",
            "org.springframework.context.");

    /** Each candidate is in one group; a group without a condition is left out. */
    static List<Group> of(Catalog catalog) {
        Map<String, List<Candidate>> byType =
                new TreeMap<>(Comparator.comparing(Candidate::shortName).thenComparing(Comparator.naturalOrder()));
        catalog.all()
                .forEach(candidate -> byType.computeIfAbsent(
                                contestedType(candidate, catalog), type -> new ArrayList<>())
                        .add(candidate));
        return byType.entrySet().stream()
                .map(entry -> new Group(entry.getKey(), entry.getValue()))
                .filter(group ->
                        group.members.stream().anyMatch(member -> member.isConditional() || !member.registered()))
                .toList();
    }

    /** The type that the most candidates share with this one, and the nearest of those. */
    private static String contestedType(Candidate candidate, Catalog catalog) {
        List<String> types = catalog.typeNames(candidate);
        String contested = types.isEmpty() ? candidate.source() : types.get(0);
        for (String type : types) {
            if (INCIDENTAL.stream().noneMatch(type::startsWith)
                    && catalog.ofType(type).size() > catalog.ofType(contested).size()) {
                contested = type;
            }
        }
        return contested;
    }

    boolean isFramework() {
        return members.stream().allMatch(member -> Wiring.isFramework(member.source()));
    }
}
