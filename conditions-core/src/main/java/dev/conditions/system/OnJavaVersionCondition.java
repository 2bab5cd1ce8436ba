package dev.conditions.system;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.text.Phrase;
import java.util.List;

/** Decides {@link ConditionalOnJavaVersion}. */
final class OnJavaVersionCondition extends AnnotationCondition {

    /** Exact, because container images set {@code JAVA_VERSION} to texts such as {@code jdk-21.0.4+7}. */
    private static final PropertyName JAVA_VERSION = PropertyName.exact("java.version");

    OnJavaVersionCondition() {
        super(ConditionalOnJavaVersion.class, Evidence.MACHINE);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        VersionRange range = VersionRange.of(attributes, Version::parseJava);
        Phrase wanted = Phrase.of("a Java version ", range.describe());
        return facts -> {
            ResolvedProperty version = facts.properties().systemValue(JAVA_VERSION);
            boolean match = range.contains(VersionRange.require(version, Version::parseJava));
            Phrase found = disclosure -> "java.version is " + version.words().describe(disclosure);
            return new Observation(facts.annotation(), match, wanted, found, List.of("java.version"), null);
        };
    }
}
