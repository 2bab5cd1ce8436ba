package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.NearMiss;
import dev.conditions.diagnostics.internal.keys.NearMisses;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.settings.DiagnosticsProperties;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Spelling;
import java.util.List;

/** A near miss of one of this library's own settings. */
public final class MisspeltSettingRule implements Check {

    private static final String PREFIX = "conditions";

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        for (NearMiss miss : new NearMisses(DiagnosticsProperties.KEYS, wiring).all()) {
            if (isSuspect(miss) && !PropertyUsage.of(wiring).isRead(miss.setting())) {
                findings.add(Diagnostic.finding("misspelt-setting", miss.key(), MisspeltKeyRule.cause(miss))
                        .at(miss.value())
                        .fix(miss.rename()));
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
