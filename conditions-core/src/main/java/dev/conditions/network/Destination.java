package dev.conditions.network;

import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.internal.text.Secrets;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * One target of {@link ConditionalOnReachable}.
 *
 * @param endpoints one of them is enough; empty if the target is missing
 */
record Destination(ResolvedProperty value, List<Endpoint> endpoints) {

    /** What is left of {@code ${host:}:${port:6379}} when no host is set. */
    private static final Pattern NO_HOST = Pattern.compile("(?::\\d*+)?+");

    static Destination of(ResolvedProperty value) {
        if (!value.placeholderKeys().isEmpty() && NO_HOST.matcher(value.text()).matches()) {
            return new Destination(value, List.of());
        }
        try {
            // A placeholder that is unresolved only in the credentials or the path leaves the host readable.
            return new Destination(value, Endpoints.in(value.text()));
        } catch (UnreadableTargetException unreadable) {
            if (value.isUnresolved()) {
                return new Destination(value, List.of());
            }
            throw unreadable.about(value);
        }
    }

    boolean isReached(Map<Endpoint, ProbeResult> answers) {
        return endpoints.stream().anyMatch(endpoint -> isOpen(endpoint, answers));
    }

    private static boolean isOpen(Endpoint endpoint, Map<Endpoint, ProbeResult> answers) {
        return ProbeResult.OPEN.equals(answers.get(endpoint));
    }

    /** Names only hosts and ports, so no credentials can show. */
    String shown(Disclosure disclosure) {
        return endpoints.isEmpty()
                ? "a target"
                : Texts.oneOrList("one of", endpoints, endpoint -> shown(endpoint, disclosure));
    }

    private String shown(Endpoint endpoint, Disclosure disclosure) {
        return value.secrecy().isHidden(disclosure) ? Secrets.MASK : endpoint.toString();
    }

    /** The endpoint that was reached, or what each one answered. */
    String describe(Map<Endpoint, ProbeResult> answers, Disclosure disclosure) {
        if (endpoints.isEmpty()) {
            return "the target is " + (value.isMissing() ? "" : "missing its host: ")
                    + value.words().describe(disclosure);
        }
        List<Endpoint> evident = isReached(answers)
                ? endpoints.stream()
                        .filter(endpoint -> isOpen(endpoint, answers))
                        .limit(1)
                        .toList()
                : endpoints;
        return evident.stream()
                        .map(endpoint -> shown(endpoint, disclosure) + " "
                                + Objects.requireNonNull(answers.get(endpoint)).words())
                        .collect(Collectors.joining(", "))
                + value.origin().inParentheses();
    }
}
