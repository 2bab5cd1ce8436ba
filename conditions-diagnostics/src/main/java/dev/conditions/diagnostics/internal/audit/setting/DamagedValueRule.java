package dev.conditions.diagnostics.internal.audit.setting;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.secrets.Damage;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Secrets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A value that a bean takes as a text or a condition tests, and that bears a mark of its way there. */
public final class DamagedValueRule implements Check {

    /** One word, or any text from a file with CRLF that was split at LF. */
    private static final Pattern NO_PROSE = Pattern.compile("(?=.*\\w)(?:\\S++\\r?\\n|.++\\r)");

    /** A URL, a list or a token. A security policy does quote its nonces and hashes. */
    private static final Pattern NEVER_QUOTED = Pattern.compile("\\w[\\w+.:-]*://\\S*+|jdbc:.++"
            + "|[\\w./:-]{2,}+(?:, ?[\\w./:-]{2,}+)++|(?!nonce-|sha\\d)(?=\\D*\\d)[\\w+/=.~-]{20,}+");

    @Override
    public void check(Wiring wiring, List<Diagnostic> findings) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        for (Setting setting : keys.settings()) {
            Damage damage = Damage.in(setting.text());
            if (damage == null || !isUnmeant(damage, setting)) {
                continue;
            }
            // The key that a bean knows says more than the variable behind its placeholder.
            List<Setting> users = new ArrayList<>(keys.referrersOf(setting));
            users.removeIf(user -> !keys.valueOf(user).untrimmed().contains(setting.text()));
            users.add(setting);
            users.stream()
                    .filter(user -> doesHarm(damage, user, wiring))
                    .findFirst()
                    .ifPresent(user -> {
                        ResolvedProperty value = keys.valueOf(user);
                        String flaw = damage.describe(
                                keys.valueOf(setting).maskedIf(value.secrecy().isSecret()));
                        findings.add(SettingAdvice.finding("damaged-value", value, "Its value", " ", flaw)
                                .fix(damage.advice)
                                .relatedTo(setting.key()));
                    });
        }
    }

    /** No build filters a variable, and a password may be spelt {@code @dmin@}. */
    private static boolean isUnmeant(Damage damage, Setting setting) {
        return switch (damage) {
            case LINE_BREAK -> isUnmeantLineBreak(setting);
            case QUOTES -> areUnmeantQuotes(setting);
            case BUILD_MARKER ->
                !setting.isMachineWide()
                        && (!Secrets.isSecretKey(setting.key())
                                || setting.text().matches(".*[.-].*|(?i).*(?:pass|secret|key|token).*"));
            case REFERENCE, EXPONENT -> true;
        };
    }

    /** A block in YAML ends in one as a matter of course, also where a manifest makes a variable of it. */
    private static boolean isUnmeantLineBreak(Setting setting) {
        return NO_PROSE.matcher(setting.text()).matches()
                ? setting.isMachineWide() || Secrets.isSecretKey(setting.key())
                : isCredential(setting) && !setting.isYaml();
    }

    /** Quotes survive YAML only if its author has quoted them again. */
    private static boolean areUnmeantQuotes(Setting setting) {
        String quoted = setting.text().substring(1, setting.text().length() - 1);
        return !setting.isYaml()
                && (isCredential(setting) || NEVER_QUOTED.matcher(quoted).matches());
    }

    /** Narrower than a secret's key, which may be that of a message, such as {@code password-reset-text}. */
    private static boolean isCredential(Setting setting) {
        return setting.key().matches("(?i).*(?:password|secret|api.?key)");
    }

    private static boolean doesHarm(Damage damage, Setting setting, Wiring wiring) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        // To a condition, a name that was left is just another value. With the other marks, it is a misspelt one.
        if ((damage == Damage.REFERENCE || damage == Damage.BUILD_MARKER)
                && SettingAdvice.isInForceFor(keys.readers().conditionKeys(), setting, wiring)) {
            return true;
        }
        // Spring trims the elements of a list that it splits.
        boolean harmsLists = damage != Damage.LINE_BREAK;
        Class<?> type = harmsLists
                ? keys.elementType(setting)
                : keys.property(setting).map(place -> place.node().type()).orElse(null);
        boolean bound = type == String.class && SettingAdvice.isTaken(setting, wiring);
        boolean injected = SettingAdvice.isInjectedAsText(setting, wiring)
                || (harmsLists && SettingAdvice.isInForceFor(keys.readers().injectedAsTexts(), setting, wiring));
        return (bound || injected) && !keys.isSwitchedOff(SettingAdvice.keyOf(setting, keys));
    }
}
