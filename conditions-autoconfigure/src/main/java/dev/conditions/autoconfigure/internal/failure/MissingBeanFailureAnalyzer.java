package dev.conditions.autoconfigure.internal.failure;

import dev.conditions.autoconfigure.internal.Wiring;
import dev.conditions.autoconfigure.internal.explain.Account;
import dev.conditions.autoconfigure.internal.explain.Explanations;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.Environment;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.util.StringUtils;

/** Adds the skipped candidates, or the reasons of the rivals, to what Boot says of a missing or ambiguous bean. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class MissingBeanFailureAnalyzer extends AbstractFailureAnalyzer<NoSuchBeanDefinitionException> {

    private static final Log logger = LogFactory.getLog(MissingBeanFailureAnalyzer.class);

    private final ConfigurableListableBeanFactory beanFactory;

    private final Environment environment;

    MissingBeanFailureAnalyzer(BeanFactory beanFactory, Environment environment) {
        this.beanFactory = (ConfigurableListableBeanFactory) beanFactory;
        this.environment = environment;
    }

    /** If this returns null or throws, Boot goes on to its own analyzers. */
    @Override
    protected @Nullable FailureAnalysis analyze(Throwable failure, NoSuchBeanDefinitionException cause) {
        var wiring = new Wiring(beanFactory, environment);
        Account account =
                Failures.account(failure, cause, new Explanations(wiring, Failures.findings(failure, wiring)));
        FailureAnalysis boots = account.text().isEmpty() ? null : analysisOfTheOthers(failure);
        if (boots == null) {
            return null;
        }
        return new FailureAnalysis(
                join(boots.getDescription(), account.text()),
                join(boots.getAction(), account.fixes()),
                boots.getCause());
    }

    /** Boot shows only the first analysis, and its analyzers are not public, so they are found as it finds them. */
    private @Nullable FailureAnalysis analysisOfTheOthers(Throwable failure) {
        List<FailureAnalyzer> analyzers = SpringFactoriesLoader.forDefaultResourceLocation(
                        beanFactory.getBeanClassLoader())
                .load(
                        FailureAnalyzer.class,
                        SpringFactoriesLoader.ArgumentResolver.of(BeanFactory.class, beanFactory)
                                .and(Environment.class, environment),
                        SpringFactoriesLoader.FailureHandler.logging(logger));
        for (FailureAnalyzer analyzer : analyzers) {
            try {
                FailureAnalysis analysis =
                        analyzer instanceof MissingBeanFailureAnalyzer ? null : analyzer.analyze(failure);
                if (analysis != null) {
                    return analysis;
                }
            } catch (RuntimeException | LinkageError unable) {
                logger.trace("FailureAnalyzer " + analyzer.getClass().getName() + " failed", unable);
            }
        }
        return null;
    }

    private static String join(@Nullable String boots, String ours) {
        return Stream.of(boots, ours)
                .filter(StringUtils::hasText)
                .map(String::strip)
                .collect(Collectors.joining(System.lineSeparator().repeat(2)));
    }
}
