package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.secrets.JvmProperties;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Texts;
import java.util.List;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.support.ResourcePropertySource;

/** A key of the application's files that the machine overrides unasked, as Windows does {@code username}. */
public final class ShadowedSettingRule implements Check {

    /** {@code HOSTNAME} and {@code PORT} are left out, since a default for those is mostly meant to be overridden. */
    private static final List<String> SET_BY_MACHINES =
            Texts.words("username user path home lang language os temp tmp shell user.name user.language user.country");

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        for (Setting setting : keys.settings()) {
            if (!SET_BY_MACHINES.contains(setting.key())
                    || !(setting.file() != null || setting.source() instanceof ResourcePropertySource)) {
                continue;
            }
            ResolvedProperty written = keys.valueOf(setting);
            ResolvedProperty winner = wiring.property(setting.key());
            PropertySource<?> source = winner.propertySource();
            boolean unasked = source != null
                    && !(winner.origin().place() instanceof DeclaredOrigin)
                    && (source instanceof SystemEnvironmentPropertySource
                            ? !setting.key().contains(".")
                            : JvmProperties.isOwn(source, setting.key()));
            if (unasked
                    && written.placeholderKeys().isEmpty()
                    && !written.text().equals(winner.text())
                    && keys.reads(keys.ofBeans(), setting)) {
                String words = " never arrives, since this machine sets that name itself"
                        + winner.origin().inParentheses();
                findings.add(SettingAdvice.finding("shadowed-setting", written, "Its value", words)
                        .fix("give the key a prefix of your own"));
            }
        }
    }
}
