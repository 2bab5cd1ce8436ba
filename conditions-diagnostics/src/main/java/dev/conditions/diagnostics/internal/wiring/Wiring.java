package dev.conditions.diagnostics.internal.wiring;

import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.classpath.Application;
import dev.conditions.diagnostics.internal.classpath.ClassPath;
import dev.conditions.diagnostics.internal.classpath.Owner;
import dev.conditions.diagnostics.internal.secrets.Redactor;
import dev.conditions.diagnostics.internal.settings.ConfigFileReader;
import dev.conditions.diagnostics.internal.settings.ConfigFiles;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.settings.OverriddenEnvironment;
import dev.conditions.diagnostics.internal.settings.PropertyOverride;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.condition.SpringConditions;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Disclosure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.aot.AotDetector;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.context.properties.BoundConfigurationProperties;
import org.springframework.boot.context.properties.source.ConfigurationProperty;
import org.springframework.context.support.PropertySourcesPlaceholderConfigurer;
import org.springframework.core.ResolvableType;
import org.springframework.core.env.ConfigurableEnvironment;

/**
 * One context, running or failed, as the diagnostics see it. Each part is read on first use, without creating a bean or
 * calling the application. One thread may use it at a time.
 */
public final class Wiring {

    private final ConfigurableListableBeanFactory beanFactory;
    private final ConfigurableEnvironment environment;
    private final ContextState state;
    private final ContextState derived = ContextState.of(null);
    private final StartupRecorder recorder;
    private final Application application;
    private final Startup startup;
    private final ContextSettings configuration;
    private final CandidateIndex beans;
    private final Map<Owner, List<Candidate>> decided = new HashMap<>();
    private @Nullable ClassPath files;
    private @Nullable CandidateTypes types;
    private @Nullable CandidateDiscovery discovery;
    private @Nullable CandidateIndex candidates;
    private @Nullable List<Candidate> frozen;
    private @Nullable List<Candidate> configurable;
    private Map.@Nullable Entry<PropertyOverride, StandaloneContext> overridden;

    public Wiring(ConfigurableListableBeanFactory beanFactory, ConfigurableEnvironment environment) {
        this.beanFactory = beanFactory;
        this.environment = environment;
        this.state = ContextState.of(beanFactory);
        this.recorder = StartupRecorder.of(beanFactory, environment);
        this.application = new Application(beanFactory, environment, recorder.sources);
        this.startup = recorder.startup();
        this.configuration = new ContextSettings(environment, state);
        this.beans = new CandidateIndex(Definitions.read(beanFactory, recorder, application), this);
    }

    public ConfigurableListableBeanFactory beanFactory() {
        return beanFactory;
    }

    public ConfigurableEnvironment environment() {
        return environment;
    }

    /** Keeps what other packages make of this wiring, for as long as it lives. */
    public ContextState derived() {
        return derived;
    }

    StartupRecorder recorder() {
        return recorder;
    }

    public Application application() {
        return application;
    }

    public Startup startup() {
        return startup;
    }

    /** Whether an application's context is the parent of this one. Spring Cloud's bootstrap context has no recorder. */
    public boolean isChild() {
        return beanFactory.getParentBeanFactory() instanceof ConfigurableListableBeanFactory parent
                && ContextState.of(parent).find(StartupRecorder.class) != null;
    }

    public ContextSettings configuration() {
        return configuration;
    }

    /** The value at the key or, failing that, one below it. */
    public ResolvedProperty property(String key) {
        return configuration.value(key);
    }

    public ConfigFiles configFiles() {
        return derived.get(ConfigFiles.class, () -> configFileReader().read());
    }

    public ConfigFileReader configFileReader() {
        return new ConfigFileReader(
                environment, state, classPath().search(), context().resourceLoader());
    }

    /** What Boot has bound to the beans that exist. */
    public Collection<ConfigurationProperty> bound() {
        return beanFactory.getSingleton(BoundConfigurationProperties.class.getName())
                        instanceof BoundConfigurationProperties bound
                ? bound.getAll().values()
                : List.of();
    }

    /** The properties from all sources. It may fetch, so ask it only for a key that the application has read. */
    public PropertyReader fetchingProperties() {
        return new PropertyReader(environment, state);
    }

    /** Takes the hidden values out of an exception's message. */
    public Redactor redactor() {
        return derived.get(Redactor.class, () -> {
            // A placeholder's default in a bean's code is a value too.
            List<String> code = beans.all().stream()
                    .filter(bean -> bean.isOutsideSpring())
                    .flatMap(bean -> classPath().hierarchy(bean.className()).stream())
                    .filter(type -> !type.startsWith("java.") && application.ownerOf(type) != Owner.SPRING)
                    .distinct()
                    .flatMap(type -> classPath().texts(type).stream())
                    .toList();
            return new Redactor(environment, state, Disclosure.BY_RULE, code, bound());
        });
    }

