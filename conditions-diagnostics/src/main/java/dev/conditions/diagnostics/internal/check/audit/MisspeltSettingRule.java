package dev.conditions.diagnostics.internal.check.audit;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.model.NearMiss;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.slip.KeyClues;
import dev.conditions.internal.text.Spelling;
import java.util.List;

/** A near miss of one of this library's own settings. */
public final class MisspeltSettingRule implements Check {

    public static final List<String> SETTINGS = List.of(
            "conditions.aot.allow-frozen",
            "conditions.audit.ignore",
            "conditions.audit.mode",
            "conditions.database.custom-types",
            "conditions.database.default-type",
            "conditions.dry-run",
            "conditions.explain",
            "conditions.host.addresses",
            "conditions.host.name",
            "conditions.instance-id",
            "conditions.rehearsal",
            "conditions.report.file",
            "conditions.report.sarif",
            "conditions.show-values",
            "conditions.snapshot.compare",
            "conditions.snapshot.file");

    private static final String PREFIX = "conditions";

    MisspeltSettingRule() {}

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        for (String setting : SETTINGS) {
            for (NearMiss miss : wiring.configuration().nearMisses(setting)) {
                if (isSuspect(miss) && !wiring.knownKeys().isRead(miss)) {
                    findings.add(Diagnostic.finding("misspelt-setting", miss.key(), MisspeltKeyRule.cause(miss))
                            .at(miss.value())
                            .fix(List.of(KeyClues.rename(miss))));
                }
            }
        }
    }

    /** An application may have keys of its own below {@code conditions}, and any number that end as ours do. */
    private static boolean isSuspect(NearMiss miss) {
        return miss.isWhole()
                && (miss.kind() == NearMiss.Kind.MISSPELT
                        || Spelling.squash(miss.key()).equals("spring" + Spelling.squash(miss.meant())))
                && Spelling.squash(miss.key()).length() > PREFIX.length();
    }
}
