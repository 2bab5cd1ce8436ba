package dev.conditions.diagnostics.internal.spring;

import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.env.Environment;
import org.springframework.core.io.support.SpringFactoriesLoader;

/** Recognises the classes of Spring and Boot that are not public. */
public final class SpringInternals {

    /** Marks this library's analysers, which would otherwise ask each other in a circle. */
    public interface OwnAnalyzer {}

    private SpringInternals() {}

    /** Whether a scan has met two classes of one bean name. */
    public static boolean isScanConflict(Throwable failure) {
        return failure.getClass().getSimpleName().equals("ConflictingBeanDefinitionException");
    }

    /** Whether Boot could not tell the data source's driver or URL. */
    public static boolean isUnconfiguredDataSource(Throwable failure) {
        return failure.getClass().getSimpleName().equals("DataSourceBeanCreationException");
    }

    /** Whether it is one of Boot's analysers that say the same of a missing or ambiguous bean whatever the cause. */
    public static boolean isGeneral(FailureAnalyzer analyzer) {
        return analyzer.getClass().getSimpleName().matches("No(?:Such|Unique)BeanDefinitionFailureAnalyzer");
    }

    /** The first analysis by somebody else. Boot's analysers are not public, so they are found as Boot finds them. */
    public static Optional<FailureAnalysis> analysis(
            Throwable failure,
            ConfigurableListableBeanFactory beanFactory,
            Environment environment,
            Predicate<FailureAnalyzer> asked) {
        for (FailureAnalyzer analyzer : SpringFactoriesLoader.forDefaultResourceLocation(
                        beanFactory.getBeanClassLoader())
                .load(
                        FailureAnalyzer.class,
                        SpringFactoriesLoader.ArgumentResolver.of(BeanFactory.class, beanFactory)
                                .and(Environment.class, environment),
                        SpringFactoriesLoader.FailureHandler.logging(LogFactory.getLog(SpringInternals.class)))) {
            try {
                FailureAnalysis analysis =
                        analyzer instanceof OwnAnalyzer || !asked.test(analyzer) ? null : analyzer.analyze(failure);
                if (analysis != null) {
                    return Optional.of(analysis);
                }
            } catch (RuntimeException | LinkageError fault) {
                // Boot goes on to the next one too.
            }
        }
        return Optional.empty();
    }
}
