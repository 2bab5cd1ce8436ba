package dev.conditions.deployment.internal.dryrun;

import dev.conditions.diagnostics.internal.cause.WiderDeclaration;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.classpath.MethodCode;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Dependency;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Texts;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;

/** Tells what creating the beans could really change. Each answer completes "…, which". */
final class UncertainDependencies {

    private static final Set<String> REGISTERING =
            Set.of("registerSingleton", "registerBean", "registerBeanDefinition", "registerResolvableDependency");

    private final DryStart start;
    private final Wiring wiring;
    private @Nullable Set<String> made;

    UncertainDependencies(DryStart start, Wiring wiring) {
        this.start = start;

        this.wiring = wiring;
    }

    Optional<String> onBean(Need need, String asking) {
        Class<?> wanted = need.typeName() != null ? need.type().toClass() : Object.class;
        Stream<String> returning = before(asking, false)
                .map(Candidate::name)
                .filter(bean -> start.returnedClass(bean)
                        .filter(wanted::isAssignableFrom)
                        .isPresent());
        Optional<String> evident = need.typeName() == null
                ? Optional.empty()
                : start.resolver
                        .promising(wanted)
                        .or(() -> creatorOf(need))
                        .or(returning::findFirst)
                        .filter(bean -> mayAnswer(bean, need, asking));
        if (evident.isPresent()) {
            return evident.map(UncertainDependencies::turnsOut);
        }
        Stream<String> objects = before(asking, true)
                .map(Candidate::name)
                .filter(bean -> need.typeName() != null && start.resolver.getType(bean, false) == Object.class);
        Optional<String> doubt = Stream.concat(start.resolver.declaringLessThan(wanted), objects)
                .filter(bean -> mayAnswer(bean, need, asking) && mayBe(bean, wanted))
                .findFirst()
                .map(UncertainDependencies::turnsOut)
                .or(() -> Stream.concat(
                                calling(asking, names -> !Collections.disjoint(names, REGISTERING)),
                                before(asking, true).filter(this::isOpaque))
                        .findFirst()
                        .map(bean -> Texts.quote(bean.name()) + " may register"))
                .filter(any -> !hasSkippedCandidate(need, Owner.APPLICATION::equals))
                .or(() -> start.resolver.untyped().stream()
                        .filter(bean -> need.typeName() != null && mayAnswer(bean, need, asking) && mayBe(bean, wanted))
                        .findFirst()
                        .map(UncertainDependencies::turnsOut)
                        .filter(any -> !hasSkippedCandidate(need, owner -> true)));
        return doubt.filter(any -> !hasForgottenClass(need));
    }

    Optional<String> onSetting(String asking) {
        return calling(
                        asking,
                        names -> names.contains("getPropertySources")
                                || (names.contains("java/lang/System")
                                        && !Collections.disjoint(names, List.of("setProperty", "getProperties"))))
                .findFirst()
                .map(bean -> Texts.quote(bean.name()) + " may add");
    }

    private static String turnsOut(String bean) {
        return Texts.quote(bean) + " may turn out to be";
    }

    private boolean mayAnswer(String bean, Need need, String asking) {
        return !bean.equals(asking)
                && wiring.beans().defining(bean).map(need::isQualifiedBy).orElse(true);
    }

    /** Spring's own methods know no class of the application, and one of the application's may say what it returns. */
    private boolean mayBe(String bean, Class<?> wanted) {
        Candidate candidate = wiring.beans().defining(bean).orElse(null);
        if (candidate != null && candidate.owner() == Owner.SPRING && candidate.element() != null) {
            return !wiring.isOwn(wanted.getName());
        }
        return start.returnedClass(bean)
                .map(actual -> wanted.isAssignableFrom(actual) || FactoryBean.class.isAssignableFrom(actual))
                .orElse(true);
    }

    /** The beans that it names in {@code @DependsOn} or, unless {@code named}, is given. Spring's own register nothing. */
    private Stream<Candidate> before(String asking, boolean named) {
        return start.injections(asking).stream()
                .filter(each -> !named || each.dependency().phase() == Dependency.Phase.PREPARATION)
                .flatMap(each -> each.beans().stream())
                .flatMap(bean -> wiring.beans().defining(bean).stream())
                .filter(bean -> bean.isOutsideSpring());
    }

