package dev.conditions.diagnostics.internal.run.rehearsal;

import dev.conditions.diagnostics.internal.cause.Causes;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Checks;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.read.DryStart;
import dev.conditions.diagnostics.internal.read.Faults;
import dev.conditions.diagnostics.internal.read.Settings;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.run.DryRun;
import dev.conditions.diagnostics.internal.run.FailureReader;
import dev.conditions.internal.text.Texts;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.beans.factory.SmartFactoryBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.ApplicationContextFactory;
import org.springframework.boot.ApplicationRunner;
import org.springframework.boot.CommandLineRunner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.SmartLifecycle;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.util.ClassUtils;

/** Creates the beans that a start would, goes on after each failure, and starts nothing. */
public final class Rehearsal {
    private static final String DEFERRED_REPOSITORIES =
            "org.springframework.data.repository.config.DeferredRepositoryInitializationListener";

    /** Whoever runs it. Any thread may call it, since a stuck one is left behind. */
    public interface Host {
        void waitsFor(String bean);

        /** It must not return, or the start would go on. */
        void end(Report report);
    }

    private record Defined(Causes causes, Ignored ignored, Report checked) {}

    private final GenericApplicationContext context;
    private final Journal journal = new Journal();
    private final Offline offline = new Offline(journal, this::databases);
    private final RehearsingBeanFactory beanFactory = new RehearsingBeanFactory(journal, offline, this);
    private final Set<String> initialised = ConcurrentHashMap.newKeySet();
    private final List<Diagnostic> notes = new ArrayList<>();
    private volatile @Nullable Host host;
    private volatile @Nullable Defined defined;

    private Rehearsal(GenericApplicationContext context) {
        this.context = context;
    }

    /** Call it before the application makes its context. One with a bean factory of its own stays as it is. */
    public static void prepare(SpringApplication application) {
        // Boot has no getter for it, and the application may have set its own.
        var own = (ApplicationContextFactory) Objects.requireNonNull(
                new DirectFieldAccessor(application).getPropertyValue("applicationContextFactory"));
        application.setApplicationContextFactory(new ApplicationContextFactory() {
            @Override
            public @Nullable Class<? extends ConfigurableEnvironment> getEnvironmentType(WebApplicationType type) {
                return own.getEnvironmentType(type);
            }

            @Override
            public ConfigurableApplicationContext create(WebApplicationType type) {
                ConfigurableApplicationContext made = own.create(type);
                if (made instanceof GenericApplicationContext generic
                        && generic.getBeanFactory().getClass() == DefaultListableBeanFactory.class) {
                    new Rehearsal(generic).beanFactory.moveInto(generic);
                }
                return made;
            }
        });
    }

    /** Null for a context that was not {@linkplain #prepare prepared}. */
    public static @Nullable Rehearsal of(ConfigurableListableBeanFactory beanFactory) {
        return beanFactory instanceof RehearsingBeanFactory rehearsing ? rehearsing.rehearsal : null;
    }

    /** Call it on the thread that will refresh the context, once the {@link Seal} is known to hold. */
    public void begin(Host runner) {
        host = runner;
        if (!journal.logConnections()) {
            notes.add(
                    Diagnostic.note(
                            "This JVM's flight recorder does not work, so a bean that conceals a failed connection counts as a problem"));
        }
        journal.enter(Attempt.APPLICATION);
        Thread creator = Thread.currentThread();
        var watcher = new Thread(
                () -> watch(creator, new Watchdog(journal, bean -> runner.waitsFor(bean))), "rehearsal-watchdog");
        watcher.setDaemon(true);
        watcher.start();
    }

    /** Call it when all beans are defined; {@code more} are the checks of what only the caller knows. */
    public void defined(Causes causes, Settings settings, List<Check> more) {
        defined = new Defined(
                causes, new Ignored(settings.ignore()), DryRun.withoutBeanChecks(beanFactory, causes, settings, more));
        beanFactory.defined();
    }

    private List<String> databases() {
        return Faults.orElse(
                List.of(),
                () -> Objects.requireNonNull(defined).causes().wiring().databases());
    }

