package dev.conditions.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A row, or a part of it: {@code warm:Range|Feature} has the workloads with those labels, and their baseline. */
record Selection(String text, Row row, List<Row.Group> groups) {

    static Selection parse(String text) {
        String[] parts = text.split(":", 2);
        Row row = Arrays.stream(Row.values())
                .filter(known -> known.id().equals(parts[0]))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no row '" + parts[0] + "'. Use one of "
                        + Arrays.stream(Row.values()).map(Row::id).toList() + "."));
        Pattern labels = Pattern.compile(parts.length > 1 ? parts[1] : "");
        List<Row.Group> groups = new ArrayList<>();
        for (Row.Group group : row.groups()) {
            List<Workload> kept = new ArrayList<>(group.workloads());
            kept.subList(1, kept.size())
                    .removeIf(workload -> !labels.matcher(workload.label()).find());
            if (kept.size() > 1) {
                groups.add(new Row.Group(kept));
            }
        }
        if (groups.isEmpty()) {
            throw new IllegalArgumentException("Nothing in the row " + row.id() + " fits '" + labels + "'.");
        }
        return new Selection(text, row, groups);
    }

    List<Workload> workloads() {
        return groups.stream().flatMap(group -> group.workloads().stream()).toList();
    }
}
