package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.diagnostics.internal.Graphs;
import dev.conditions.diagnostics.internal.cause.Failures;
import dev.conditions.diagnostics.internal.wiring.Candidate;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.ConversionNotSupportedException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanNotOfRequiredTypeException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.beans.factory.SmartFactoryBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.context.annotation.DependsOn;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.PlaceholderResolutionException;

/** Tells the failures that are a bean's own from those that come of a missing server, or of another failure. */
final class FailureAttribution {
    enum Blame {
        PROBLEM,
        FOLLOWS_PROBLEM,
        MISSES_SERVER,
        FOLLOWS_SERVER,
        /** This machine has refused it something that the real one would allow. */
        REFUSED_HERE;

        boolean isFault() {
            return this == PROBLEM || this == FOLLOWS_PROBLEM;
        }
    }

    /** {@code cause} is the bean whose failure this one follows from, or else its own. */
    record Entry(Attempt attempt, Blame blame, String cause) {}

    private final CreationLog log;
    private final RehearsalBeanFactory beanFactory;
    private final Wiring wiring;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    /** The failed beans that might have turned out to be more than they declare. */
    private final List<String> manufactured = new ArrayList<>();
    /** The beans that were created without their server. */
    private final Set<String> incomplete = new HashSet<>();

    FailureAttribution(CreationLog log, RehearsalBeanFactory beanFactory, Wiring wiring) {
        this.log = log;
        this.wiring = wiring;
        this.beanFactory = beanFactory;
        // A bean may have got over its missing server, and is then not what it would be in a start.
        Set<String> failed = log.failedBeans();
        List<Attempt> survivors = log.attempts().stream()
                .filter(attempt -> attempt.outer != null
                        && attempt.failure == null
                        && !failed.contains(attempt.bean)
                        && (CreationLog.missedServer(attempt) || attempt.follows != null))
                .toList();
        survivors.forEach(attempt -> incomplete.add(attempt.bean));
        log.failed().forEach(this::judge);
        survivors.forEach(this::judge);
    }

    private void judge(Attempt attempt) {
        Entry cause = Stream.concat(Stream.ofNullable(attempt.follows), suspects(attempt))
                .map(entries::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Throwable failure = attempt.failure;
        String source = attempt.follows != null ? attempt.follows : heldIncomplete(attempt);
        Blame blame;
        if (attempt.hung || attempt.hasAskedForAnImpossibleHost()) {
            blame = Blame.PROBLEM;
        } else if (cause != null) {
            blame = cause.blame().isFault() ? Blame.FOLLOWS_PROBLEM : Blame.FOLLOWS_SERVER;
        } else if (CreationLog.missedServer(attempt)
                || (attempt.passedOn != null && CreationLog.missedServer(attempt.passedOn))
                || (failure != null && isTimeout(failure) && log.missesBehind(attempt.bean) > 0)) {
            blame = Blame.MISSES_SERVER;
        } else if (attempt.excuse() != null) {
            blame = Blame.REFUSED_HERE;
        } else {
            // The stand-in of a web server that was never made belongs to no attempt.
            blame = source != null ? Blame.FOLLOWS_SERVER : Blame.PROBLEM;
        }
        String root = cause != null ? cause.cause() : Objects.requireNonNullElse(source, attempt.bean);
        entries.putIfAbsent(attempt.bean, new Entry(attempt, blame, root));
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
                .filter(bean -> misfit || mayHaveUsedUnseen(attempt.bean, beanFactory.typeOf(bean), root));
        Stream<String> maker =
                definitionOf(attempt.bean)
                        .map(BeanDefinition::getFactoryBeanName)
                        .filter(beanFactory::isReplaced)
                        .stream();
        // What a bean must come after may be there to register a bean or a key, or to make the tables.
        boolean unregistered =
                root instanceof NoSuchBeanDefinitionException || root instanceof PlaceholderResolutionException;
        Set<String> waiting =
                DatabaseFallbacks.isFromDatabase(failure) ? log.reachedFrom(attempt.bean) : Set.of(attempt.bean);
        Stream<String> preparers = waiting.stream()
                .flatMap(bean -> definitionOf(bean).map(BeanDefinition::getDependsOn).stream())
                .flatMap(Stream::of)
                .map(beanFactory::canonicalName)
                .filter(bean -> entries.containsKey(bean)
                        && (unregistered || entries.get(bean).blame().isFault()));
        Class<?> wanted = root instanceof NoSuchBeanDefinitionException missing ? missing.getBeanType() : null;
        Stream<String> wider = manufactured.stream().filter(bean -> wanted != null && mayHaveGiven(bean, wanted));
        return Stream.of(held, maker, preparers, wider, awaitedBy(attempt.bean)).flatMap(beans -> beans);
    }

    /** Whether a bean may have used a stand-in of this type in a way that leaves no trace. */
    private boolean mayHaveUsedUnseen(String bean, Class<?> type, Throwable root) {
        List<String> finalMethods = StandIns.finalMethodsOf(type);
        // Whoever takes an interface without methods asks what else the object is.
        Stream<String> callers = Stream.concat(
                Stream.of(root.getStackTrace()).limit(5).map(StackTraceElement::getClassName),
                wiring.beans().defining(bean).stream().map(Candidate::className));
        return Modifier.isFinal(type.getModifiers())
                || (type.isInterface() && type.getMethods().length == 0)
                || (root instanceof NullPointerException && StandIns.hasOpenFields(type))
                || callers.anyMatch(caller -> !caller.startsWith("java.") && callsAny(caller, type, finalMethods));
    }

    private boolean callsAny(String caller, Class<?> type, List<String> methods) {
        Set<String> names =
                methods.isEmpty() ? Set.of() : wiring.classPath().file(caller).names();
        return Graphs.supertypes(type).stream()
                        .anyMatch(each -> each != Object.class
                                && names.contains(each.getName().replace('.', '/')))
                && !Collections.disjoint(names, methods);
    }

    /** The beans in its own {@code @DependsOn}. What Boot adds to order a bean after a migration is not among them. */
    private Stream<String> awaitedBy(String bean) {
        return wiring.beans().own(bean).stream()
                .flatMap(own -> own.strings(DependsOn.class, "value").stream())
                .map(beanFactory::canonicalName);
    }

    /** For a failed bean of the application: one that it holds, and that may lack the data of its server. */
    private @Nullable String heldIncomplete(Attempt attempt) {
        boolean miswired = attempt.failure == null || attempt.rootCause() instanceof NoSuchBeanDefinitionException;
        if (miswired || wiring.beans().own(attempt.bean).isEmpty()) {
            return null;
        }
        return log.fetchedBy(attempt.bean).stream()
                .filter(incomplete::contains)
                .findFirst()
                .orElse(null);
    }

    private static boolean isTimeout(Throwable failure) {
        return Failures.chain(failure)
                .anyMatch(cause -> cause.getClass().getName().endsWith("TimeoutException"));
    }

    Map<String, ServerAddress> missedServers() {
        Map<String, ServerAddress> byBean = new LinkedHashMap<>();
        for (Attempt attempt : log.attempts()) {
            ServerAddress address =
                    attempt.missed != null || !CreationLog.missedServer(attempt) ? attempt.missed : attempt.named;
            if (address != null && attempt.outer != null) {
                byBean.putIfAbsent(attempt.bean, address);
            }
        }
        return byBean;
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
        return entry != null && entry.blame() != Blame.PROBLEM;
    }
}
