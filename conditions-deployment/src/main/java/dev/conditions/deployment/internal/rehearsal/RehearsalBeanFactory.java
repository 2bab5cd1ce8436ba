package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.deployment.internal.problem.EagerBeans;
import dev.conditions.deployment.internal.spring.PrivateFields;
import dev.conditions.diagnostics.internal.Faults;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.BeanIsAbstractException;
import org.springframework.beans.factory.BeanNotOfRequiredTypeException;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.beans.factory.support.ScopeNotActiveException;
import org.springframework.context.Lifecycle;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.util.ReflectionUtils;

/**
 * Hands out a stand-in for a bean that fails. It keeps none among its singletons, so that a search by type goes on asking
 * the definition, and calls no stand-in.
 */
@SuppressWarnings("serial") // Only its id is ever serialised.
final class RehearsalBeanFactory extends DefaultListableBeanFactory {
    private final CreationLog log;
    private final DatabaseFallbacks fallbacks;
    private final StandIns standIns;
    final Rehearsal rehearsal;
    private final Map<String, Object> handedOut = new ConcurrentHashMap<>();
    private final Set<String> reached = ConcurrentHashMap.newKeySet();
    private final Set<String> replaced = ConcurrentHashMap.newKeySet();
    /** Until all beans are defined, a failure ends the run: what a post-processor would have defined cannot be known. */
    private volatile boolean defined;

    private volatile Set<String> eager = Set.of();

    RehearsalBeanFactory(CreationLog log, DatabaseFallbacks fallbacks, Rehearsal rehearsal) {
        this.log = log;
        this.fallbacks = fallbacks;
        this.standIns = new StandIns(log);
        this.rehearsal = rehearsal;
    }

    /** Takes the place of a new context's bean factory, so that the context stays as the application has made it. */
    void moveInto(GenericApplicationContext context) {
        DefaultListableBeanFactory own = context.getDefaultListableBeanFactory();
        copyConfigurationFrom(own);
        setParentBeanFactory(own.getParentBeanFactory());
        for (String name : own.getBeanDefinitionNames()) {
            registerBeanDefinition(name, own.getBeanDefinition(name));
            Stream.of(own.getAliases(name)).forEach(alias -> registerAlias(name, alias));
        }
        for (String name : own.getSingletonNames()) {
            registerSingleton(name, Objects.requireNonNull(own.getSingleton(name)));
        }
        PrivateFields.replaceBeanFactory(context, this);
    }

    void defined() {
        eager = EagerBeans.in(this);
        defined = true;
    }

    /** Call it when the loop over the singletons gets to a bean. */
    void reach(String bean) {
        reached.add(bean);
    }

    /** With an executor, Spring refuses a background bean that the main thread needs before its turn. */
    private void refuseIfEarly(String bean) {
        Attempt caller = log.current();
        if (defined
                && getBootstrapExecutor() != null
                && isForBackground(bean)
                && !reached.contains(bean)
                && caller != null
                && caller.outer != null
                && caller.outer.outwards().noneMatch(attempt -> isForBackground(attempt.bean))) {
            throw new BeanCreationException(
                    bean,
                    "It is to be created in the background, and " + caller.outer.bean
                            + " needs it first. Inject it with @Lazy or an ObjectProvider");
        }
    }

    private boolean isForBackground(String bean) {
        return containsBeanDefinition(bean)
                && getMergedLocalBeanDefinition(bean).isBackgroundInit();
    }

    Set<String> eagerBeans() {
        return eager;
    }

    @Override
    public void preInstantiateSingletons() {
        rehearsal.createAll();
    }

    @Override
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // As in the method that it overrides.
    protected <T> T doGetBean(
            String name, @Nullable Class<T> type, @Nullable Object @Nullable [] arguments, boolean typeCheckOnly) {
        String bean = transformedBeanName(name);
        log.noteFetched(bean);
        Object existing = getSingleton(bean, false);
        Object found = typeCheckOnly
                        || !containsBeanDefinition(bean)
                        || (existing != null
                                && (!(existing instanceof FactoryBean) || BeanFactoryUtils.isFactoryDereference(name)))
                ? super.doGetBean(name, type, arguments, typeCheckOnly)
                : attempt(name, bean, () -> super.doGetBean(name, type, arguments, false));
        Attempt caller = log.current();
        boolean webServer = type != null
                && type.isInterface()
                && type.getName().endsWith("WebServerFactory")
                && caller != null
                && caller.outer == null;
        return (T) (webServer ? guarded(found, Objects.requireNonNull(type)) : found);
    }

