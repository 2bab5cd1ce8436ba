package dev.conditions.diagnostics.internal.read;

import dev.conditions.diagnostics.internal.model.Application;
import dev.conditions.diagnostics.internal.model.Candidate;
import dev.conditions.diagnostics.internal.model.CandidateIndex;
import dev.conditions.diagnostics.internal.model.ClassPath;
import dev.conditions.diagnostics.internal.model.ConfigFiles;
import dev.conditions.diagnostics.internal.model.Configuration;
import dev.conditions.diagnostics.internal.model.Decision;
import dev.conditions.diagnostics.internal.model.Dependency;
import dev.conditions.diagnostics.internal.model.KnownKeys;
import dev.conditions.diagnostics.internal.model.KnownProfiles;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Startup;
import dev.conditions.diagnostics.internal.model.Supposition;
import dev.conditions.diagnostics.internal.model.Types;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.internal.ContextState;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.database.DatabaseDetector;
import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.Redactor;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.reason.Reason;
import dev.conditions.internal.text.Disclosure;
import dev.conditions.network.ConditionalOnPortAvailable;
import dev.conditions.network.ConditionalOnReachable;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.scope.ScopedProxyUtils;
import org.springframework.aot.AotDetector;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.core.ResolvableType;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.io.Resource;
import org.springframework.util.ClassUtils;

/** The model of one bean factory. A healthy start reads little of it, so each part is made on first use. */
public final class ContextWiring implements Wiring {

    private final ConfigurableListableBeanFactory beanFactory;
    private final ConfigurableEnvironment environment;
    private final ContextState state;
    private final StartupRecorder recorder;
    private final Application application;
    private final Startup startup;
    private final Configuration configuration;
    private final CandidateIndex beans;
    private final Map<Owner, List<Candidate>> decided = new HashMap<>();
    private @Nullable ClassFiles files;
    private @Nullable Elements elements;
    private @Nullable Decisions decisions;
    private @Nullable CandidateTypes types;
    private @Nullable Discovery discovery;
    private @Nullable CandidateIndex candidates;
    private @Nullable ConfigFiles configFiles;
    private @Nullable List<Candidate> frozen;
    private @Nullable Redactor redactor;
    private @Nullable KnownKeys knownKeys;
    private @Nullable KnownProfiles knownProfiles;
    private @Nullable Dependencies dependencies;
    private @Nullable StandaloneContext declared;
    private Map.@Nullable Entry<Supposition, StandaloneContext> supposed;

    public ContextWiring(ConfigurableListableBeanFactory beanFactory, ConfigurableEnvironment environment) {
        this.beanFactory = beanFactory;
        this.environment = environment;
        this.state = ContextState.of(beanFactory);
        this.recorder = StartupRecorder.of(beanFactory, environment);
        this.application = new ApplicationCode(beanFactory, environment, recorder.sources());
        this.startup = recorder.startup();
        this.configuration = new Configuration(environment, new PropertyReader(environment, state));
        this.beans = new CandidateIndex(Definitions.read(beanFactory, recorder, application), this);
    }

    @Override
    public Application application() {
        return application;
    }

    @Override
    public Startup startup() {
        return startup;
    }

    @Override
    public Configuration configuration() {
        return configuration;
    }

    @Override
    public ConfigFiles configFiles() {
        if (configFiles == null) {
            configFiles = new ConfigFileReader(
                            environment, state, files().search(), context().resourceLoader())
                    .read();
        }
        return configFiles;
    }

    @Override
    public Optional<Resource> configFileThatFails(Throwable failure) {
        return new ConfigFileReader(
                        environment, state, files().search(), context().resourceLoader())
                .failingWith(failure);
    }

    @Override
    public ClassPath classPath() {
        return files();
    }

    @Override
    public Redactor redactor() {
        if (redactor == null) {
            // A placeholder's default in a bean's code is a value too.
            List<String> code = beans.all().stream()
                    .filter(bean -> bean.owner() == Owner.APPLICATION || bean.owner() == Owner.LIBRARY)
                    .flatMap(bean -> files().hierarchy(Candidate.classOf(bean.source())).stream())
                    .filter(type -> !type.startsWith("java.") && application.ownerOf(type) != Owner.SPRING)
                    .distinct()
                    .flatMap(type -> files().texts(type).stream())
                    .toList();
            redactor = new Redactor(configuration.properties(), Disclosure.BY_RULE, code);
        }
        return redactor;
    }

    @Override
    public KnownKeys knownKeys() {
        if (knownKeys == null) {
            knownKeys = new KnownKeys(configuration, new ContextReaders(beanFactory, this, files()));
        }
        return knownKeys;
    }

    @Override
    public KnownProfiles knownProfiles() {
        if (knownProfiles == null) {
            knownProfiles = new KnownProfiles(this);
        }
        return knownProfiles;
    }

    @Override
    public CandidateIndex beans() {
        return beans;
    }

    @Override
    public CandidateIndex candidates() {
        // After AOT processing no condition has been asked, and nothing is left of what was skipped.
        if (candidates == null && AotDetector.useGeneratedArtifacts()) {
            candidates = beans;
        } else if (candidates == null) {
            Set<String> offered = new HashSet<>(recorder.sources());
            recorder.outcomes().keySet().forEach(source -> offered.add(Candidate.classOf(source)));
            offered.addAll(startup.exclusions());
            offered.addAll(recorder.report().getUnconditionalClasses());
            discovery = new Discovery(elements(), files(), context());
            candidates = new CandidateIndex(discovery.find(beans.all(), offered), this);
        }
        return candidates;
    }