    /** The registered beans, for which no class file is read. */
    public CandidateIndex beans() {
        return beans;
    }

    /** The application's own among them. */
    public List<Candidate> ownBeans() {
        List<Candidate> own = new ArrayList<>();
        for (Candidate bean : beans.all()) {
            if (bean.isOwn()) {
                own.add(bean);
            }
        }
        return own;
    }

    /** Whether a class, or a method that is written {@code class#method}, is the application's. */
    public boolean isOwn(String source) {
        return application.ownerOf(source) == Owner.APPLICATION;
    }

    /** The beans and the skipped candidates. Finding those repeats the component scans. */
    public CandidateIndex candidates() {
        // After AOT processing no condition has been asked, and nothing is left of what was skipped.
        if (candidates == null && AotDetector.useGeneratedArtifacts()) {
            candidates = beans;
        } else if (candidates == null) {
            Set<String> offered = new HashSet<>(recorder.sources);
            recorder.outcomes.keySet().forEach(source -> offered.add(ClassPath.classOf(source)));
            offered.addAll(startup.exclusions());
            offered.addAll(recorder.report.getUnconditionalClasses());
            discovery = new CandidateDiscovery(this);
            candidates = new CandidateIndex(discovery.find(beans.all(), offered), this);
        }
        return candidates;
    }

    /** One owner's candidates that Boot's report has a verdict on. No scan is repeated for them. */
    public List<Candidate> decided(Owner owner) {
        List<Candidate> known = decided.get(owner);
        if (known == null) {
            known = new ArrayList<>();
            for (String source : recorder.outcomes.keySet()) {
                if (application.ownerOf(source) == owner) {
                    known.addAll(bySource().of(source));
                }
            }
            decided.put(owner, known);
        }
        return known;
    }

    /** Those of the application and of its libraries. */
    public Stream<Candidate> decided() {
        return Stream.concat(decided(Owner.APPLICATION).stream(), decided(Owner.LIBRARY).stream());
    }

    /** The application's decided candidates, and those of its libraries that a property has decided. */
    public List<Candidate> configurable() {
        if (configurable == null) {
            List<Candidate> found = new ArrayList<>(decided(Owner.APPLICATION));
            recorder.outcomes.forEach((source, outcomes) -> {
                if (application.ownerOf(source) == Owner.LIBRARY
                        && outcomes.stream().anyMatch(Wiring::isConfigurable)) {
                    found.addAll(bySource().of(source));
                }
            });
            configurable = found;
        }
        return configurable;
    }

    private static boolean isConfigurable(ConditionEvaluationReport.ConditionAndOutcome entry) {
        return entry.getOutcome() instanceof Verdict || SpringConditions.ON_PROPERTY.isInstance(entry.getCondition());
    }

    /** The candidates of the application and its libraries that one of Boot's bean conditions has refused. */
    public List<Candidate> refusedForBeans() {
        List<Candidate> refused = new ArrayList<>();
        recorder.outcomes.forEach((source, outcomes) -> {
            for (ConditionEvaluationReport.ConditionAndOutcome entry : outcomes) {
                if (!entry.getOutcome().isMatch()
                        && SpringConditions.ON_BEAN.isInstance(entry.getCondition())
                        && application.ownerOf(source) != Owner.SPRING) {
                    refused.addAll(bySource().of(source));
                }
            }
        });
        return refused;
    }

    /** The candidates that AOT processing decided, as it left them. */
    public List<Candidate> frozen() {
        if (frozen == null) {
            AotRecord record = state.find(AotRecord.class);
            frozen = record != null ? record.read(classPath(), application) : List.of();
        }
        return frozen;
    }

    /** The reasons for the verdicts in Boot's report. No scan is repeated for them. */
    public List<Reason> recorded(Candidate candidate) {
        return List.copyOf(statuses().recorded(candidate, true).values());
    }

    /** Those of them that are not Boot's on beans, which costs much less. */
    public List<Reason> recordedOnSettings(Candidate candidate) {
        return List.copyOf(statuses().recorded(candidate, false).values());
    }

    /** Those of these that gave the candidate its verdict. */
    public Stream<Reason> deciding(Candidate candidate) {
        return recordedOnSettings(candidate).stream().filter(reason -> reason.holds() == candidate.registered());
    }

    /** The leaves of one kind among the recorded reasons. */
    public <R extends Reason> Stream<R> recorded(Candidate candidate, Class<R> kind) {
        return Reason.leavesOf(kind == BeanReason.class ? recorded(candidate) : recordedOnSettings(candidate), kind);
    }

