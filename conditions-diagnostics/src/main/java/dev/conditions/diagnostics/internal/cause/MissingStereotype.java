package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.MethodMetadata;

/** A class of the application that would be the bean, or define it, and has no annotation that a scan looks for. */
final class MissingStereotype implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        List<UnregisteredClass> classes = UnregisteredClass.fitting(need, wiring)
                .filter(each ->
                        each.type().isConcrete() && !each.isComponent() && !each.isMeantAsAutoConfiguration(wiring))
                .filter(each -> wiring.isOwn(each.className()))
                .filter(each -> !each.type().isAnnotated(ConfigurationProperties.class.getName())
                        && !Enum.class.getName().equals(each.type().getSuperClassName()))
                .toList();
        // What a @Bean method creates is not meant to be a component.
        Set<String> created = classes.isEmpty() ? Set.of() : createdByMethods(need, wiring);
        return classes.stream()
                .filter(each -> each.method() != null
                        || (!created.contains(each.className())
                                && wiring.candidates().ofType(each.className()).isEmpty()))
                .map(each -> each.withItsConditions(wiring, causeOf(each, need, wiring)));
    }

    private static Set<String> createdByMethods(Need need, Wiring wiring) {
        Stream<AnnotatedTypeMetadata> own =
                wiring.candidates().all().stream().filter(Candidate::isOwn).map(Candidate::element);
        Stream<MethodMetadata> unregistered =
                UnregisteredClass.fitting(need, wiring).map(UnregisteredClass::method);
        Set<String> created = new HashSet<>();
        Stream.concat(own, Stream.concat(unregistered, ForgottenBeanAnnotation.methods(need, wiring)))
                .forEach(element -> {
                    if (element instanceof MethodMetadata method) {
                        created.add(method.getReturnTypeName());
                        created.addAll(wiring.classPath().codeOf(method).created());
                    }
                });
        return created;
    }

    private static Cause causeOf(UnregisteredClass found, Need need, Wiring wiring) {
        boolean itself = found.method() == null;
        boolean scanned = found.isScanned(wiring);
        boolean likely = scanned && !(itself && String.valueOf(need.typeName()).startsWith("java."));
        String annotation = itself ? "@Component" : "@Configuration";
        return Cause.of(
                likely ? Cause.Likelihood.UNREGISTERED : Cause.Likelihood.LAST_RESORT,
                found.className(),
                found.label() + " would fit, but " + (itself ? "" : "its class ") + "has no " + annotation,
                scanned ? "Annotate " + found.shortName() + " with " + annotation : found.naming("@Import", wiring));
    }
}
