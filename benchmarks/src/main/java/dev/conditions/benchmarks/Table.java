package dev.conditions.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.openjdk.jmh.results.IterationResult;

/** A row's samples as Markdown: each figure's median, and the median of its ratios to the baseline of the same round. */
final class Table {

    private final Selection selection;

    private final Map<Figure, Map<Workload, List<Double>>> samples = new EnumMap<>(Figure.class);

    Table(Selection selection) {
        this.selection = selection;
    }

    void add(IterationResult iteration) {
        iteration.getSecondaryResults().forEach((name, result) -> {
            if (name.equals(Counters.WORKLOAD)) {
                add(selection.workloads().get((int) result.getScore()), iteration);
            }
        });
    }

    private void add(Workload workload, IterationResult iteration) {
        samples(Figure.TIME, workload).add(iteration.getPrimaryResult().getScore());
        iteration.getSecondaryResults().forEach((name, result) -> {
            if (!name.equals(Counters.WORKLOAD)) {
                samples(Figure.valueOf(name), workload).add(result.getScore());
            }
        });
    }

    private List<Double> samples(Figure figure, Workload workload) {
        return samples.computeIfAbsent(figure, key -> new HashMap<>())
                .computeIfAbsent(workload, key -> new ArrayList<>());
    }

    @Override
    public String toString() {
        // The collections that weigh a context spoil the times around them.
        List<Figure> figures = samples.containsKey(Figure.HELD) ? List.of(Figure.HELD) : commonFigures();
        var heading = new StringJoiner(" | ", "| ", " |\n").add(selection.row().id());
        figures.forEach(figure -> heading.add(figure.heading()).add("Ratio"));
        var table = new StringBuilder(heading + "|" + " --- |".repeat(1 + 2 * figures.size()) + "\n");
        for (Row.Group group : selection.groups()) {
            Workload baseline = group.workloads().get(0);
            boolean sized = baseline.label().equals(group.workloads().get(1).label());
            for (Workload workload : group.workloads()) {
                var line = new StringJoiner(" | ", "| ", " |\n")
                        .add(workload.label()
                                + (sized ? ", " + workload.program().size() : ""));
                for (Figure figure : figures) {
                    line.add(figure.show(quantile(samples(figure, workload), 0.5)))
                            .add(workload.equals(baseline) ? "1" : ratio(figure, workload, baseline));
                }
                table.append(line);
            }
        }
        return table.toString();
    }

    /** The command, unlike a start, does not count its classes. */
    private List<Figure> commonFigures() {
        return samples.entrySet().stream()
                .filter(figure -> figure.getValue().keySet().containsAll(selection.workloads()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private String ratio(Figure figure, Workload workload, Workload baseline) {
        List<Double> own = samples(figure, workload);
        List<Double> base = samples(figure, baseline);
        List<Double> ratios = IntStream.range(0, own.size())
                .mapToObj(round -> own.get(round) / base.get(round))
                .toList();
        double median = quantile(ratios, 0.5);
        return figure == Figure.TIME || figure == Figure.PROCESSOR
                ? String.format(Locale.ROOT, "%.2f (%.2f-%.2f)", median, quantile(ratios, 0.25), quantile(ratios, 0.75))
                : String.format(Locale.ROOT, "%.3f", median);
    }

    private static double quantile(List<Double> values, double share) {
        double[] sorted = values.stream().mapToDouble(Double::doubleValue).toArray();
        Arrays.sort(sorted);
        return sorted[(int) Math.round(share * (sorted.length - 1))];
    }
}
