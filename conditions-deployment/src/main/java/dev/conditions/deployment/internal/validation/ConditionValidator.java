package dev.conditions.deployment.internal.validation;

import dev.conditions.InvalidConditionException;
import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.classpath.Application;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.ValidatingCondition;
import dev.conditions.internal.element.StandaloneContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.beans.BeanUtils;
import org.springframework.boot.context.TypeExcludeFilter;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.ClassUtils;

/** Reads class files, and finds the conditions in them that a start would refuse or that Spring would ignore. It decides none. */
public final class ConditionValidator {

    public static final String INVALID = "invalid-condition";

    private final ClassPath files;
    private final StandaloneContext context;

    public ConditionValidator(Wiring wiring) {
        this.files = wiring.classPath();
        this.context = StandaloneContext.of(wiring.beanFactory(), wiring.environment());
    }

    /** The check of a dry run and a rehearsal. It leaves out what the audit has found, and what a test keeps out of the scan. */
    public static void checkApplication(Wiring wiring, List<Diagnostic> found) {
        List<TypeExcludeFilter> filters = Stream.of(wiring.beanFactory().getSingletonNames())
                .map(wiring.beanFactory()::getSingleton)
                .filter(TypeExcludeFilter.class::isInstance)
                .map(TypeExcludeFilter.class::cast)
                .toList();
        // An application among the tests shares its folder with the fixtures of other tests.
        List<String> packages = Stream.concat(
                        wiring.application().scannedPackages().stream(),
                        wiring.application().sources().stream().map(ClassUtils::getPackageName))
                .toList();
        List<String> classes = wiring.classPath().search().applicationClasses().stream()
                .filter(name -> filters.isEmpty() || Application.isIn(name, packages))
                .filter(name ->
                        filters.stream().noneMatch(filter -> wiring.classPath().matches(filter, name)))
                .toList();
        Set<List<String>> known =
                found.stream().map(each -> List.of(each.rule(), each.subject())).collect(Collectors.toSet());
        new ConditionValidator(wiring)
                .validate(classes).stream()
                        .filter(each -> !known.contains(List.of(each.rule(), each.subject())))
                        .forEach(found::add);
    }

    /** The classes and their methods that have annotations. */
    public Stream<AnnotatedTypeMetadata> elementsOf(List<String> classNames) {
        return files.types(new TreeSet<>(classNames))
                .flatMap(type -> Stream.concat(Stream.of(type), type.getDeclaredMethods().stream()));
    }

    public List<Diagnostic> validate(List<String> classNames) {
        List<Diagnostic> found = new ArrayList<>();
        var ignored = new IgnoredConditions(files, context.getClassLoader(), Set.copyOf(classNames));
        elementsOf(classNames).forEach(element -> {
            ignored.check(element, found);
            if (isComplete(element)) {
                faultsOf(element)
                        .forEach(fault -> found.add(
                                Diagnostic.finding(INVALID, AnnotatedElements.nameOf(element), fault.description())
                                        .fix(fault.action())));
            }
        });
        return found;
    }

    /** A composed annotation with attributes is complete only where it is used. */
    public static boolean isComplete(AnnotatedTypeMetadata element) {
        return !(element instanceof AnnotationMetadata type
                && type.isAnnotation()
                && !type.getDeclaredMethods().isEmpty());
    }

    private List<InvalidConditionException> faultsOf(AnnotatedTypeMetadata element) {
        List<InvalidConditionException> faults = new ArrayList<>();
        // An optional dependency may be absent, and with it somebody's condition.
        for (String name : Faults.orElse(List.<String>of(), () -> AnnotatedElements.conditionClassNames(element))) {
            faults.addAll(Faults.orElse(List.of(), () -> {
                Class<?> condition = ClassUtils.forName(name, context.getClassLoader());
                return ValidatingCondition.class.isAssignableFrom(condition)
                        ? BeanUtils.instantiateClass(condition, ValidatingCondition.class)
                                .validate(context, element)
                        : List.of();
            }));
        }
        return faults;
    }
}
