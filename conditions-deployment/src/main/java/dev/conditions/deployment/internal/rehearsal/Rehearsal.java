package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.deployment.internal.dryrun.BeanCheck;
import dev.conditions.deployment.internal.dryrun.DryStart;
import dev.conditions.deployment.internal.problem.FailureReader;
import dev.conditions.deployment.internal.problem.Observations;
import dev.conditions.deployment.internal.problem.StrictChecks;
import dev.conditions.deployment.internal.spring.PrivateFields;
import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.check.Ignored;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.machine.HostName;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanWrapperImpl;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartFactoryBean;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.ApplicationContextFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.env.ConfigurableEnvironment;

/** Does what a start would up to its runners, and goes on after each failure. */
public final class Rehearsal {

    private record Defined(Wiring wiring, Ignored ignored, Report checked) {}

    private final GenericApplicationContext context;
    private final CreationLog log = new CreationLog();
    private final DatabaseFallbacks fallbacks = new DatabaseFallbacks(log, this::singleton, this::databases);
    private final RehearsalBeanFactory beanFactory = new RehearsalBeanFactory(log, fallbacks, this);
    private final NetworkObserver network = new NetworkObserver(log, HostName.own());
    private final Set<String> initialised = ConcurrentHashMap.newKeySet();
    private final LastSteps lastSteps;
    private volatile BiConsumer<Report, Wiring> ending = (report, wiring) -> {};
    private volatile @Nullable Defined defined;

    private Rehearsal(GenericApplicationContext context) {
        this.context = context;
        this.lastSteps = new LastSteps(context, beanFactory, log);
    }

    /** Call it before the application makes its context. One with a bean factory of its own stays as it is. */
    public static void prepare(SpringApplication application) {
        ApplicationContextFactory own = PrivateFields.contextFactoryOf(application);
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
        return beanFactory instanceof RehearsalBeanFactory rehearsing ? rehearsing.rehearsal : null;
    }

    /**
     * Call it on the thread that will refresh the context, once the process is known to reach no server. Any thread may call
     * {@code end}, which must not return, or the start would go on.
     */
    public void begin(Consumer<String> progress, BiConsumer<Report, Wiring> end) {
        ending = end;
        if (!network.install()) {
            abort("The check cannot observe this JVM, so it could not keep the application's ports closed");
        }
        ExitGuard.install(log);
        log.enter(Attempt.APPLICATION);
        Thread creator = Thread.currentThread();
        var watcher = new Thread(() -> watch(creator, new Watchdog(log, progress)), "rehearsal-watchdog");
        watcher.setDaemon(true);
        watcher.start();
    }

    /** Call it when all beans are defined, with the report of the checks that need no bean. */
    public void defined(Wiring wiring, Ignored ignored, Report checked) {
        defined = new Defined(wiring, ignored, checked);
        beanFactory.defined();
        lastSteps.prepare();
    }

    /** Call it on the thread of a bean whose failure, if it has one, would be this machine's matter. */
    public void excuse(String clause, Predicate<Throwable> covers) {
        log.excuse(clause, covers);
    }

    private List<String> databases() {
        Defined known = defined;
        return known == null ? List.of() : Faults.orElse(List.of(), () -> Observations.databases(known.wiring()));
    }

    private @Nullable Object singleton(String bean) {
        return beanFactory.getSingleton(bean);
    }

