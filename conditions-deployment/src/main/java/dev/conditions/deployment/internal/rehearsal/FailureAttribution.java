package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.diagnostics.internal.cause.Failures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanNotOfRequiredTypeException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.SmartFactoryBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.PlaceholderResolutionException;

/** Tells the failures that are a bean's own from those that come of a missing server, or of another failure. */
final class FailureAttribution {
    enum Fate {
        PROBLEM,
        FOLLOWS_PROBLEM,
        MISSES_SERVER,
        FOLLOWS_SERVER;

        boolean isFault() {
            return this == PROBLEM || this == FOLLOWS_PROBLEM;
        }
    }

    /** {@code cause} is the bean whose failure this one follows from, or else its own. */
    record Entry(Attempt attempt, Fate fate, String cause) {}

    private final CreationLog log;
    private final RehearsalBeanFactory beanFactory;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    /** The failed beans that might have turned out to be more than they declare. */
    private final List<String> manufactured = new ArrayList<>();

    FailureAttribution(CreationLog log, RehearsalBeanFactory beanFactory) {
        this.log = log;
        this.beanFactory = beanFactory;
        log.failed().forEach(this::judge);
        // A bean may have got over its missing server, and is then not what it would be in a start.
        log.attempts().stream()
                .filter(attempt ->
                        attempt.outer != null && attempt.failure == null && !entries.containsKey(attempt.bean))
                .filter(attempt -> log.missedServer(attempt) || attempt.follows != null)
                .forEach(this::judge);
    }

    private void judge(Attempt attempt) {
        Entry cause = Stream.concat(Stream.ofNullable(attempt.follows), suspects(attempt))
                .map(entries::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Fate fate;
        if (cause != null) {
            fate = cause.fate().isFault() ? Fate.FOLLOWS_PROBLEM : Fate.FOLLOWS_SERVER;
        } else if (log.missedServer(attempt) || (attempt.passedOn != null && log.missedServer(attempt.passedOn))) {
            fate = Fate.MISSES_SERVER;
        } else {
            // The stand-in of a web server that was never made belongs to no attempt.
            fate = attempt.follows != null ? Fate.FOLLOWS_SERVER : Fate.PROBLEM;
        }
        entries.putIfAbsent(
                attempt.bean,
                new Entry(
                        attempt,
                        fate,
                        cause != null ? cause.cause() : Objects.requireNonNullElse(attempt.follows, attempt.bean)));
        if (beanFactory.isReplaced(attempt.bean)
                && definitionOf(attempt.bean)
                        .filter(definition ->
                                definition.getFactoryMethodName() != null || beanFactory.isFactoryBean(attempt.bean))
                        .isPresent()) {
            manufactured.add(attempt.bean);
        }
    }

    /** The beans whose absence would explain the failure, although no call of a stand-in was seen. */
    private Stream<String> suspects(Attempt attempt) {
        Throwable failure = attempt.failure;
        if (failure == null) {
            return Stream.empty();
        }
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        boolean misfit = root instanceof BeanNotOfRequiredTypeException
                || root instanceof ClassCastException
                || Failures.innermost(failure, ConversionNotSupportedException.class) != null;
        Stream<String> held = log.fetchedBy(attempt.bean).stream()
                .filter(beanFactory::isReplaced)
                .filter(bean -> misfit
                        || (root instanceof NullPointerException && StandIns.showsNulls(beanFactory.typeOf(bean)))
                        || StandIns.hasFinalMethods(beanFactory.typeOf(bean)));
        Stream<String> maker =
                definitionOf(attempt.bean)
                        .map(BeanDefinition::getFactoryBeanName)
                        .filter(beanFactory::isReplaced)
                        .stream();
        // What a bean must come after may be there to register a bean or a key, or to make the tables.
        boolean unregistered =
                root instanceof NoSuchBeanDefinitionException || root instanceof PlaceholderResolutionException;
        Stream<String> preparers = (DatabaseFallbacks.isFromDatabase(failure)
                        ? log.reachedFrom(attempt.bean)
                        : Set.of(attempt.bean))
                .stream()
                        .flatMap(bean -> definitionOf(bean).map(BeanDefinition::getDependsOn).stream())
                        .flatMap(Stream::of)
                        .map(beanFactory::canonicalName)
                        .filter(bean -> entries.containsKey(bean)
                                && (unregistered
                                        || Objects.requireNonNull(entries.get(bean))
                                                .fate()
                                                .isFault()));
        Class<?> wanted = root instanceof NoSuchBeanDefinitionException missing ? missing.getBeanType() : null;
        Stream<String> wider = manufactured.stream().filter(bean -> wanted != null && mayHaveGiven(bean, wanted));
        return Stream.of(held, maker, preparers, wider).flatMap(beans -> beans);
    }

    /** From Spring 7 on, one factory bean can give several types, as that of JPA gives an entity manager too. */
    private boolean mayHaveGiven(String bean, Class<?> wanted) {
        Class<?> declared = beanFactory.typeOf(bean);
        return !declared.equals(wanted)
                && (declared.isAssignableFrom(wanted)
                        || (SmartFactoryBean.class.isAssignableFrom(
                                        beanFactory.typeOf(BeanFactory.FACTORY_BEAN_PREFIX + bean))
                                && declared.getPackageName().equals(wanted.getPackageName())));
    }

    private Optional<BeanDefinition> definitionOf(String bean) {
        return beanFactory.containsBeanDefinition(bean)
                ? Optional.of(beanFactory.getMergedBeanDefinition(bean))
                : Optional.empty();
    }

    List<Entry> entries() {
        return List.copyOf(entries.values());
    }

    boolean isUnchecked(String bean) {
        Entry entry = entries.get(bean);
        return entry != null && entry.fate() != Fate.PROBLEM;
    }
}
