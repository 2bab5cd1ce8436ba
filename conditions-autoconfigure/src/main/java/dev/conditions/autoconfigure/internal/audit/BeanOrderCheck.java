package dev.conditions.autoconfigure.internal.audit;

import dev.conditions.autoconfigure.diagnostics.Finding;
import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.internal.catalog.ClassFiles;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.foreign.ForeignConditions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportResource;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.core.type.AnnotationMetadata;
import org.springframework.util.function.SingletonSupplier;

/** Finds Boot's bean conditions in application code that would answer otherwise if they were asked last. */
final class BeanOrderCheck implements Check {

    @Override
    public List<Finding> run(Wiring wiring) {
        for (var entry : wiring.outcomes().entrySet()) {
            if (!Wiring.isFramework(entry.getKey())) {
                for (var outcome : entry.getValue()) {
                    if (ForeignConditions.isOnBean(outcome.getCondition())) {
                        return recheck(wiring);
                    }
                }
            }
        }
        return List.of();
    }

    private static List<Finding> recheck(Wiring wiring) {
        var code = new ApplicationCode(wiring);
        var classFiles = new ClassFiles(wiring.beanFactory().getBeanClassLoader());
        var recheck = new Recheck(classFiles, evidence -> evidence == Evidence.BEANS);
        Supplier<StandaloneContext> declared = SingletonSupplier.of(
                () -> StandaloneContext.of(DeclaredBeans.of(wiring.beanFactory()), wiring.environment()));
        List<Finding> findings = new ArrayList<>();
        Predicate<String> own = source -> code.owns(source) && !code.isAutoConfigured(source);
        for (Answer answer : Answer.decisive(wiring, classFiles, own, ForeignConditions::isOnBean)) {
            if (answer.match() && bringsUnknownBeans(classFiles.element(answer.source()))) {
                continue;
            }
            Predicate<String> others = Predicate.not(ownBeansAndTheirUsers(answer, wiring.beanFactory())::contains);
            // The running context answers faster, but also knows types that no definition declares.
            String now = recheck.contradiction(answer, wiring.context().showing(others)) == null
                    ? null
                    : recheck.contradiction(answer, declared.get().showing(others));
            if (now != null) {
                findings.add(new Finding(
                        answer.source(),
                        "It " + answer.fate() + " only because of the order in which beans were defined."
                                + " With all of them known: "
                                + now + ".",
                        fix(classFiles.element(answer.source()))));
            }
        }
        return findings;
    }

    /** A bean that needs the element's own, as a decorator does, could not have taken its place. */
    private static Set<String> ownBeansAndTheirUsers(Answer answer, ConfigurableListableBeanFactory beanFactory) {
        Set<String> names = DeclaredBeans.from(answer.source(), beanFactory);
        List.copyOf(names).forEach(name -> Collections.addAll(names, beanFactory.getDependentBeans(name)));
        return names;
    }

    private static String fix(@Nullable AnnotatedTypeMetadata element) {
        if (element != null && element.isAnnotated(ConditionalOnSingleCandidate.class.getName())) {
            return "Move it into an auto-configuration, or use @ConditionalOnEventualBean if any number of beans will do.";
        }
        return "Use @ConditionalOnEventualBean, which is decided last; its exist = false stands for @ConditionalOnMissingBean.";
    }

    /** What a class imports may be the very bean whose absence it asked for. */
    private static boolean bringsUnknownBeans(@Nullable AnnotatedTypeMetadata element) {
        return element instanceof AnnotationMetadata type
                && (type.isAnnotated(ImportResource.class.getName())
                        || type.getAnnotations().stream(Import.class)
                                .anyMatch(annotation ->
                                        !annotation.getMetaTypes().contains(EnableConfigurationProperties.class)));
    }
}
