package dev.conditions.diagnostics.internal.run.rehearsal;

import dev.conditions.diagnostics.internal.read.Faults;
import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.BeanIsAbstractException;
import org.springframework.beans.factory.BeanNotOfRequiredTypeException;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.beans.factory.support.ScopeNotActiveException;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Hands out a stand-in for a bean that fails. It keeps none among its singletons, so that a search by type goes on asking
 * the definition, and calls no stand-in.
 */
@SuppressWarnings("serial") // Only its id is ever serialised.
final class RehearsingBeanFactory extends DefaultListableBeanFactory {
    private final Journal journal;
    private final Offline offline;
    private final StandIns standIns;
    final Rehearsal rehearsal;
    private final Map<String, Object> handedOut = new ConcurrentHashMap<>();
    private final Set<String> replaced = ConcurrentHashMap.newKeySet();
    /** Until all beans are defined, a failure ends the run: what a post-processor would have defined cannot be known. */
    private volatile boolean defined;

    RehearsingBeanFactory(Journal journal, Offline offline, Rehearsal rehearsal) {
        this.journal = journal;
        this.offline = offline;
        this.standIns = new StandIns(journal);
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
        new DirectFieldAccessor(context).setPropertyValue("beanFactory", this);
    }

    void defined() {
        defined = true;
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
        journal.noteFetched(bean);
        Object existing = getSingleton(bean, false);
        Object found = typeCheckOnly
                        || !containsBeanDefinition(bean)
                        || (existing != null
                                && (!(existing instanceof FactoryBean) || BeanFactoryUtils.isFactoryDereference(name)))
                ? super.doGetBean(name, type, arguments, typeCheckOnly)
                : attempt(name, bean, () -> super.doGetBean(name, type, arguments, false));
        Attempt caller = journal.current();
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
        Attempt attempt = journal.enter(bean);
        Throwable failure;
        try {
            return creation.get();
        } catch (RuntimeException | Error thrown) {
            if (isTheCallers(thrown)) {
                throw thrown;
            }
            // Whoever asks for a bean that a start does not create unasked may be ready for its failure.
            if (attempt.outer != null && (!defined || (attempt.outer.outer != null && !isEager(bean)))) {
                attempt.failure = thrown;
                attempt.outer.passedOn = attempt;
                throw thrown;
            }
            failure = thrown;
        } finally {
            journal.leave(attempt);
        }
        Optional<Object> substitute =
                attempt.givenUp || Journal.isFromNetwork(failure) ? offline.substitute(typeOf(name)) : Optional.empty();
        if (substitute.isPresent()) {
            journal.forget(attempt);
            offline.beans.add(bean);
            registerSingleton(bean, substitute.get());
            return substitute.get();
        }
        journal.fail(attempt, failure);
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

    /** Whether a start creates it, though nobody asks for it. Spring Cloud does so for its scope. */
    boolean isEager(String bean) {
        BeanDefinition definition = getMergedLocalBeanDefinition(bean);
        return !definition.isAbstract()
                && !definition.isLazyInit()
                && (definition.isSingleton() || "refresh".equals(definition.getScope()));
    }

    private Object standInFor(String name, String bean) {
        Class<?> type = typeOf(name);
        return handedOut.computeIfAbsent(name, key -> standIns.of(bean, type, getBeanClassLoader()));
    }

    Class<?> typeOf(String name) {
        return Faults.<Optional<Class<?>>>orElse(Optional.empty(), () -> Optional.ofNullable(getType(name, false)))
                .orElse(Object.class);
    }

    /** The context itself makes the web server, before most beans, and would end with its failure. */
    private Object guarded(Object factory, Class<?> type) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
            Object server = step(Attempt.WEB_SERVER, () -> {
                Stream.of(getBeanNamesForType(type, false, false)).forEach(journal::noteFetched);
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
        Attempt attempt = journal.enter(bean);
        try {
            return action.get();
        } catch (RuntimeException | Error failure) {
            journal.fail(attempt, failure);
            return null;
        } finally {
            journal.leave(attempt);
        }
    }

    /** Frees what a thread that will never go on has been creating, and the lock that it holds. */
    void abandon(Attempt stuck) {
        replaced.add(stuck.bean);
        new DirectFieldAccessor(this).setPropertyValue("singletonLock", new ReentrantLock());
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
        offline.prepare(name, bean);
        super.invokeInitMethods(name, bean, definition);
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
            journal.noteResolved(text);
        }
        return super.resolveEmbeddedValue(text);
    }
}
