package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.ClassPath;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.reason.BeanQuery;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.lang.annotation.Annotation;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.type.AnnotationMetadata;

/** A bean of an auto-configuration, in an application that runs none. */
final class AutoConfigurationOff implements CauseFinder {

    private static final String SWITCH = EnableAutoConfiguration.ENABLED_OVERRIDE_PROPERTY;

    @Override
    public Stream<Cause> find(Need need, Causes causes) {
        Wiring wiring = causes.wiring();
        String wanted = need.typeName();
        Value setting = wiring.configuration().value(SWITCH);
        boolean enabled = isUsed(EnableAutoConfiguration.class, wiring);
        boolean off = enabled ? setting.is("false", true) : !isUsed(ImportAutoConfiguration.class, wiring);
        // A context runner and a test slice choose their auto-configurations on purpose.
        if (!off
                || wanted == null
                || wanted.startsWith("java.")
                || !need.shownQualifier().isEmpty()
                || wiring.application().sources().isEmpty()
                || wiring.startup().testSlice()
                || !need.among(wiring.candidates()).isEmpty()) {
            return Stream.empty();
        }
        Set<String> seen = new HashSet<>();
        return wiring.classPath().importedAutoConfigurations().stream()
                .sorted()
                .filter(name -> defines(name, wanted, wiring.classPath(), seen))
                .limit(1)
                .map(name -> Cause.of(
                        Cause.Likelihood.UNREGISTERED,
                        Line.of(
                                Texts.shortName(name),
                                " can define one, but ",
                                enabled
                                        ? Phrase.of(SWITCH, " switches auto-configuration off", setting.origin())
                                        : "nothing enables auto-configuration"),
                        enabled
                                ? "Remove " + SWITCH
                                : "Annotate the main class with @SpringBootApplication or @EnableAutoConfiguration",
                        ". The conditions of ",
                        Texts.shortName(name),
                        " must then agree too."));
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
        return type.getAnnotatedMethods(Bean.class.getName()).stream()
                        .anyMatch(method ->
                                classPath.hierarchy(method.getReturnTypeName()).contains(wanted))
                || Stream.concat(
                                Arrays.stream(type.getMemberClassNames()),
                                AnnotatedElements.strings(type, Import.class, "value").stream())
                        .anyMatch(part -> defines(part, wanted, classPath, seen));
    }
}
