package dev.conditions.autoconfigure.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;

/** The settings of the diagnostics. */
@ConfigurationProperties(ConditionsProperties.PREFIX)
public class ConditionsProperties {

    public static final String PREFIX = "conditions";

    /** Bean names, or simple or full names of types, whose candidates are logged with their verdicts and reasons. */
    private List<String> explain = new ArrayList<>();

    private final Audit audit = new Audit();

    private final Report report = new Report();

    public List<String> getExplain() {
        return explain;
    }

    public void setExplain(List<String> explain) {
        this.explain = explain;
    }

    public Audit getAudit() {
        return audit;
    }

    public Report getReport() {
        return report;
    }

    public static class Audit {

        /** What a finding of the audit does. */
        private Mode mode = Mode.WARN;

        public Mode getMode() {
            return mode;
        }

        public void setMode(Mode mode) {
            this.mode = mode;
        }
    }

    public enum Mode {

        /** The audit does not run. */
        OFF,

        /** A finding is logged as a warning. */
        WARN,

        /** A finding stops start-up. */
        FAIL
    }

    public static class Report {

        /** Path of an HTML report of all verdicts, which is written at start-up, even if that fails. */
        private @Nullable String file;

        public @Nullable String getFile() {
            return file;
        }

        public void setFile(@Nullable String file) {
            this.file = file;
        }
    }
}
