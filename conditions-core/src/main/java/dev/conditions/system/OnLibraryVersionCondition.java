package dev.conditions.system;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.util.Arrays;
import org.springframework.util.ClassUtils;

/** Decides {@link ConditionalOnLibraryVersion}. */
final class OnLibraryVersionCondition extends AnnotationCondition {

    OnLibraryVersionCondition() {
        super(ConditionalOnLibraryVersion.class, Evidence.FILES);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        ResolvedProperty type = attributes.value("type");
        if (type == null) {
            throw attributes.notGiven("type");
        }
        if (!isClassName(type.text())) {
            throw type.words().invalid("the full name of a class, such as org.yaml.snakeyaml.Yaml");
        }
        VersionRange range = VersionRange.of(attributes, Version::parse);
        Phrase wanted = Phrase.of("the library of ", Texts.quote(type.text()), " in a version ", range.describe());
        return facts -> {
            ClassLoader classLoader = facts.context().getClassLoader();
            if (!ClassUtils.isPresent(type.text(), classLoader)) {
                return new Observation(
                        facts.annotation(), false, wanted, Phrase.of("that class is not on the class path"));
            }
            LibraryVersion found = facts.state()
                    .get(Libraries.class, Libraries::new)
                    .versionOf(ClassUtils.resolveClassName(type.text(), classLoader));
            return new Observation(
                    facts.annotation(), range.contains(found.version()), wanted, Phrase.of("it is ", found.describe()));
        };
    }

    private static boolean isClassName(String text) {
        return !text.endsWith(".class")
                && Arrays.stream(text.split("\\.", -1))
                        .allMatch(part -> !part.isEmpty()
                                && Character.isJavaIdentifierStart(part.codePointAt(0))
                                && part.codePoints().allMatch(Character::isJavaIdentifierPart));
    }
}
