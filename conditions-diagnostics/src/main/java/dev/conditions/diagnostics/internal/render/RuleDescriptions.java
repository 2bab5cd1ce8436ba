package dev.conditions.diagnostics.internal.render;

import java.util.Locale;
import java.util.ResourceBundle;

/** One sentence for each rule id, which a code host shows above the results. */
public final class RuleDescriptions {

    private static final ResourceBundle DESCRIPTIONS =
            ResourceBundle.getBundle(RuleDescriptions.class.getPackageName() + ".rules", Locale.ROOT);

    private RuleDescriptions() {}

    public static String of(String id) {
        return DESCRIPTIONS.getString(DESCRIPTIONS.containsKey(id) ? id : "finding");
    }
}