    /** Where an interrupt does not free the creating thread, a new one takes over. */
    private void watch(Thread first, Watchdog watchdog) {
        try {
            for (Thread creator = first; ; ) {
                Attempt stuck = watchdog.watch(creator);
                journal.fail(stuck, new TimeoutException());
                // The context's own thread would have had to register the post-processors.
                boolean lost = defined == null
                        || stuck.outer == null
                        || stuck.outwards()
                                .anyMatch(attempt ->
                                        BeanPostProcessor.class.isAssignableFrom(beanFactory.typeOf(attempt.bean)));
                beanFactory.abandon(stuck);
                creator = new Thread(
                        () -> {
                            journal.enter(Attempt.APPLICATION);
                            if (lost) {
                                end(() -> Report.ended(
                                        Report.Kind.REHEARSAL,
                                        Diagnostic.note(
                                                "The run cannot go on without ",
                                                Texts.escape(stuck.bean),
                                                ", which does not stop waiting")));
                            }
                            createAll();
                        },
                        "rehearsal");
                creator.setDaemon(false);
                creator.start();
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }

    /** In place of Spring's own loop, which would end with the first {@link SmartInitializingSingleton} that fails. */
    void createAll() {
        end(() -> {
            standInForServletContext();
            Set<String> beans = beansOfAStart();
            beans.forEach(this::create);
            for (String bean : beanFactory.getBeanDefinitionNames()) {
                if (beanFactory.getSingleton(bean) instanceof SmartInitializingSingleton singleton
                        && initialised.add(bean)) {
                    beanFactory.step(bean, () -> {
                        singleton.afterSingletonsInstantiated();
                        return null;
                    });
                }
            }
            return report(beans);
        });
    }

    /** Without a web server there is none, and Spring MVC would fail for that. */
    private void standInForServletContext() {
        var accessor = new BeanWrapperImpl(context);
        Class<?> type = accessor.getPropertyType("servletContext");
        if (type != null
                && (accessor.getPropertyValue("servletContext") == null
                        || journal.failed().stream().anyMatch(attempt -> attempt.bean.equals(Attempt.WEB_SERVER)))) {
            Object standIn = beanFactory.standInForWebServer(type);
            accessor.setPropertyValue("servletContext", standIn);
            if (!beanFactory.containsBean("servletContext")) {
                beanFactory.registerResolvableDependency(type, standIn);
            }
        }
    }

    /** With the lazy ones that a start fetches after the singletons. */
    private Set<String> beansOfAStart() {
        Set<String> beans = Stream.of(beanFactory.getBeanDefinitionNames())
                .filter(beanFactory::isEager)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Class<?>> fetched =
                new ArrayList<>(List.of(SmartLifecycle.class, ApplicationRunner.class, CommandLineRunner.class));
        if (beanFactory.containsBean(DEFERRED_REPOSITORIES)) {
            fetched.add(ClassUtils.resolveClassName(
                    "org.springframework.data.repository.Repository", beanFactory.getBeanClassLoader()));
        }
        fetched.stream()
                .flatMap(type -> Stream.of(beanFactory.getBeanNamesForType(type, false, false)))
                .map(BeanFactoryUtils::transformedBeanName)
                .filter(beanFactory::containsBeanDefinition)
                .forEach(beans::add);
        return beans;
    }

    private void create(String bean) {
        try {
            if (!beanFactory.isFactoryBean(bean)
                    || (beanFactory.getBean(BeanFactory.FACTORY_BEAN_PREFIX + bean)
                                    instanceof SmartFactoryBean<?> factory
                            && !beanFactory.isReplaced(bean)
                            && factory.isEagerInit())) {
                beanFactory.getBean(bean);
            }
        } catch (BeanCurrentlyInCreationException onAnotherThread) {
            // Spring leaves it to that thread too.
        }
    }

    /** For a failure of the context itself, with those of the beans before it. */
    public Report failed(Throwable failure, Causes causes) {
        Attempt whole = Objects.requireNonNullElseGet(journal.current(), () -> journal.enter(Attempt.APPLICATION));
        journal.fail(whole, failure);
        if (defined == null) {
            journal.leave(whole);
            journal.readConnections();
            Diagnostic reading = new FailureReader(beanFactory, context.getEnvironment(), causes).read(failure);
            return Report.ended(
                    Report.Kind.REHEARSAL,
                    journal.failed().stream().anyMatch(journal::missedServer)
                            ? reading.because(
                                    "The application needs a server to define its beans, so it cannot be rehearsed")
                            : reading);
        }
        return report(null);
    }

    /** {@code beans} is null if the run has not got to all of them. */
    private Report report(@Nullable Set<String> beans) {
        // The watchdog leaves alone a thread that is in no attempt.
        Optional.ofNullable(journal.current()).ifPresent(journal::leave);
        journal.readConnections();
        Defined known = Objects.requireNonNull(defined);
        var outcome = new Outcome(journal, beanFactory);
        var reader = new FailureReader(beanFactory, context.getEnvironment(), known.causes());
        List<Check> checks = new ArrayList<>(List.of(new CreationCheck(
                outcome,
                reader,
                new KeysRead(
                        journal,
                        beanFactory,
                        context.getEnvironment(),
                        known.causes().wiring().configuration()))));
        if (beans != null && journal.failed().stream().anyMatch(attempt -> outcome.isUnchecked(attempt.bean))) {
            checks.addAll(DryRun.beanChecks(
                    DryStart.of(beanFactory, known.causes().wiring()),
                    known.causes(),
                    known.ignored(),
                    outcome::isUnchecked));
        }
        List<Diagnostic> found =
                new ArrayList<>(Checks.run(checks, known.causes().wiring(), known.ignored()));
        found.addAll(known.checked().diagnostics());
        found.addAll(notes);
        if (!offline.beans.isEmpty()) {
            found.add(Diagnostic.note(
                    "Created without the database, so no schema was checked: ",
                    Texts.escape(String.join(", ", offline.beans))));
        }
        Set<String> failed =
                journal.failed().stream().map(attempt -> attempt.bean).collect(Collectors.toSet());
        return new Report(
                Report.Kind.REHEARSAL,
                found,
                known.checked().findingsFail(),
                beans == null
                        ? null
                        : new Report.Coverage(beans.size(), (int) beans.stream()
                                .filter(bean -> !failed.contains(bean))
                                .count()));
    }

    /** On a thread that has taken over, nobody else would report a fault. */
    private void end(Supplier<Report> run) {
        Report report;
        try {
            report = run.get();
        } catch (RuntimeException | LinkageError fault) {
            report = failed(fault, Objects.requireNonNull(defined).causes());
        }
        Objects.requireNonNull(host).end(report);
    }
}
