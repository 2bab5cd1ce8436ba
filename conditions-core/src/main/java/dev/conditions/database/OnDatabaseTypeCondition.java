package dev.conditions.database;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.database.DatabaseDetector;
import dev.conditions.internal.database.DatabaseNames;
import dev.conditions.internal.database.Detection;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.Collections;
import java.util.List;

/** Decides {@link DatabaseType}. */
final class OnDatabaseTypeCondition extends AnnotationCondition {

    OnDatabaseTypeCondition() {
        super(DatabaseType.class);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        var names = new DatabaseNames(attributes.facts().properties());
        List<String> wanted = names.requireAll(attributes.required("value", attributes.splitValues("value")));
        String urlProperty = attributes.raw().getString("urlProperty").strip();
        PropertyName url = urlProperty.isEmpty() ? null : attributes.resolveName(urlProperty);
        List<String> keys = url != null ? List.of(url.toString()) : DatabaseDetector.MAIN_PROPERTIES;
        return facts -> {
            var detector = new DatabaseDetector(facts);
            Detection detection = url != null ? detector.fromUrl(url) : detector.detect();
            Phrase types = disclosure -> Texts.oneOrList("one of", wanted, Texts::escape);
            Phrase fix = url != null
                    ? Phrase.of("set ", url, " to a URL of ", types)
                    : Phrase.of("choose ", types, " by its URL, or by app.dbType, which overrides that");
            boolean match = !Collections.disjoint(wanted, detection.types());
            return new Observation(DatabaseType.class, match, types, Phrase.of(detection.reason()), keys, fix);
        };
    }
}
