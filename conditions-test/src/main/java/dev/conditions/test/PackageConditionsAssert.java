package dev.conditions.test;

import dev.conditions.deployment.internal.validation.ConditionValidator;
import dev.conditions.diagnostics.internal.Faults;
import dev.conditions.diagnostics.internal.render.Output;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractAssert;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.support.SpringFactoriesLoader;
import org.springframework.util.Assert;

/** Assertions on all conditional annotations of a package; see {@link ConditionAssertions#assertThatConditionsIn}. */
public final class PackageConditionsAssert extends AbstractAssert<PackageConditionsAssert, String> {

    private final Wiring wiring = new Wiring(new DefaultListableBeanFactory(), environment());
    private final ConditionValidator validator = new ConditionValidator(wiring);
    private final List<String> classes;

    PackageConditionsAssert(String packageName) {
        super(packageName, PackageConditionsAssert.class);
        Assert.hasText(packageName, "'packageName' must not be empty");
        List<String> all = wiring.classPath().search().classesIn(packageName, "**/*.class");
        List<String> main = all.stream()
                .filter(name -> !wiring.classPath().matches(TestClassFilter.ofAnyTest(), name))
                .toList();
        this.classes = hasConditions(main) ? main : all;
        if (!hasConditions(classes) && validator.validate(classes).isEmpty()) {
            failWithMessage(
                    "Expected conditions in the package %s, but none of its %d classes has one",
                    Texts.quote(packageName), all.size());
        }
    }

    /** The packaged files may list custom database types, which are part of what is valid. */
    private static ConfigurableEnvironment environment() {
        var environment = new StandardEnvironment();
        for (PropertySourceLoader loader : SpringFactoriesLoader.loadFactories(PropertySourceLoader.class, null)) {
            for (String extension : loader.getFileExtensions()) {
                var file = new ClassPathResource("application." + extension);
                Faults.orElse(List.<PropertySource<?>>of(), () -> loader.load(file.getPath(), file))
                        .forEach(environment.getPropertySources()::addLast);
            }
        }
        return environment;
    }

    private boolean hasConditions(List<String> classNames) {
        return validator.elementsOf(classNames).anyMatch(element -> element.isAnnotated(Conditional.class.getName()));
    }

    /**
     * Verifies that no annotation is contradictory, and that Spring ignores none, whether or not a start would reach it. An annotation is
     * checked up to its first attribute with a placeholder. A failure lists every fault.
     *
     * @return this assertion
     */
    public PackageConditionsAssert areValid() {
        List<Diagnostic> faults = validator.validate(classes);
        if (!faults.isEmpty()) {
            failWithMessage(
                    "Expected the conditions in %s to be valid, but found:%n  %s",
                    actual,
                    faults.stream()
                            .flatMap(fault -> Output.of(wiring).findings(List.of(fault)).stream())
                            .collect(Collectors.joining(System.lineSeparator() + "  ")));
        }
        return this;
    }

    /**
     * Verifies that the configuration metadata on the class path describes every key that a condition names, in Boot's property conditions
     * too. A failure holds the entries to paste into {@code META-INF/additional-spring-configuration-metadata.json}.
     *
     * @return this assertion
     */
    public PackageConditionsAssert haveMetadata() {
        var metadata = new ConfigurationMetadata(wiring.classPath());
        Map<String, String> entries = new TreeMap<>();
        validator
                .elementsOf(classes)
                .filter(ConditionValidator::isComplete)
                .flatMap(NamedKey::on)
                .filter(key -> !metadata.describes(key))
                .forEach(key -> entries.putIfAbsent(key.name(), ConfigurationMetadata.entryFor(key)));
        if (!entries.isEmpty()) {
            failWithMessage(
                    "Expected metadata for every key of the conditions in %s. Add these to \"properties\" in %s:%n%s",
                    actual,
                    ConfigurationMetadata.ADDITIONAL,
                    String.join("," + System.lineSeparator(), entries.values()));
        }
        return this;
    }
}