    private Object attempt(String name, String bean, Supplier<Object> creation) {
        if (replaced.contains(bean)) {
            return standInFor(name, bean);
        }
        Attempt attempt = log.enter(bean);
        Throwable failure;
        try {
            refuseIfEarly(bean);
            return creation.get();
        } catch (RuntimeException | Error thrown) {
            if (isTheCallers(thrown)) {
                throw thrown;
            }
            // Whoever asks for a bean that a start does not create unasked may be ready for its failure.
            if (attempt.outer != null && (!defined || (attempt.outer.outer != null && !eager.contains(bean)))) {
                attempt.failure = thrown;
                attempt.outer.passedOn = attempt;
                throw thrown;
            }
            failure = thrown;
        } finally {
            log.leave(attempt);
        }
        Optional<Object> substitute = attempt.givenUp || CreationLog.isFromNetwork(failure)
                ? fallbacks.substitute(bean, typeOf(name))
                : Optional.empty();
        if (substitute.isPresent()) {
            log.forget(attempt);
            fallbacks.beans.add(bean);
            registerSingleton(bean, substitute.get());
            return substitute.get();
        }
        log.fail(attempt, failure);
        replaced.add(bean);
        return standInFor(name, bean);
    }

    /** A cycle is passed on to the bean at which it began, so that one exception tells all of it. */
    private boolean isTheCallers(Throwable failure) {
        return failure instanceof BeanNotOfRequiredTypeException
                || failure instanceof BeanIsAbstractException
                || failure instanceof ScopeNotActiveException
                || (NestedExceptionUtils.getMostSpecificCause(failure) instanceof BeanCurrentlyInCreationException cycle
                        && cycle.getBeanName() != null
                        && isCurrentlyInCreation(cycle.getBeanName()));
    }

    private Object standInFor(String name, String bean) {
        Class<?> type = typeOf(name);
        return handedOut.computeIfAbsent(name, key -> standIns.of(bean, type, getBeanClassLoader()));
    }

    Class<?> typeOf(String name) {
        return Faults.<Class<?>>orElse(
                Object.class, () -> Objects.requireNonNullElse(getType(name, false), Object.class));
    }

    /** The context itself makes the web server, before most beans, and would end with its failure. */
    private Object guarded(Object factory, Class<?> type) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
            Object server = step(Attempt.WEB_SERVER, () -> {
                Stream.of(getBeanNamesForType(type, false, false)).forEach(log::noteFetched);
                // The stand-in of a factory gives none.
                return Objects.requireNonNull(ReflectionUtils.invokeMethod(method, factory, arguments));
            });
            return server != null ? server : standInForWebServer(method.getReturnType());
        });
    }

    boolean isReplaced(String bean) {
        return replaced.contains(bean);
    }

    Object standInForWebServer(Class<?> type) {
        return standIns.of(Attempt.WEB_SERVER, type, getBeanClassLoader());
    }

    /** Null if it fails. */
    @Nullable
    Object step(String bean, Supplier<@Nullable Object> action) {
        Attempt attempt = log.enter(bean);
        try {
            return action.get();
        } catch (RuntimeException | Error failure) {
            log.fail(attempt, failure);
            return null;
        } finally {
            log.leave(attempt);
        }
    }

    /** Frees what a thread that will never go on has been creating, and the lock that it holds. */
    void abandon(Attempt stuck) {
        replaced.add(stuck.bean);
        PrivateFields.replaceSingletonLock(this);
        stuck.outwards()
                .map(attempt -> attempt.bean)
                .filter(this::isSingletonCurrentlyInCreation)
                .forEach(this::afterSingletonCreation);
    }

    /** As while Spring instantiates the singletons: a bean may wait for a thread of its own that fetches another. */
    @Override
    protected Boolean isCurrentThreadAllowedToHoldSingletonLock() {
        return true;
    }

    @Override
    protected void invokeInitMethods(String name, Object bean, @Nullable RootBeanDefinition definition)
            throws Throwable {
        fallbacks.prepare(name, bean);
        super.invokeInitMethods(name, bean, definition);
        // A scheduler that is stopped takes tasks, and holds them back.
        if (bean instanceof TaskScheduler && bean instanceof Lifecycle scheduler) {
            scheduler.stop();
        }
    }

    /** The process is about to end, and what a bean does at its end belongs to a real start. */
    @Override
    public void destroySingletons() {}

    /** A stand-in would be called for every bean. */
    @Override
    public void addBeanPostProcessors(Collection<? extends BeanPostProcessor> processors) {
        super.addBeanPostProcessors(processors.stream()
                .filter(each -> !(each instanceof StandIns.StandIn))
                .toList());
    }

    @Override
    public @Nullable String resolveEmbeddedValue(@Nullable String text) {
        if (text != null && text.contains("${")) {
            log.noteResolved(text);
        }
        return super.resolveEmbeddedValue(text);
    }
}
