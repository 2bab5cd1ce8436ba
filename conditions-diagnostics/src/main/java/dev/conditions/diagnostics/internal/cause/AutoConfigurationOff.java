package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.ClassPath;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.reason.BeanQuery;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Import;
import org.springframework.core.type.AnnotationMetadata;

/** A bean of an auto-configuration, in an application that runs none. */
final class AutoConfigurationOff implements CauseFinder {

    private static final String SWITCH = EnableAutoConfiguration.ENABLED_OVERRIDE_PROPERTY;

    @Override
    public Stream<Cause> find(Need need, Causes causes) {
        Wiring wiring = causes.wiring();
        String wanted = need.typeName();
        Remedy remedy = remedy(wiring).orElse(null);
        if (remedy == null
                || wanted == null
                || wanted.startsWith("java.")
                || !need.shownQualifier().isEmpty()
                || !need.among(wiring.candidates()).isEmpty()) {
            return Stream.empty();
        }
        Set<String> seen = new HashSet<>();
        return wiring.classPath().importedAutoConfigurations().stream()
                .sorted()
                .filter(name -> defines(name, wanted, wiring.classPath(), seen))
                .limit(1)
                .map(Texts::shortName)
                .map(name -> new Cause(
                        Cause.Likelihood.UNREGISTERED,
                        remedy.cost(),
                        List.of(
                                Line.of(name, " can define one"),
                                remedy.notes().get(0).indented()),
                        Phrase.of(
                                Explanation.sentence(remedy.steps().get(0).words()),
                                " The conditions of ",
                                name,
                                " must then agree too."),
                        Set.of()));
    }

    /** Empty if auto-configuration is on, or is chosen on purpose, as in a context runner or a test slice. */
    static Optional<Remedy> remedy(Wiring wiring) {
        if (wiring.application().sources().isEmpty() || wiring.startup().testSlice()) {
            return Optional.empty();
        }
        if (isUsed(EnableAutoConfiguration.class, wiring)) {
            return Optional.of(wiring.configuration().value(SWITCH))
                    .filter(setting -> setting.is("false", true))
                    .map(setting -> Remedy.of(Remedy.Effort.REVERSAL, null, "remove ", SWITCH)
                            .noting(List.of(
                                    Line.of("Auto-configuration is switched off by ", SWITCH, setting.origin()))));
        }
        return isUsed(ImportAutoConfiguration.class, wiring)
                ? Optional.empty()
                : Optional.of(Remedy.of(
                                Remedy.Effort.CODE,
                                null,
                                "annotate the main class with @SpringBootApplication or @EnableAutoConfiguration")
                        .noting(List.of(Line.of("Nothing enables auto-configuration"))));
    }

    private static boolean isUsed(Class<? extends Annotation> annotation, Wiring wiring) {
        return !wiring.beans()
                .find(BeanQuery.of(BeanQuery.By.ANNOTATION, annotation.getName()))
                .isEmpty();
    }

    /** Whether the class, or one that it holds or imports, has a method for the type and the classes that it needs. */
    private static boolean defines(String className, String wanted, ClassPath classPath, Set<String> seen) {
        AnnotationMetadata type = seen.add(className) ? classPath.type(className) : null;
        if (type == null
                || !Stream.of("value", "name")
                        .flatMap(attribute ->
                                AnnotatedElements.strings(type, ConditionalOnClass.class, attribute).stream())
                        .allMatch(classPath::isPresent)) {
            return false;
        }
        return Stray.beanMethodFor(wanted, type, classPath).isPresent()
                || Stream.concat(
                                Arrays.stream(type.getMemberClassNames()),
                                AnnotatedElements.strings(type, Import.class, "value").stream())
                        .anyMatch(part -> defines(part, wanted, classPath, seen));
    }
}
