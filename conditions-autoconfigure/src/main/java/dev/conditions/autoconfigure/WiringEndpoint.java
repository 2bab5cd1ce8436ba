package dev.conditions.autoconfigure;

import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.ConditionsProperties;
import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.autoconfigure.internal.explain.Explanation;
import dev.conditions.autoconfigure.internal.explain.Explanations;
import dev.conditions.internal.catalog.Candidate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.context.ConfigurableApplicationContext;

/** The Actuator endpoint {@code wiring}: the audit's findings, and why each candidate is a bean or not. */
@Endpoint(id = "wiring")
public class WiringEndpoint {

    private final ConfigurableApplicationContext context;

    /**
     * Creates the endpoint.
     *
     * @param context the context to explain
     */
    public WiringEndpoint(ConfigurableApplicationContext context) {
        this.context = context;
    }

    /**
     * Describes the conditional candidates of the application and its libraries, without Spring's own.
     *
     * @return the findings and the candidates
     */
    @ReadOperation
    public Map<String, Object> wiring() {
        Explanations explanations = explanations();
        List<Candidate> candidates = explanations.catalog().all().stream()
                .filter(candidate -> candidate.isConditional() && !Wiring.isFramework(candidate.source()))
                .toList();
        return describe(
                explanations.findings(),
                candidates.stream().map(explanations::of).toList());
    }

    /**
     * Describes the candidates of one name or type, Spring's own included.
     *
     * @param beanOrType a bean's name, or the simple or full name of a type
     * @return their findings and the candidates; null, for a 404, if there is no such candidate
     */
    @ReadOperation
    public @Nullable Map<String, Object> wiringOf(@Selector String beanOrType) {
        Explanations explanations = explanations();
        List<Explanation> selected = explanations.catalog().select(beanOrType).stream()
                .map(explanations::of)
                .toList();
        return selected.isEmpty()
                ? null
                : describe(
                        selected.stream()
                                .flatMap(explanation -> explanation.findings().stream())
                                .distinct()
                                .toList(),
                        selected);
    }

    private Explanations explanations() {
        ConditionsProperties properties =
                context.getBeanProvider(ConditionsProperties.class).getIfAvailable(ConditionsProperties::new);
        return new Explanations(Wiring.of(context), new AuditResults(context, properties).get());
    }

    /** Maps and lists need no reflection, and look the same through Jackson 2 and 3. */
    private static Map<String, Object> describe(List<Finding> findings, List<Explanation> candidates) {
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("findings", findings.stream().map(WiringEndpoint::describe).toList());
        body.put("candidates", candidates.stream().map(WiringEndpoint::describe).toList());
        return body;
    }

    private static Map<String, Object> describe(Finding finding) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("element", finding.element());
        entry.put("cause", finding.cause());
        entry.put("fix", finding.fix());
        return entry;
    }

    private static Map<String, Object> describe(Explanation explanation) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("name", explanation.candidate().name());
        entry.put("element", explanation.candidate().source());
        entry.put("registered", explanation.candidate().registered());
        entry.put("reasons", explanation.reasons());
        entry.put("nearMisses", explanation.nearMisses());
        if (explanation.fix() != null) {
            entry.put("fix", explanation.fix());
        }
        return entry;
    }
}
