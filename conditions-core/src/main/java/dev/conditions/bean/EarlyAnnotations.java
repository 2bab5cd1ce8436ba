package dev.conditions.bean;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.AnnotatedElements;
import dev.conditions.internal.condition.OptionalClasses;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.autoconfigure.condition.SearchStrategy;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.core.type.MethodMetadata;
import org.springframework.stereotype.Component;

/** Refuses a scan, an import or a property source wherever Spring's parser would find one for a class: they act before any bean is known. */
final class EarlyAnnotations {

    private final AnnotationMetadata eventual;
    private final OptionalClasses classFiles;
    private final Set<String> visited = new HashSet<>();

    private EarlyAnnotations(AnnotationMetadata eventual, ConditionContext context) {
        this.eventual = eventual;
        this.classFiles = new OptionalClasses(context.getClassLoader());
    }

    static void refuse(AnnotationMetadata eventual, ConditionContext context) {
        var search = new EarlyAnnotations(eventual, context);
        search.check(eventual, "the class");
        search.visit(eventual.getClassName(), "the class", isComponent(eventual));
    }

    /** Spring reads nested classes, inherited ones too, only for a component. */
    private void visit(String className, String subject, boolean withNested) {
        AnnotationMetadata type = read(className);
        if (type == null || !visited.add(className)) {
            return;
        }
        check(type, subject);
        for (String name : withNested ? type.getMemberClassNames() : new String[0]) {
            AnnotationMetadata nested = read(name);
            if (nested != null && !nested.isInterface()) {
                visit(name, "its nested class " + name, isComponent(nested));
            }
        }
        for (String name : type.getInterfaceNames()) {
            visit(name, "its interface " + name, false);
        }
        String superclass = type.getSuperClassName();
        if (superclass != null) {
            visit(superclass, "its superclass " + superclass, withNested);
        }
    }

    private void check(AnnotationMetadata type, String subject) {
        String culprit = AnnotatedElements.earlyAnnotationOn(type);
        if (culprit != null) {
            throw new InvalidConditionException(
                            subject + " has " + culprit + ", which cannot wait until all beans are known",
                            "Move that annotation to another class, and put the condition on the beans themselves.")
                    .at(ConditionalOnEventualBean.class, eventual.getClassName());
        }
        type.getAnnotatedMethods(Conditional.class.getName()).forEach(this::refuseNarrowSearch);
    }

    /** The class's methods are tried in a child of the bean factory, so CURRENT and ANCESTORS would mean other beans. */
    private void refuseNarrowSearch(MethodMetadata method) {
        if (Stream.of(ConditionalOnBean.class, ConditionalOnMissingBean.class, ConditionalOnSingleCandidate.class)
                .flatMap(type -> method.getAnnotations().stream(type))
                .anyMatch(condition -> condition.getEnum("search", SearchStrategy.class) != SearchStrategy.ALL)) {
            throw new InvalidConditionException(
                            "the bean condition on its method " + method.getMethodName()
                                    + " sets search, which cannot be kept in a class that waits",
                            "Remove search, or move the method to another class.")
                    .at(ConditionalOnEventualBean.class, eventual.getClassName());
        }
    }

    private @Nullable AnnotationMetadata read(String className) {
        // Spring reports an absent class itself, if it comes to need it.
        AnnotationMetadata file = className.startsWith("java.") ? null : classFiles.read(className);
        return file == null && className.equals(eventual.getClassName()) ? eventual : file;
    }

    private static boolean isComponent(AnnotationMetadata type) {
        return type.isAnnotated(Component.class.getName());
    }
}