    @Override
    public Optional<String> autoConfigurationFor(String type) {
        return new Discovery(elements(), files(), context()).firstDefining(type, files().importedAutoConfigurations());
    }

    @Override
    public List<Candidate> decided(Owner owner) {
        List<Candidate> known = decided.get(owner);
        if (known == null) {
            known = new ArrayList<>();
            for (String source : recorder.outcomes().keySet()) {
                if (application.ownerOf(source) == owner) {
                    known.addAll(elements().of(source));
                }
            }
            decided.put(owner, known);
        }
        return known;
    }

    @Override
    public List<Candidate> frozen() {
        if (frozen == null) {
            AotRecord record = state.find(AotRecord.class);
            frozen = record != null ? record.read(files(), application) : List.of();
        }
        return frozen;
    }

    @Override
    public List<Reason> recorded(Candidate candidate) {
        return List.copyOf(decisions().recorded(candidate).values());
    }

    @Override
    public Decision decision(Candidate candidate) {
        return decisions().of(candidate);
    }

    @Override
    public @Nullable Candidate enclosing(Candidate candidate) {
        candidates();
        return discovery != null ? discovery.enclosing(candidate) : null;
    }

    @Override
    public Types types(Candidate candidate) {
        return candidateTypes().of(candidate);
    }

    @Override
    public ResolvableType genericType(Candidate candidate) {
        return candidateTypes().generic(candidate);
    }

    @Override
    public @Nullable Class<?> classOf(Candidate bean) {
        if (bean.definition() instanceof AbstractBeanDefinition definition
                && definition.hasBeanClass()
                && definition.getFactoryMethodName() == null) {
            return ClassUtils.getUserClass(definition.getBeanClass());
        }
        Object instance = beanFactory.getSingleton(bean.name());
        return instance == null || instance instanceof FactoryBean<?> || Proxy.isProxyClass(instance.getClass())
                ? genericType(bean).resolve()
                : ClassUtils.getUserClass(instance);
    }

    @Override
    public List<Dependency> dependencies(Candidate bean) {
        Dependencies reader = dependencies != null ? dependencies : new Dependencies(beanFactory);
        dependencies = reader;
        String target = ScopedProxyUtils.getTargetBeanName(bean.name());
        return bean.definition() == null
                ? List.of()
                : Faults.orElse(
                        List.of(), () -> reader.of(beanFactory.containsBeanDefinition(target) ? target : bean.name()));
    }

    @Override
    public List<Reason> suppose(Candidate candidate, Supposition supposition) {
        return decisions().suppose(candidate, contextUnder(supposition));
    }

    @Override
    public List<Reason> reconsider(Candidate candidate, Supposition supposition) {
        return decisions().askAgain(candidate, decisions().recorded(candidate), contextUnder(supposition));
    }

    /** One supposition is mostly put to many candidates in a row. */
    private StandaloneContext contextUnder(Supposition supposition) {
        if (supposed == null || !supposed.getKey().equals(supposition)) {
            supposed = Map.entry(
                    supposition, StandaloneContext.of(beanFactory, SupposedEnvironment.of(supposition, environment)));
        }
        return supposed.getValue();
    }

    @Override
    public boolean matchesIfAskedLast(Candidate candidate, Set<String> hidden) {
        StandaloneContext all =
                declared != null ? declared : StandaloneContext.of(DeclaredBeans.copyOf(beanFactory), environment);
        declared = all;
        return Faults.orElse(
                candidate.registered(),
                () -> PureConditions.matchesAmong(
                        Objects.requireNonNull(candidate.element()), all.showing(name -> !hidden.contains(name))));
    }

    @Override
    public @Nullable ServiceConnection serviceConnection() {
        return ServiceConnections.find(this, beanFactory);
    }

    @Override
    public List<String> databases() {
        return new DatabaseDetector(configuration.properties(), state, beanFactory.getBeanClassLoader())
                .detect()
                .types();
    }

    @Override
    public boolean probedNetwork() {
        return recorder.outcomes().values().stream()
                .flatMap(ConditionEvaluationReport.ConditionAndOutcomes::stream)
                .flatMap(entry -> entry.getOutcome() instanceof Verdict verdict
                        ? verdict.reason().leaves()
                        : Stream.empty())
                .anyMatch(leaf -> leaf instanceof Observation seen
                        && (seen.annotation() == ConditionalOnReachable.class
                                || seen.annotation() == ConditionalOnPortAvailable.class));
    }

    private StandaloneContext context() {
        return StandaloneContext.of(beanFactory, environment);
    }

    private ClassFiles files() {
        if (files == null) {
            files = new ClassFiles(
                    Objects.requireNonNullElse(
                            beanFactory.getBeanClassLoader(), getClass().getClassLoader()),
                    application);
        }
        return files;
    }

    private Elements elements() {
        if (elements == null) {
            elements = new Elements(beans.all(), files(), application);
        }
        return elements;
    }

    private Decisions decisions() {
        if (decisions == null) {
            decisions = new Decisions(this, context(), recorder, elements(), files());
        }
        return decisions;
    }

    private CandidateTypes candidateTypes() {
        if (types == null) {
            types = new CandidateTypes(beanFactory, files(), recorder.singletons());
        }
        return types;
    }
}