    /** Where an interrupt does not free the creating thread, a new one takes over. */
    private void watch(Thread first, Watchdog watchdog) {
        try {
            for (Thread creator = first; ; ) {
                Attempt stuck = watchdog.watch(creator);

                log.fail(stuck, new TimeoutException());
                // The context's own thread would have had to register the post-processors.
                boolean lost = defined == null
                        || stuck.outer == null
                        || stuck.outwards()
                                .anyMatch(attempt ->
                                        BeanPostProcessor.class.isAssignableFrom(beanFactory.typeOf(attempt.bean)));
                beanFactory.abandon(stuck);
                creator = new Thread(() -> takeOver(stuck, lost), "rehearsal");
                creator.setDaemon(false);
                creator.start();
            }
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }

    private void takeOver(Attempt stuck, boolean lost) {
        log.enter(Attempt.APPLICATION);
        if (lost) {
            abort("The run cannot go on without " + stuck.bean + ", which does not stop waiting");
        }
        createAll();
    }

    private void abort(String why) {
        end(() -> Report.ended(Report.Kind.REHEARSAL, Diagnostic.note(why)));
    }

    /** In place of Spring's own loop, which would end with the first {@link SmartInitializingSingleton} that fails. */
    void createAll() {
        end(() -> {
            standInForServletContext();
            Set<String> beans = beanFactory.eagerBeans();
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
            lastSteps.run();
            return report(beans);
        });
    }

    /** Without a web server there is none, and Spring MVC would fail for that. */
    private void standInForServletContext() {
        var accessor = new BeanWrapperImpl(context);
        Class<?> type = accessor.getPropertyType("servletContext");
        if (type != null
                && (accessor.getPropertyValue("servletContext") == null
                        || log.failedBeans().contains(Attempt.WEB_SERVER))) {
            Object standIn = beanFactory.standInForWebServer(type);
            accessor.setPropertyValue("servletContext", standIn);
            if (!beanFactory.containsBean("servletContext")) {
                beanFactory.registerResolvableDependency(type, standIn);
            }
        }
    }

    private void create(String bean) {
        beanFactory.reach(bean);
        try {
            // A start asks for a lazy bean, such as a deferred repository, by its type.
            if (!beanFactory.isFactoryBean(bean)
                    || beanFactory.getMergedBeanDefinition(bean).isLazyInit()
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
    public Report failed(Throwable failure, Wiring wiring) {
        Attempt whole = Objects.requireNonNullElseGet(log.current(), () -> log.enter(Attempt.APPLICATION));
        log.fail(whole, failure);
        if (defined == null) {
            log.leave(whole);
            Diagnostic reading = new FailureReader(wiring).read(failure);
            String why = "The application needs a server to define its beans, so it cannot be rehearsed";
            boolean missed = log.failed().stream().anyMatch(CreationLog::missedServer);
            return Report.ended(Report.Kind.REHEARSAL, missed ? reading.because(why) : reading);
        }
        return report(null);
    }

    /** {@code beans} is null if the run has not got to all of them. */
    private Report report(@Nullable Set<String> beans) {
        // The watchdog leaves alone a thread that is in no attempt.
        Optional.ofNullable(log.current()).ifPresent(log::leave);
        Defined known = Objects.requireNonNull(defined);
        var outcome = new FailureAttribution(log, beanFactory, known.wiring());
        Map<String, ServerAddress> missed = new LinkedHashMap<>(outcome.missedServers());
        // A server in this very process is not one that the deployment must give.
        missed.values().removeIf(network.ports::serves);
        missed.keySet().removeIf(lastSteps::callsInItsOwnTime);
        known.wiring().derived().keep(ServerAddress.Seen.class, new ServerAddress.Seen(missed, network.ports.wanted()));
        List<Check> checks = new ArrayList<>(
                List.of(new CreationCheck(outcome, new KeysRead(log, known.wiring()), known.ignored())));
        if (beans != null && log.failedBeans().stream().anyMatch(outcome::isUnchecked)) {
            checks.addAll(BeanCheck.all(DryStart.of(known.wiring()), known.ignored(), outcome::isUnchecked));
        }
        List<Diagnostic> found = new ArrayList<>(StrictChecks.run(checks, known.wiring(), known.ignored()));
        found.addAll(known.checked().diagnostics());

        if (!fallbacks.beans.isEmpty()) {
            found.add(Diagnostic.note(
                    "Created without the database, so no schema was checked: ", String.join(", ", fallbacks.beans)));
        }
        Set<String> failed = log.failedBeans();
        failed.retainAll(beans != null ? beans : Set.of());
        var coverage = beans != null ? new Report.Coverage(beans.size(), beans.size() - failed.size()) : null;
        return new Report(Report.Kind.REHEARSAL, found, known.checked().findingsFail(), coverage);
    }

    /** On a thread that has taken over, nobody else would report a fault. */
    private void end(Supplier<Report> run) {
        Report report;
        try {
            report = run.get();
        } catch (RuntimeException | LinkageError fault) {
            report = failed(fault, Objects.requireNonNull(defined).wiring());
        }
        ending.accept(report, defined != null ? defined.wiring() : new Wiring(beanFactory, context.getEnvironment()));
    }
}
