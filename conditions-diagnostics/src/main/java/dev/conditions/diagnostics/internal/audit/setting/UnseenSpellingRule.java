package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Consequences;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Phrase;
import java.util.List;
import java.util.Locale;

/** One of Boot's conditions names its key in camel case, and so does not see the dashed spelling that binding accepts. */
public final class UnseenSpellingRule implements Check {

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        PropertyUsage.of(wiring).readers().conditions().forEach((key, candidates) -> {
            String dashed = key.replaceAll("(?<=[a-z\\d])(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
            ResolvedProperty value =
                    dashed.equalsIgnoreCase(key) || wiring.environment().containsProperty(key)
                            ? null
                            : wiring.configuration().properties().own(PropertyName.lenient(dashed));
            if (value == null || value.propertySource() == null) {
                return;
            }
            PropertyOverride seen = PropertyOverride.set(key, value.untrimmed());
            Consequences consequences = Consequences.of(wiring, candidates, seen);
            if (!consequences.isEmpty()) {
                String origin = value.origin().inParentheses();
                Phrase cause =
                        Phrase.of("You set ", dashed, origin, ", but the condition sees only the spelling ", key);
                String other = ", or give the condition the dashed name, which accepts any spelling";
                Fix fix = Fix.correction(seen, "write it as ", key, other);
                findings.add(
                        consequences.finding("misspelt-key", dashed, cause, fix).at(value));
            }
        });
    }
}
