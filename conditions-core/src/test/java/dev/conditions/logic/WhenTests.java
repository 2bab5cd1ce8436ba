package dev.conditions.logic;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.bean.ConditionalOnEventualBean;
import dev.conditions.database.DatabaseType;
import dev.conditions.network.ConditionalOnHost;
import dev.conditions.network.ConditionalOnPortAvailable;
import dev.conditions.network.ConditionalOnReachable;
import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnMissingProperty;
import dev.conditions.property.ConditionalOnPropertyContains;
import dev.conditions.property.ConditionalOnPropertyExist;
import dev.conditions.property.ConditionalOnPropertyExpression;
import dev.conditions.property.ConditionalOnPropertyRange;
import dev.conditions.property.ConditionalOnPropertyValue;
import dev.conditions.support.GeneratedClasses;
import dev.conditions.support.LibraryAnnotations;
import dev.conditions.system.ConditionalOnArchitecture;
import dev.conditions.system.ConditionalOnExecutable;
import dev.conditions.system.ConditionalOnJavaVersion;
import dev.conditions.system.ConditionalOnLibraryVersion;
import dev.conditions.system.ConditionalOnSystem;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnCloudPlatform;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnResource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnSingleCandidate;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.cloud.CloudPlatform;
import org.springframework.boot.test.context.FilteredClassLoader;
import org.springframework.boot.test.context.runner.AbstractApplicationContextRunner;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ClassPathBeanDefinitionScanner;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.stereotype.Component;

/** Each kind of member, on each kind of element. */
class WhenTests {

    static class Engine {}

    @Configuration(proxyBeanMethods = false)
    static class Engines {
        @Bean
        @ConditionalOnProperty("engine")
        Engine engine() {
            return new Engine();
        }
    }

