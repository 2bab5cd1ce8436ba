package dev.conditions.diagnostics.internal.snapshot;

import dev.conditions.InvalidConditionException;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Phrase;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares a snapshot with one file and writes it to another, or to the same: the old one is read first. */
public record SnapshotCheck(
        Snapshot now, @Nullable String compared, @Nullable String written) implements Check {

    public static final String ID = "snapshot";

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        String setting = "conditions.snapshot.compare";
        try {
            if (compared != null) {
                List<Phrase> differences = SnapshotDiff.of(SnapshotFile.read(compared), now, wiring);
                differences.forEach(
                        each -> found.add(Diagnostic.of(Diagnostic.Severity.DIFFERENCE, ID, compared, each)));
                if (differences.isEmpty()) {
                    found.add(Diagnostic.note("The wiring is that of ", compared));
                }
            }
            if (written != null) {
                setting = "conditions.snapshot.file";
                SnapshotFile.write(now, written);
                found.add(Diagnostic.note("Wrote the snapshot to ", written));
            }
        } catch (InvalidConditionException unusable) {
            found.add(Diagnostic.of(Diagnostic.Severity.PROBLEM, ID, setting, unusable.description())
                    .at(wiring.property(setting))
                    .fix(unusable.action()));
        }
    }
}
