package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.Need;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.core.type.MethodMetadata;

/** A class of the application that would be the bean, or define it, and has no annotation that a scan looks for. */
final class MissingStereotype implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Causes causes) {
        Wiring wiring = causes.wiring();
        List<Stray> strays = causes.strays(need)
                .filter(stray ->
                        stray.type().isConcrete() && !stray.isComponent() && !stray.isMeantAsAutoConfiguration(wiring))
                .filter(stray -> wiring.application().ownerOf(stray.className()) == Owner.APPLICATION)
                .filter(stray -> !stray.type().isAnnotated(ConfigurationProperties.class.getName())
                        && !Enum.class.getName().equals(stray.type().getSuperClassName()))
                .toList();
        // What a @Bean method creates is not meant to be a component.
        Set<String> created = strays.isEmpty()
                ? Set.of()
                : Stream.concat(
                                wiring.candidates().all().stream()
                                        .filter(candidate -> candidate.owner() == Owner.APPLICATION)
                                        .map(Candidate::element),
                                Stream.concat(
                                        causes.strays(need).map(Stray::method),
                                        ForgottenBeanAnnotation.methods(need, wiring)))
                        .filter(MethodMetadata.class::isInstance)
                        .map(MethodMetadata.class::cast)
                        .flatMap(method -> Stream.concat(
                                Stream.of(method.getReturnTypeName()), wiring.classPath().createdBy(method).stream()))
                        .collect(Collectors.toSet());
        return strays.stream()
                .filter(stray -> stray.method() != null
                        || (!created.contains(stray.className())
                                && wiring.candidates().ofType(stray.className()).isEmpty()))
                .map(stray -> {
                    String annotation = stray.method() != null ? "@Configuration" : "@Component";
                    return stray.withItsConditions(
                            causes,
                            Cause.of(
                                    !stray.isScanned(wiring)
                                                    || (String.valueOf(need.typeName())
                                                                    .startsWith("java.")
                                                            && stray.method() == null)
                                            ? Cause.Likelihood.LAST_RESORT
                                            : Cause.Likelihood.UNREGISTERED,
                                    stray.className(),
                                    stray.label() + " would fit, but " + (stray.method() != null ? "its class " : "")
                                            + "has no " + annotation,
                                    stray.isScanned(wiring)
                                            ? "Annotate " + stray.shortName() + " with " + annotation
                                            : stray.naming("@Import", wiring)));
                });
    }
}
