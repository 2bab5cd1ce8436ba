package dev.conditions.autoconfigure.diagnostics;

import java.io.IOException;
import java.nio.file.Path;

/** Writes the report that {@code conditions.report.file} asks for. */
@FunctionalInterface
public interface ConditionReportWriter {

    /**
     * Writes the report, and creates the directories above it.
     *
     * @param file the file to create or replace
     * @throws IOException if it cannot be written
     */
    void write(Path file) throws IOException;
}
