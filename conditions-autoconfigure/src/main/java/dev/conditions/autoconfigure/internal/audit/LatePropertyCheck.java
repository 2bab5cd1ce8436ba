package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.internal.catalog.ClassFiles;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.springframework.core.env.PropertySource;

/** Finds verdicts that a property source, which arrived after them, would have changed. */
final class LatePropertyCheck implements Check {

    /** Boot adds these to every web application, to publish the ports that it was given. */
    private static final Set<String> PORT_SOURCES = Set.of("server.ports", "Management Server");

    @Override
    public List<Finding> run(Wiring wiring) {
        List<PropertySource<?>> late = new ArrayList<>();
        for (PropertySource<?> source : wiring.environment().getPropertySources()) {
            if (wiring.mayBeLate(source) && !PORT_SOURCES.contains(source.getName())) {
                late.add(source);
            }
        }
        return late.isEmpty() ? List.of() : recheck(wiring, late);
    }

    private static List<Finding> recheck(Wiring wiring, List<PropertySource<?>> late) {
        var classFiles = new ClassFiles(wiring.beanFactory().getBeanClassLoader());
        var recheck =
                new Recheck(classFiles, evidence -> evidence == Evidence.CONFIGURATION || evidence == Evidence.MACHINE);
        StandaloneContext context = wiring.context();
        List<Finding> findings = new ArrayList<>();
        for (Answer answer : Answer.decisive(wiring, classFiles, any -> true, Answer::isWatched)) {
            String now = recheck.contradiction(answer, context);
            if (now != null) {
                List<PropertySource<?>> culprits = late.stream()
                        .filter(source -> !now.equals(recheck.contradiction(answer, WhatIf.without(wiring, source))))
                        .toList();
                findings.add(new Finding(
                        answer.source(),
                        "It " + answer.fate() + " before " + arrival(culprits) + ". Now: " + now + ".",
                        "Set the property in application.properties, or in a file that spring.config.import names:"
                                + " those are read before any condition."));
            }
        }
        return findings;
    }

    private static String arrival(List<PropertySource<?>> culprits) {
        return culprits.isEmpty()
                ? "the configuration changed"
                : Texts.oneOrList("each of", culprits, source -> "the property source " + Texts.quote(source.getName()))
                        + " arrived";
    }
}
