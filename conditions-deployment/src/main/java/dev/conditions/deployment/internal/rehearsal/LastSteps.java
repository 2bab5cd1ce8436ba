package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.deployment.internal.spring.PrivateFields;
import dev.conditions.diagnostics.internal.Graphs;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.springframework.context.ApplicationEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.Lifecycle;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.event.ApplicationEventMulticaster;
import org.springframework.context.event.ApplicationListenerMethodAdapter;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.context.event.SimpleApplicationEventMulticaster;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.context.support.DefaultLifecycleProcessor;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.scheduling.TaskScheduler;
import org.springframework.scheduling.annotation.ScheduledAnnotationBeanPostProcessor;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Ends the refresh as Spring does: it starts the lifecycle beans, and tells the listeners. Each call is an attempt of its
 * own, and is made once, so that another thread can take over from one that is stuck.
 */
final class LastSteps {

    /** Starting these would fire their tasks. */
    private static final Set<String> SCHEDULERS = Set.of(
            TaskScheduler.class.getName(),
            ScheduledAnnotationBeanPostProcessor.class.getName(),
            "org.springframework.scheduling.quartz.SchedulerFactoryBean",
            "org.springframework.integration.endpoint.AbstractPollingEndpoint");

    private static final long PAUSE_NANOS = 50_000_000;
    private static final int MOST_PAUSES = 80;

    private final GenericApplicationContext context;
    private final RehearsalBeanFactory beanFactory;
    private final CreationLog log;
    private final Set<Object> done = ConcurrentHashMap.newKeySet();
    private final Set<String> containers = ConcurrentHashMap.newKeySet();
    private final Set<String> started = ConcurrentHashMap.newKeySet();
    private volatile boolean running;

    LastSteps(GenericApplicationContext context, RehearsalBeanFactory beanFactory, CreationLog log) {
        this.context = context;
        this.beanFactory = beanFactory;
        this.log = log;
    }

    /** Call it when all beans are defined. With a multicaster of the application's own, all listeners are one attempt. */
    void prepare() {
        if (!beanFactory.containsLocalBean(AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME)) {
            beanFactory.registerSingleton(
                    AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME, new Multicaster());
        }
    }

    void run() {
        running = true;
        // With any multicaster, this listener would schedule the @Scheduled methods.
        for (ApplicationListener<?> listener : List.copyOf(context.getApplicationListeners())) {
            if (isScheduler(listener)) {
                context.removeApplicationListener(listener);
                ((ApplicationEventMulticaster)
                                beanFactory.getBean(AbstractApplicationContext.APPLICATION_EVENT_MULTICASTER_BEAN_NAME))
                        .removeApplicationListenerBean(nameOf(listener));
            }
        }
        var processor = new Processor();
        processor.setBeanFactory(beanFactory);
        PrivateFields.replaceLifecycleProcessor(context, processor);
        processor.onRefresh();
        step("the refresh's listeners", new Object(), () -> context.publishEvent(new ContextRefreshedEvent(context)));
        // A container calls its broker on a thread of its own. One whose broker is embedded never misses it.
        for (int i = 0;
                i < MOST_PAUSES && containers.stream().filter(started::contains).anyMatch(this::isUndecided);
                i++) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    private boolean isUndecided(String container) {
        return log.attempts().stream()
                .noneMatch(attempt -> attempt.bean.equals(container)
                        && (attempt.failure != null || CreationLog.missedServer(attempt)));
    }

    /** Whether the bean may or may not have called its server by the end, which nothing waits for. */
    boolean callsInItsOwnTime(String bean) {
        return !containers.contains(bean)
                && log.attempts().stream()
                        .filter(attempt -> attempt.bean.equals(bean) && CreationLog.missedServer(attempt))
                        .allMatch(attempt -> attempt.starting && attempt.failure == null);
    }

    private static boolean isScheduler(Object bean) {
        return Graphs.supertypes(bean.getClass()).stream().anyMatch(type -> SCHEDULERS.contains(type.getName()));
    }

    private void step(String bean, Object identity, Runnable action) {
        if (done.add(identity)) {
            beanFactory.step(bean, () -> {
                Objects.requireNonNull(log.current()).starting = true;
                action.run();
                return null;
            });
        }
    }

    @SuppressWarnings("ReferenceEquality") // A listener is known by its identity, and its equals may be a stand-in's.
    private String nameOf(ApplicationListener<?> listener) {
        return listener instanceof ApplicationListenerMethodAdapter method
                ? PrivateFields.beanNameOf(method)
                : Stream.of(beanFactory.getSingletonNames())
                        .filter(name -> beanFactory.getSingleton(name) == listener)
                        .findFirst()
                        .orElse(listener.getClass().getName());
    }

    private final class Multicaster extends SimpleApplicationEventMulticaster {

        Multicaster() {
            super(LastSteps.this.beanFactory);
        }

        @Override
        protected void invokeListener(ApplicationListener<?> listener, ApplicationEvent event) {
            // Whoever publishes any other event may be ready for a listener's failure.
            boolean ofTheStart = event instanceof ContextRefreshedEvent
                    || event.getClass().getName().endsWith("WebServerInitializedEvent");
            if (running && ofTheStart && log.current() != null) {
                int source = System.identityHashCode(event.getSource());
                Object call = List.of(System.identityHashCode(listener), event.getClass(), source);
                step(nameOf(listener), call, () -> super.invokeListener(listener, event));
            } else {
                super.invokeListener(listener, event);
            }
        }
    }

    private final class Processor extends DefaultLifecycleProcessor {

        @Override
        protected Map<String, Lifecycle> getLifecycleBeans() {
            Map<String, Lifecycle> guarded = new LinkedHashMap<>();
            containers.clear();
            super.getLifecycleBeans().forEach((name, bean) -> {
                if (bean instanceof SmartLifecycle smart && !(bean instanceof StandIns.StandIn) && !isScheduler(bean)) {
                    // A registry would stop at its first container that misses the broker.
                    Method getter = name.contains("EndpointRegistry")
                            ? ClassUtils.getMethodIfAvailable(bean.getClass(), "getListenerContainers")
                            : null;
                    if (getter != null && ReflectionUtils.invokeMethod(getter, bean) instanceof Collection<?> all) {
                        for (Object container : all) {
                            String own =
                                    "the " + bean.getClass().getSimpleName().replaceFirst("Listener.*", "")
                                            + " listener " + (containers.size() + 1);
                            containers.add(own);
                            guarded.put(own, new Guarded(own, (SmartLifecycle) container));
                        }
                    } else {
                        guarded.put(
                                name,
                                new Guarded(name.equals("webServerStartStop") ? Attempt.WEB_SERVER : name, smart));
                    }
                }
            });
            return guarded;
        }
    }

    private final class Guarded implements SmartLifecycle {

        private final String name;
        private final SmartLifecycle bean;

        Guarded(String name, SmartLifecycle bean) {
            this.name = name;
            this.bean = bean;
        }

        @Override
        public void start() {
            step(name, name, () -> {
                if (bean.isAutoStartup() && !bean.isRunning()) {
                    started.add(name);
                    bean.start();
                }
            });
        }

        @Override
        public int getPhase() {
            return beanFactory.step(name, bean::getPhase) instanceof Integer phase ? phase : 0;
        }

        @Override
        public void stop() {}

        @Override
        public boolean isRunning() {
            return false;
        }
    }
}
