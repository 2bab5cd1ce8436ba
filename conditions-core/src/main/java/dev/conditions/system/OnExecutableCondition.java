package dev.conditions.system;

import dev.conditions.Match;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.property.PropertyWording;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.text.Phrase;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Decides {@link ConditionalOnExecutable}. */
final class OnExecutableCondition extends AnnotationCondition {

    OnExecutableCondition() {
        super(ConditionalOnExecutable.class, Evidence.FILES);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        List<ResolvedProperty> programs = attributes.required("value", programs(attributes));
        boolean all = attributes.raw().getEnum("match", Match.class) == Match.ALL;
        Phrase wanted = Phrase.of(PropertyWording.oneOrList(all ? "all of" : "one of", programs), " to be installed");
        return facts -> {
            SearchPath path = SearchPath.of(facts.properties());
            List<Phrase> found = new ArrayList<>();
            List<Phrase> lacking = new ArrayList<>();
            for (ResolvedProperty program : programs) {
                SearchPath.Lookup lookup = path.find(program);
                (lookup.installed() ? found : lacking)
                        .add(disclosure -> program.words().shown(disclosure) + " "
                                + lookup.words().text(disclosure));
            }
            boolean match = all ? lacking.isEmpty() : !found.isEmpty();
            return new Observation(facts.annotation(), match, wanted, Phrase.join(", and ", match ? found : lacking));
        };
    }

    /** A comma separates names, but may be part of a path. */
    private static List<ResolvedProperty> programs(Attributes attributes) {
        return attributes.values("value").stream()
                .flatMap(value -> value.text().contains("/") || value.text().contains("\\")
                        ? Stream.of(value)
                        : value.split().stream())
                .toList();
    }
}