    /** As {@link #recorded(Candidate, Class)}, with the conditions that Spring never asked. */
    public <R extends Reason> Stream<R> reasons(Candidate candidate, Class<R> kind) {
        return Reason.leavesOf(status(candidate).reasons(), kind);
    }

    public CandidateStatus status(Candidate candidate) {
        return statuses().of(candidate);
    }

    /** The class that declares, imports or scans it. */
    public @Nullable Candidate enclosing(Candidate candidate) {
        candidates();
        return discovery != null ? discovery.enclosing(candidate) : null;
    }

    public CandidateTypes.Types types(Candidate candidate) {
        return candidateTypes().of(candidate);
    }

    /** The declared type with its generics, which loads its class; {@link ResolvableType#NONE} if that fails. */
    public ResolvableType genericType(Candidate candidate) {
        return candidateTypes().generic(candidate);
    }

    /** The class whose methods a registered bean has: its object's if that exists, else the declared one. */
    public @Nullable Class<?> classOf(Candidate bean) {
        return candidateTypes().classOf(bean);
    }

    public List<Dependency> dependencies(Candidate bean) {
        Dependencies known = derived.find(Dependencies.class);
        Dependencies reader = known != null ? known : derived.keep(Dependencies.class, new Dependencies(beanFactory));
        String target = ScopedProxyUtils.getTargetBeanName(bean.name());
        return bean.definition() == null
                ? List.of()
                : Faults.orElse(
                        List.of(), () -> reader.of(beanFactory.containsBeanDefinition(target) ? target : bean.name()));
    }

    /**
     * What the conditions on the candidate, and on the classes that enclose it, would say. Only those that are known to
     * be pure are asked; the others keep their answer.
     */
    public List<Reason> reasonsWith(Candidate candidate, PropertyOverride override) {
        return statuses().reasonsWith(candidate, contextUnder(override));
    }

    /** As {@link #recorded}, with the pure conditions asked again. */
    public List<Reason> reconsider(Candidate candidate, PropertyOverride override) {
        return statuses().askAgain(candidate, statuses().recorded(candidate, true), contextUnder(override));
    }

    /** The same override is usually tried on many candidates in a row. */
    private StandaloneContext contextUnder(PropertyOverride override) {
        if (overridden == null || !overridden.getKey().equals(override)) {
            overridden = Map.entry(
                    override, StandaloneContext.of(beanFactory, OverriddenEnvironment.of(override, environment)));
        }
        return overridden.getValue();
    }

    /** Whether Boot's bean conditions on it would match if all beans but the hidden ones had been defined before. */
    public boolean matchesIfAskedLast(Candidate candidate, Set<String> hidden) {
        StandaloneContext all = derived.get(
                StandaloneContext.class, () -> StandaloneContext.of(DeclaredBeans.copyOf(beanFactory), environment));
        return Faults.orElse(
                candidate.registered(),
                () -> PureConditions.matchesAmong(
                        Objects.requireNonNull(candidate.element()), all.showing(name -> !hidden.contains(name))));
    }

    /** Those that exist already, as they do once all beans are defined. */
    public List<PropertySourcesPlaceholderConfigurer> placeholderConfigurers() {
        return Stream.of(beanFactory.getSingletonNames())
                .map(beanFactory::getSingleton)
                .filter(PropertySourcesPlaceholderConfigurer.class::isInstance)
                .map(PropertySourcesPlaceholderConfigurer.class::cast)
                .toList();
    }

    StandaloneContext context() {
        return StandaloneContext.of(beanFactory, environment);
    }

    public ClassPath classPath() {
        if (files == null) {
            files = new ClassPath(
                    Objects.requireNonNullElse(
                            beanFactory.getBeanClassLoader(), getClass().getClassLoader()),
                    application);
        }
        return files;
    }

    CandidatesBySource bySource() {
        return derived.get(
                CandidatesBySource.class, () -> new CandidatesBySource(beans.all(), classPath(), application));
    }

    private CandidateStatuses statuses() {
        return derived.get(CandidateStatuses.class, () -> new CandidateStatuses(this));
    }

    private CandidateTypes candidateTypes() {
        if (types == null) {
            types = new CandidateTypes(this);
        }
        return types;
    }

    /** The candidate, and then each class that encloses it. */
    public List<Candidate> lineage(Candidate candidate) {
        return Stream.iterate(candidate, Objects::nonNull, this::enclosing).toList();
    }

    /** Whether it, or a class that encloses it, has a condition. */
    public boolean isConditional(Candidate candidate) {
        return lineage(candidate).stream().anyMatch(Candidate::hasConditions);
    }
}
