package dev.conditions.test;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out a matrix's runs, with each one's notes below its row. */
final class RunTable {

    private RunTable() {}

    static String of(List<Run> runs) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(row("", runs.get(0), Combination.Choice::property, "beans"));
        runs.forEach(run -> rows.add(row(
                run.passed() ? "ok" : "FAIL",
                run,
                choice -> choice.shown(runs.stream().anyMatch(any -> any.shown().contains(choice.property()))),
                run.result())));
        var table = new StringBuilder();
        for (int i = 0; i < rows.size(); i++) {
            table.append('\n').append(aligned(rows.get(i), rows));
            if (i > 0) {
                runs.get(i - 1)
                        .notes()
                        .forEach(note -> table.append("\n         ").append(note));
            }
        }
        return table.toString();
    }

    private static List<String> row(String status, Run run, Function<Combination.Choice, String> cell, String result) {
        List<String> row = new ArrayList<>(List.of(status));
        run.combination().choices().forEach(choice -> row.add(cell.apply(choice)));
        row.add(result);
        return row;
    }

    private static String aligned(List<String> row, List<List<String>> rows) {
        return IntStream.range(0, row.size())
                .mapToObj(column -> {
                    int width = rows.stream()
                            .mapToInt(other -> other.get(column).length())
                            .max()
                            .orElse(0);
                    return row.get(column) + " ".repeat(width - row.get(column).length());
                })
                .collect(Collectors.joining(" | "))
                .stripTrailing();
    }
}
