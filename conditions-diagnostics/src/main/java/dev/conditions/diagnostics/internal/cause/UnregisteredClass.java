package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.classpath.Application;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.classpath.ClassPathSearch;
import dev.conditions.diagnostics.internal.fix.FixPlan;
import dev.conditions.diagnostics.internal.fix.FixPlanner;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Fix;
import dev.conditions.diagnostics.internal.result.Line;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.reason.OpaqueReason;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.AotDetector;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.stereotype.Component;

/**
 * A class that would give the wanted bean, and was never a candidate.
 *
 * @param method the {@code @Bean} method that would give it; null if the class itself would be the bean
 */
record UnregisteredClass(AnnotationMetadata type, @Nullable MethodMetadata method) {

    private record ByType(Map<String, List<UnregisteredClass>> found) {}

    /** After AOT processing there is none, since every skipped class would seem to be one. */
    static Stream<UnregisteredClass> fitting(Need need, Wiring wiring) {
        if (need.typeName() == null || AotDetector.useGeneratedArtifacts()) {
            return Stream.empty();
        }
        ByType known = wiring.derived().get(ByType.class, () -> new ByType(new HashMap<>()));
        return known.found().computeIfAbsent(need.typeName(), type -> of(type, wiring)).stream()
                .filter(each -> each.answersTo(need));
    }

    private static List<UnregisteredClass> of(String wanted, Wiring wiring) {
        ClassPath classPath = wiring.classPath();
        Set<String> offered =
                wiring.candidates().all().stream().map(Candidate::className).collect(Collectors.toSet());
        Set<String> listed = classPath.search().ignoredListings().stream()
                .map(ClassPathSearch.Listing::className)
                .collect(Collectors.toSet());
        List<UnregisteredClass> classes = new ArrayList<>();
        for (String name : classPath.search().classesAround(wanted)) {
            boolean fits = !offered.contains(name) && classPath.hierarchy(name).contains(wanted);
            // Reading the annotations of every library class would take too long.
            boolean mayDefine =
                    !offered.contains(name) && (listed.contains(name) || name.contains("Config") || wiring.isOwn(name));
            AnnotationMetadata type = fits || mayDefine ? classPath.type(name) : null;
            if (type == null
                    || !type.isIndependent()
                    || type.isAnnotated("org.springframework.boot.test.context.TestComponent")) {
                continue;
            }
            if (fits) {
                classes.add(new UnregisteredClass(type, null));
            }
            type.getAnnotatedMethods(Bean.class.getName()).stream()
                    .filter(method -> type.isConcrete() && classPath.returns(method, wanted))
                    .limit(1)
                    .forEach(method -> classes.add(new UnregisteredClass(type, method)));
        }
        return classes;
    }

    String className() {
        return type.getClassName();
    }

    String shortName() {
        return Texts.shortName(className());
    }

    String label() {
        return shortName() + (method != null ? "#" + method.getMethodName() : "");
    }

    boolean answersTo(Need need) {
        AnnotatedTypeMetadata element = method != null ? method : type;
        return need.isQualifiedBy(Candidate.namesOf(element), element);
    }

    /** An annotation in another package can name only a public class. */
    String naming(String annotation, Wiring wiring) {
        return (wiring.classPath().file(className()).isPublic() ? "" : "make " + shortName() + " public, and ") + "add "
                + annotation + "(" + shortName() + ".class) to a configuration class";
    }

    boolean isComponent() {
        return type.isAnnotated(Component.class.getName());
    }

    boolean isScanned(Wiring wiring) {
        return Application.isIn(className(), wiring.application().scannedPackages());
    }

    /** The file that lists it, or the class around it, as an auto-configuration in vain. */
    Optional<ClassPathSearch.Listing> ignoredListing(Wiring wiring) {
        return wiring.classPath().search().ignoredListings().stream()
                .filter(listing ->
                        className().equals(listing.className()) || className().startsWith(listing.className() + "$"))
                .findFirst();
    }

    boolean isMeantAsAutoConfiguration(Wiring wiring) {
        return type.isAnnotated(AutoConfiguration.class.getName())
                || ignoredListing(wiring).isPresent();
    }

    /** Adds what its own conditions would still refuse once it is a candidate. */
    Cause withItsConditions(Wiring wiring, Cause cause) {
        List<Line> lines = new ArrayList<>();
        Optional<FixPlan> further = Optional.of(FixPlan.NOTHING);
        for (AnnotatedTypeMetadata element : method != null ? List.of(type, method) : List.of(type)) {
            Candidate candidate = Candidate.skipped(element, wiring.application());
            // Nobody has asked a hand-written condition, and the beans would be others by then.
            List<Reason> refusals = wiring.status(candidate).refusals().stream()
                    .filter(reason -> reason.leaves()
                            .noneMatch(leaf -> leaf instanceof OpaqueReason || leaf instanceof BeanReason))
                    .toList();
            if (!refusals.isEmpty()) {
                lines.add(Line.needing("It also", refusals).indented());
            }
            for (Reason refusal : refusals) {
                further = further.flatMap(known ->
                        FixPlanner.in(wiring).to(true, refusal, candidate).map(known::and));
            }
        }
        boolean astray = further.map(fix -> fix.has(Fix.Effort.DETOUR)).orElse(true);
        FixPlan first = FixPlan.of(cause.diagnostic().fixes().get(0));
        Diagnostic words = Diagnostic.note().because(cause.diagnostic().cause()).because(lines);
        return new Cause(
                astray ? Collections.max(List.of(cause.likelihood(), Cause.Likelihood.DETOUR)) : cause.likelihood(),
                cause.cost() + lines.size(),
                words.relatedTo(cause.diagnostic().related())
                        .fix(further.map(fix -> first.and(fix).asFix("")).orElse(List.of())));
    }
}