    static class HasA implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return context.getEnvironment().containsProperty("a");
        }
    }

    @ConditionalOnPropertyExist("a")
    static class Model {}

    /** The members, each with a setting under which it matches, one under which it does not, and words of its reason. */
    interface Members {

        @Tried(yes = "a=1", no = "a=", reason = "wanted a to be set")
        @ConditionalOnAny(@When(propertyExist = @ConditionalOnPropertyExist("a")))
        void propertyExist();

        @Tried(yes = "a=", no = "a=1", reason = "wanted a to be missing")
        @ConditionalOnAny(@When(missingProperty = @ConditionalOnMissingProperty("a")))
        void missingProperty();

        @Tried(yes = "a=x", no = "a=y", reason = "@ConditionalOnPropertyValue")
        @ConditionalOnAny(@When(propertyValue = @ConditionalOnPropertyValue(name = "a", anyOf = "x")))
        void propertyValue();

        @Tried(yes = "a=y,x", no = "a=y", reason = "@ConditionalOnPropertyContains")
        @ConditionalOnAny(@When(propertyContains = @ConditionalOnPropertyContains(name = "a", anyOf = "x")))
        void propertyContains();

        @Tried(yes = "a=2", no = "a=1", reason = "@ConditionalOnPropertyRange")
        @ConditionalOnAny(@When(propertyRange = @ConditionalOnPropertyRange(name = "a", above = "1")))
        void propertyRange();

        @Tried(yes = "a=2", no = "a=1", reason = "@ConditionalOnPropertyExpression")
        @ConditionalOnAny(@When(propertyExpression = @ConditionalOnPropertyExpression("${a} > 1")))
        void propertyExpression();

        @Tried(yes = "a=on", no = "a=off", reason = "@ConditionalOnFeature")
        @ConditionalOnAny(@When(feature = @ConditionalOnFeature("a")))
        void feature();

        @Tried(yes = "os.name=Windows 11", no = "os.name=Linux", reason = "wanted WINDOWS")
        @ConditionalOnAny(@When(system = @ConditionalOnSystem))
        void system();

        @Tried(yes = "os.arch=arm64", no = "os.arch=amd64", reason = "ARM64")
        @ConditionalOnAny(
                @When(architecture = @ConditionalOnArchitecture(ConditionalOnArchitecture.Architecture.ARM64)))
        void architecture();

        @Tried(yes = "a=${java.home}/bin/java", no = "a=no-such-tool", reason = "@ConditionalOnExecutable")
        @ConditionalOnAny(@When(executable = @ConditionalOnExecutable("${a}")))
        void executable();

        @Tried(yes = "a=17", no = "a=999", reason = "@ConditionalOnJavaVersion")
        @ConditionalOnAny(@When(javaVersion = @ConditionalOnJavaVersion(atLeast = "${a}")))
        void javaVersion();

        @Tried(yes = "a=1", no = "a=99", reason = "@ConditionalOnLibraryVersion")
        @ConditionalOnAny(
                @When(
                        libraryVersion =
                                @ConditionalOnLibraryVersion(type = "org.yaml.snakeyaml.Yaml", atLeast = "${a}")))
        void libraryVersion();

        @Tried(yes = "conditions.host.name=batch-1", no = "conditions.host.name=web-1", reason = "batch-*")
        @ConditionalOnAny(@When(host = @ConditionalOnHost(name = "batch-*")))
        void host();

        @Tried(yes = "a=127.0.0.1:<open>", no = "b=1", reason = "@ConditionalOnReachable")
        @ConditionalOnAny(@When(reachable = @ConditionalOnReachable("${a}")))
        void reachable();

        @Tried(yes = "a=<free>", no = "a=<open>", reason = "@ConditionalOnPortAvailable")
        @ConditionalOnAny(@When(portAvailable = @ConditionalOnPortAvailable("${a}")))
        void portAvailable();

        @Tried(yes = "app.dbType=mongo", no = "app.dbType=h2", reason = "wanted MONGODB")
        @ConditionalOnAny(@When(database = @DatabaseType("MONGO")))
        void database();

        @Tried(yes = "a=true", no = "a=false", reason = "@ConditionalOnProperty (a")
        @ConditionalOnAny(@When(property = @ConditionalOnProperty("a")))
        void property();

        @Tried(yes = "a=true", no = "a=yes", reason = "@ConditionalOnBooleanProperty (a")
        @ConditionalOnAny(@When(booleanProperty = @ConditionalOnBooleanProperty("a")))
        void booleanProperty();

        @Tried(yes = "engine=true", no = "engine=false", reason = "@ConditionalOnSingleCandidate")
        @ConditionalOnAny(@When(singleCandidate = @ConditionalOnSingleCandidate(Engine.class)))
        void singleCandidate();

        @Tried(yes = "a=2", no = "a=1", reason = "@ConditionalOnExpression (")
        @ConditionalOnAny(@When(expression = @ConditionalOnExpression("${a} > 1")))
        void expression();

        @Tried(yes = "a=logback-test.xml", no = "a=absent.xml", reason = "@ConditionalOnResource")
        @ConditionalOnAny(@When(resource = @ConditionalOnResource(resources = "${a}")))
        void resource();

        @Tried(yes = "engine=true", no = "engine=false", reason = "@ConditionalOnBean")
        @ConditionalOnAny(@When(bean = @ConditionalOnBean(Engine.class)))
        void bean();

        @Tried(yes = "engine=false", no = "engine=true", reason = "@ConditionalOnMissingBean")
        @ConditionalOnAny(@When(missingBean = @ConditionalOnMissingBean(Engine.class)))
        void missingBean();

        @Tried(yes = "web=true", no = "web=false", reason = "@ConditionalOnWebApplication")
        @ConditionalOnAny(@When(webApplication = @ConditionalOnWebApplication))
        void webApplication();

        @Tried(
                yes = "spring.main.cloud-platform=kubernetes",
                no = "spring.main.cloud-platform=none",
                reason = "KUBERNETES")
        @ConditionalOnAny(@When(cloudPlatform = @ConditionalOnCloudPlatform(CloudPlatform.KUBERNETES)))
        void cloudPlatform();

        @Tried(
                yes = "spring.profiles.active=qa",
                no = "spring.profiles.active=dev,ci",
                reason = "wants profile 'dev & !ci' or 'qa'")
        @ConditionalOnAny(@When(profile = {"dev & !ci", "qa"}))
        void profile();

        @Tried(yes = "hide=none", no = "hide=org.h2", reason = "org.h2.Driver")
        @ConditionalOnAny(@When(onClass = "org.h2.Driver"))
        void onClass();

        @Tried(yes = "hide=org.h2", no = "hide=none", reason = "org.h2.Driver")
        @ConditionalOnAny(@When(onMissingClass = "org.h2.Driver"))
        void onMissingClass();

        @Tried(yes = "a=1", no = "b=1", reason = "HasA said")
        @ConditionalOnAny(@When(condition = HasA.class))
        void condition();

        @Tried(yes = "a=1", no = "b=1", reason = "wanted a to be set")
        @ConditionalOnAny(@When(like = Model.class))
        void like();
    }

    @Retention(RetentionPolicy.RUNTIME)
    @interface Tried {
        String yes();

        String no();

        String reason();
    }

    static Stream<String> attributes() {
        return Arrays.stream(When.class.getDeclaredMethods())
                .filter(method -> !method.isSynthetic())
                .map(Method::getName)
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("attributes")
    void memberIsDecidedByItsOwnConditionOnEveryKindOfElement(String attribute, @TempDir Path classes)
            throws Exception {
        Method member = Members.class.getMethod(attribute);
        Tried tried = member.getAnnotation(Tried.class);
        var generated = new GeneratedClasses(classes);
        Annotation composite = member.getAnnotation(ConditionalOnAny.class);
        generated.add("kinds.OnMethod", List.of(Configuration.class), Map.of("subject", composite));
        generated.add("kinds.OnConfiguration", List.of(Configuration.class, composite), Map.of());
        generated.add("kinds.OnAutoConfiguration", List.of(AutoConfiguration.class, composite), Map.of());
        generated.add("scanned.OnComponent", List.of(Component.class, composite), Map.of());
        try (URLClassLoader loader = generated.loader(getClass().getClassLoader())) {
            var imports = MergedAnnotation.of(
                    ImportAutoConfiguration.class, Map.of("classes", loader.loadClass("kinds.OnAutoConfiguration")));
            generated.add("kinds.Importer", List.of(imports.synthesize()), Map.of());
        }
        int free;
        try (var probe = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            free = probe.getLocalPort();
        }
        try (var open = new ServerSocket(0, 10, InetAddress.getLoopbackAddress())) {
            for (boolean match : List.of(true, false)) {
                String setting = (match ? tried.yes() : tried.no())
                        .replace("<open>", "" + open.getLocalPort())
                        .replace("<free>", "" + free);
                verify(generated, setting, match, tried.reason());
            }
        }
    }

    private static void verify(GeneratedClasses generated, String setting, boolean match, String reason)
            throws Exception {
        try (URLClassLoader loader =
                generated.loader(new FilteredClassLoader(setting.equals("hide=org.h2") ? "org.h2" : "none"))) {
            AbstractApplicationContextRunner<?, ?, ?> runner =
                    setting.equals("web=true") ? new WebApplicationContextRunner() : new ApplicationContextRunner();
            runner.withClassLoader(loader)
                    .withPropertyValues(setting)
                    .withInitializer(context -> {
                        new AnnotatedBeanDefinitionReader((BeanDefinitionRegistry) context).register(Engines.class);
                        new ClassPathBeanDefinitionScanner((BeanDefinitionRegistry) context).scan("scanned");
                    })
                    .withUserConfiguration(
                            loader.loadClass("kinds.OnMethod"), loader.loadClass("kinds.OnConfiguration"))
                    .withUserConfiguration(loader.loadClass("kinds.Importer"))
                    .run(context -> {
                        assertThat(List.of("subject", "onConfiguration", "kinds.OnAutoConfiguration", "onComponent"))
                                .allSatisfy(bean -> assertThat(context.containsBean(bean))
                                        .as("%s with %s", bean, setting)
                                        .isEqualTo(match));
                        var report = ConditionEvaluationReport.get(
                                        ((ConfigurableApplicationContext) context).getBeanFactory())
                                .getConditionAndOutcomesBySource();
                        assertThat(List.of(
                                        "kinds.OnMethod#subject",
                                        "kinds.OnConfiguration",
                                        "kinds.OnAutoConfiguration",
                                        "scanned.OnComponent"))
                                .allSatisfy(source -> assertThat(report.get(source))
                                        .anySatisfy(recorded -> assertThat(
                                                        recorded.getOutcome().getMessage())
                                                .contains(reason)));
                    });
        }
    }

    @Test
    void everyAnnotationOfTheLibraryHasAnAttribute() throws IOException {
        Set<Class<?>> members = Arrays.stream(When.class.getDeclaredMethods())
                .map(method -> method.getReturnType().componentType())
                .collect(Collectors.toSet());
        assertThat(LibraryAnnotations.all())
                .filteredOn(annotation -> !members.contains(annotation))
                .containsExactlyInAnyOrder(
                        ConditionalOnAny.class, ConditionalOnNone.class, ConditionalOnEventualBean.class);
    }

    @ConditionalOnAny(@When(profile = "${live}", onClass = "${library:java.lang.String}"))
    static class ByPlaceholders {}

    @Test
    void profilesAndClassNamesMayBePlaceholders() {
        given().args("spring.profiles.active=prod", "live=prod")
                .decide(ByPlaceholders.class)
                .matches();
        given().args("spring.profiles.active=prod", "live=prod", "library=no.Such")
                .decide(ByPlaceholders.class)
                .isSkipped("no.Such");
        given().decide(ByPlaceholders.class).fails("'live'");
    }

    @Test
    void profileThatCanNeverBeActiveIsAnError() {
        for (String expression : List.of("!{dev|prod}", "dev,prod", "a & b | c")) {
            given().args("live=" + expression)
                    .decide(ByPlaceholders.class)
                    .fails("profile is", "without braces or commas");
        }
    }
}
