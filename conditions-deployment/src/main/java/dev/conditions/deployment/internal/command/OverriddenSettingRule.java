package dev.conditions.deployment.internal.command;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.List;

/** A setting of the deployment that loses to a system property which the application's own code has set. */
final class OverriddenSettingRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        for (Setting setting : PropertyUsage.of(wiring).settings()) {
            if (!setting.isMachineWide()
                    || setting.isVariable()
                    || DeclaredOrigin.of(setting.source(), setting.key()) != null
                    || !setting.gives(wiring.property(setting.key()))
                    || !PropertyUsage.of(wiring).isInCode(setting.key())) {
                continue;
            }
            wiring.configuration().overridden(setting.key()).stream()
                    .filter(lost -> lost.origin().place() instanceof DeclaredOrigin)
                    .filter(lost -> !lost.text().equals(setting.text().strip()))
                    .findFirst()
                    .ifPresent(lost -> found.add(finding(lost)));
        }
    }

    private static Diagnostic finding(ResolvedProperty lost) {
        String words = lost.origin().inParentheses() + " loses to a system property that the application's code sets";
        return Diagnostic.finding("unread-setting", lost.name(), "It", words)
                .at(lost)
                .fix("Have the code use SpringApplication.setDefaultProperties, or give the setting as an argument");
    }
}
