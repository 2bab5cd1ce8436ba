package dev.conditions.deployment.internal;

import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Spelling;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An optional import from a server that has not answered, so that the check has seen only a part of the configuration.
 *
 * @param sealed whether no server can have answered
 */
record SkippedImportCheck(boolean sealed) implements Check {

    private static final String CONFIG_SERVER = "configserver";
    private static final Pattern FROM_A_SERVER =
            Pattern.compile("optional:(?!(?:file|classpath|configtree|env|jar|nested|base64):)([a-z][\\w-]++):.*");

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        for (ResolvedProperty location : wiring.configFileReader().imports()) {
            Matcher server = FROM_A_SERVER.matcher(location.text());
            if (server.matches() && isSkipped(server.group(1), wiring)) {
                String skipped =
                        "The import from " + server.group(1) + location.origin().inParentheses()
                                + " was skipped, so this check lacks the settings that it gives";
                String fix = server.group(1).equals(CONFIG_SERVER)
                        ? "Check with the command, and give it a checkout of the server's files with --config-repo"
                        : "Give those settings as variables, and ignore skipped-import";
                found.add(Diagnostic.finding("skipped-import", location.name(), skipped)
                        .at(location)
                        .fix(fix));
            }
        }
    }

    private boolean isSkipped(String scheme, Wiring wiring) {
        String word = scheme.equals(CONFIG_SERVER) ? "cloudconfig" : scheme.substring(scheme.lastIndexOf('-') + 1);
        boolean off = PropertyUsage.of(wiring).settings().stream()
                .filter(setting -> Spelling.squash(setting.key()).matches(".*" + word + "(?:config)?enabled"))
                .anyMatch(setting -> wiring.property(setting.key()).is("false", true));
        // Only a configuration server's sources can be told by their names.
        Stream<String> sources = wiring.configuration().sources().stream().map(source -> source.getName());
        return !off
                && (scheme.equals(CONFIG_SERVER)
                        ? sources.noneMatch(name -> name.matches("configserver:.*|configClient"))
                        : sealed);
    }
}
