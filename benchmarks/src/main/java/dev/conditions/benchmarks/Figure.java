package dev.conditions.benchmarks;

import java.util.Locale;

/** What is measured of a run. */
enum Figure {
    TIME("Time", "%.1f ms", 1),
    PROCESSOR("Processor time", "%.0f ms", 1),
    ALLOCATED("Allocated", "%.1f MB", 1e6),
    HELD("Held", "%.0f kB", 1e3),
    CLASSES("Classes", "%.0f", 1);

    private final String heading;

    private final String format;

    private final double unit;

    Figure(String heading, String format, double unit) {
        this.heading = heading;
        this.format = format;
        this.unit = unit;
    }

    String heading() {
        return heading;
    }

    String show(double amount) {
        return String.format(Locale.ROOT, format, amount / unit);
    }
}
