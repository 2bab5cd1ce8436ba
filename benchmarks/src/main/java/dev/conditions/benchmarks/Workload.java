package dev.conditions.benchmarks;

import java.util.Map;

/** Something to measure. */
interface Workload {

    /** One execution, for which all that is not to be timed has been prepared. */
    interface Run {

        /** The part that is timed. */
        void execute() throws Exception;

        /** Checks that the work was done, cleans up, and returns what was counted. */
        Map<Figure, Double> finish() throws Exception;
    }

    String label();

    Program program();

    Run prepare() throws Exception;
}
