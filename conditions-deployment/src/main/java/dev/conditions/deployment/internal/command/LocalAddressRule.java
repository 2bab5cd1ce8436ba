package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.rehearsal.ServerAddress;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.KeyPath;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A bean has called loopback, where nothing would listen, at an address that the deployment did not give. */
record LocalAddressRule(Deployment deployment) implements Check {

    static final String ID = "local-address";

    private static final Pattern LOOPBACK = Pattern.compile("(?i)(?:localhost|127\\.0\\.0\\.1|\\[::1])(?::(\\d++))?");

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        ServerAddress.Seen seen = wiring.derived().find(ServerAddress.Seen.class);
        Set<Integer> ports = new HashSet<>();
        // A buildpack adds the library that turns service bindings into addresses.
        if (seen != null && deployment.alone && !deployment.variables.containsKey("SERVICE_BINDING_ROOT")) {
            seen.missed().forEach((bean, server) -> {
                if (server.isLoopback() && !isGiven(server, wiring) && ports.add(server.port())) {
                    found.add(finding(bean, server, wiring));
                }
            });
        }
    }

    private static boolean isGiven(ServerAddress server, Wiring wiring) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        // NO_PROXY names localhost too, and so does an allowed origin, whose scheme tells its port.
        return keys.settings().stream()
                .filter(setting -> DeclaredOrigin.of(setting.source(), setting.key()) != null)
                .filter(setting -> mayName(keys.valueOf(setting).text(), server))
                .anyMatch(keys::isRead);
    }

    private static boolean mayName(String text, ServerAddress server) {
        return namesPort(text, server, !text.contains("http") || server.port() == 80 || server.port() == 443);
    }

    /** An address without a port is the server's only if it is a URL, or the key beside it has that port. */
    private static boolean isAddressOf(ResolvedProperty value, ServerAddress server, Wiring wiring) {
        return mayName(value.text(), server)
                && (value.text().contains("//")
                        || wiring.property(value.name().replaceFirst("host$", "port"))
                                .text()
                                .equals(String.valueOf(server.port())));
    }

    private static boolean namesPort(String text, ServerAddress server, boolean orNone) {
        return LOOPBACK.matcher(text)
                .results()
                .anyMatch(address ->
                        address.group(1) == null ? orNone : address.group(1).equals(String.valueOf(server.port())));
    }

    private static Diagnostic finding(String bean, ServerAddress server, Wiring wiring) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        Optional<ResolvedProperty> packaged = Stream.of(false, true)
                .flatMap(orNone -> keys.settings().stream()
                        .map(setting -> wiring.property(setting.key()))
                        .filter(value ->
                                orNone ? isAddressOf(value, server, wiring) : namesPort(value.text(), server, false)))
                .findFirst();
        List<String> unread = UnreadVariableRule.unread(wiring).stream()
                .filter(setting -> Spelling.squash(setting.key())
                        .matches(".*(?:ur[il]s?|host(?:name)?s?|addr(?:ess(?:es)?)?|servers?|brokers?)"))
                .map(setting -> setting.key() + keys.valueOf(setting).origin().besideItsName())
                .toList();
        String subject = wiring.beans().own(bean).map(Candidate::source).orElse(bean);
        boolean byDefault = packaged.isPresent() && !(packaged.get().origin().place() instanceof DeclaredOrigin);
        String words = "It would call " + server.shown(wiring) + (byDefault ? ", a default" : "");
        Diagnostic finding = Diagnostic.finding(ID, subject, words, ", and nothing else runs in its container or pod")
                .because(unread.isEmpty() ? List.of() : List.of(Line.of("Nothing reads ", Texts.firstOf(unread, 3))));
        if (packaged.isEmpty()) {
            return finding.fix("Give it the address of its server");
        }
        ResolvedProperty value = packaged.get();
        String variable = value.placeholderKeys().isEmpty()
                ? KeyPath.asVariable(value.name())
                : value.placeholderKeys().get(0) + ", which " + value.name() + " takes";
        return finding.at(value.origin().place())
                .fix("Set " + variable + value.origin().inParentheses());
    }
}