    /** A library's object, such as an integration flow, for which its library may register anything. */
    private boolean isOpaque(Candidate bean) {
        return wiring.types(bean).declared().stream()
                        .limit(1)
                        .anyMatch(type -> !type.startsWith("java") && !wiring.isOwn(type))
                || wiring.types(bean).declared().stream().anyMatch(type -> type.endsWith(".IntegrationFlow"));
    }

    /** The beans that are created before it, and whose code has the names. What a {@code main} method does has happened already. */
    private Stream<Candidate> calling(String asking, Predicate<Set<String>> names) {
        Stream<Candidate> postProcessors = wiring.beans().ofType(BeanPostProcessor.class.getName()).stream()
                .filter(bean -> bean.isOwn() && !bean.name().equals(asking));
        return Stream.concat(
                awaited(asking, new HashSet<>()).filter(bean -> calls(bean, names)),
                Stream.concat(before(asking, false), postProcessors)
                        .filter(bean -> calls(bean, names.and(own -> !own.contains("main")))));
    }

    /** What it names in {@code @DependsOn}, and what those and its configuration class name in turn. */
    private Stream<Candidate> awaited(String asking, Set<String> seen) {
        if (!seen.add(asking)) {
            return Stream.empty();
        }
        List<Candidate> named = before(asking, true).toList();
        String factory = start.beanFactory.containsBeanDefinition(asking)
                ? start.beanFactory.getMergedBeanDefinition(asking).getFactoryBeanName()
                : null;
        return Stream.concat(
                named.stream(),
                Stream.concat(named.stream().map(Candidate::name), Stream.ofNullable(factory))
                        .flatMap(bean -> awaited(bean, seen)));
    }

    private boolean calls(Candidate bean, Predicate<Set<String>> names) {
        return Stream.concat(Stream.of(bean.className()), wiring.types(bean).declared().stream())
                .filter(type -> !type.startsWith("java") && wiring.application().ownerOf(type) != Owner.SPRING)
                .map(type -> wiring.classPath().file(type).names())
                .anyMatch(names);
    }

    /** One that backed off for another bean is no sign: that may be the very one. */
    private boolean hasSkippedCandidate(Need need, Predicate<Owner> owners) {
        return need.skippedIn(wiring).stream()
                .filter(each -> owners.test(each.owner()))
                .anyMatch(each -> wiring.lineage(each).stream()
                        .flatMap(member -> Reason.leavesOf(wiring.status(member).refusals(), BeanReason.class))
                        .allMatch(bean -> bean.found().isEmpty()));
    }

    /** A class of the application that would fit, is no candidate, and that no code of the application creates. */
    private boolean hasForgottenClass(Need need) {
        ClassPath classPath = wiring.classPath();
        if (need.typeName() == null || !wiring.isOwn(need.typeName())) {
            return false;
        }
        if (made == null) {
            // A class names itself for its logger, which makes no object of it.
            made = classPath.search().applicationClasses().stream()
                    .flatMap(name -> {
                        MethodCode code = classPath.file(name).code(null);
                        return Stream.concat(
                                code.created().stream(),
                                code.literals().stream().filter(other -> !other.equals(name)));
                    })
                    .collect(Collectors.toSet());
        }
        List<AnnotationMetadata> fitting = classPath.applicationTypes(need.typeName());
        return fitting.stream().map(AnnotationMetadata::getClassName).noneMatch(made::contains)
                && fitting.stream().anyMatch(AnnotationMetadata::isConcrete);
    }

    /** A bean of the application whose method creates an object of the wanted type, and declares another of its types. */
    private Optional<String> creatorOf(Need need) {
        return wiring.ownBeans().stream()
                .filter(bean -> bean.element() instanceof MethodMetadata method
                        && !wiring.types(bean).declared().contains(need.typeName())
                        && !method.getReturnTypeName().equals(Object.class.getName())
                        && WiderDeclaration.creates(method, need.typeName(), wiring))
                .map(Candidate::name)
                .findFirst();
    }
}
