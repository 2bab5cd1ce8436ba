package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.conditions.autoconfigure.diagnostics.ConditionExplainer;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.ClassUtils;

/** Adding the starter changes nothing in an application that is wired correctly. */
class HarmlessTests {

    private static final String WITH_STARTER =
            "@Configuration @ComponentScan @ImportAutoConfiguration({dev.conditions.autoconfigure.ConditionExplainerAutoConfiguration.class,"
                    + " dev.conditions.autoconfigure.ConditionAuditAutoConfiguration.class, dev.conditions.autoconfigure.ConditionReportAutoConfiguration.class,"
                    + " dev.conditions.autoconfigure.WiringEndpointAutoConfiguration.class}) class App {}\n";

    private static Launch launch(String source) {
        return Project.of(WITH_STARTER + source)
                .launch()
                .args("conditions.audit.mode=fail", "management.endpoints.web.exposure.include=*");
    }

    @Test
    void usualBeanNamesGiveWay() {
        launch(
                        "@Component class ConditionAudit {} @Component class ConditionExplainer {} @Component class ConditionReportWriter {} @Component class WiringEndpoint {}"
                                + "@Configuration class Contexts { @Bean org.springframework.context.ConfigurableApplicationContext context() { var other = new org.springframework.context.support.GenericApplicationContext(); other.refresh(); return other; } }")
                .run(context -> {
                    assertThat(context.getBean(ConditionExplainer.class).explain("app.ConditionAudit"))
                            .contains("is registered");
                    assertThat(context.getBeanNamesForType(WiringEndpoint.class))
                            .containsExactly("dev.conditions.wiringEndpoint");
                })
                .started();
    }

    @Test
    void namesGiveWayToAScannerThatRunsAfterTheAutoConfigurations() {
        launch("""
                @Configuration class Mappers { @Bean static org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor scanner() {
                    return registry -> List.of("conditionAudit", "conditionExplainer", "conditionReportWriter", "wiringEndpoint").forEach(name ->
                        registry.registerBeanDefinition(name, new org.springframework.beans.factory.support.RootBeanDefinition(Thread.class)));
                } }""")
                .run(context -> {
                    assertThat(context.getBeanNamesForType(Thread.class)).hasSize(4);
                    assertThat(context.getBean(ConditionExplainer.class).explain("Thread"))
                            .contains("conditionAudit is registered");
                    assertThat(context.getBeanNamesForType(WiringEndpoint.class))
                            .containsExactly("dev.conditions.wiringEndpoint");
                })
                .started();
    }

    @Test
    void freeNamesAreKept() {
        launch("")
                .run(context -> assertThat(context.getBeanDefinitionNames())
                        .contains("conditionAudit", "conditionExplainer", "conditionReportWriter", "wiringEndpoint"))
                .started();
    }

    @Test
    void postProcessorThatReplacesBeansByNameFindsTheShortOne() {
        assertThat(launch("""
                @Component class Mocks implements org.springframework.beans.factory.config.BeanFactoryPostProcessor, org.springframework.core.PriorityOrdered {
                    public int getOrder() { return HIGHEST_PRECEDENCE; }
                    public void postProcessBeanFactory(org.springframework.beans.factory.config.ConfigurableListableBeanFactory factory) {
                        System.out.println("FOUND " + factory.containsBeanDefinition("conditionAudit"));
                    }
                }""").run().started()).contains("FOUND true");
    }

    @Test
    void applicationsOwnEndpointKeepsItsId() {
        launch(
                        "@Component @org.springframework.boot.actuate.endpoint.web.annotation.WebEndpoint(id = \"wiring\") class Cables {}")
                .run(context -> assertThat(context.getBeanNamesForType(WiringEndpoint.class))
                        .isEmpty())
                .started();
    }

    @Test
    void nothingOfTheStarterIsProxied() {
        launch("""
                @Configuration class Proxies {
                    @Bean static org.aopalliance.intercept.MethodInterceptor pass() { return call -> call.proceed(); }
                    @Bean static org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator all() {
                        var creator = new org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator();
                        creator.setBeanNames("condition*", "dev.conditions.*", "wiring*");
                        creator.setInterceptorNames("pass");
                        creator.setProxyTargetClass(true);
                        return creator;
                    }
                }""")
                .run(context -> assertThat(context.getBeansOfType(Object.class).values())
                        .noneMatch(AopUtils::isAopProxy))
                .started();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "interface Plugin {} @Configuration class A { @Bean Long registry(List<Plugin> all) { return 1L; } @Bean @ConditionalOnBean(Long.class) Plugin plugin() { return new Plugin() {}; } }",
                "interface Store {} @Configuration class A { @Bean @ConditionalOnMissingBean Store plain() { return new Store() {}; } } @Configuration class B { @Bean @Primary Store all(ObjectProvider<Store> stores) { return new Store() {}; } }",
                "@Configuration class A { @Bean @ConditionalOnProperty(\"late.key\") Long early() { return 1L; } @Bean Object setter(org.springframework.core.env.ConfigurableEnvironment all) {"
                        + " all.getPropertySources().addFirst(new org.springframework.core.env.MapPropertySource(\"mine\", Map.of(\"late.key\", \"on\"))); return 1; } }",
                "@Configuration class A { @Bean @ConditionalOnBean(Long.class) @Profile(\"never\") String early() { return \"\"; } @Bean Long late() { return 1L; } }",
                "@Component(\"a\") @Service(\"b\") @Profile(\"never\") class Odd {}"
            })
    void correctWiringIsNoFindingAlsoWithLazyInitialisation(String source) {
        assertThat(launch(source)
                        .args("spring.main.lazy-initialization=true", "conditions.explain=Object")
                        .run()
                        .warnings())
                .isEmpty();
    }

    @Test
    void randomValueInALateSourceIsNoFinding() {
        ClassLoader loader = Project.of(
                        "@Configuration @PropertySource(\"dice.properties\") class A { @Bean @ConditionalOnProperty(name = \"dice\", havingValue = \"0\") Long lucky() { return 1L; } }")
                .with("dice.properties", "dice=${random.int(2)}")
                .compile();
        IntStream.range(0, 20)
                .forEach(round -> assertThat(Launch.in(loader, ClassUtils.resolveClassName("app.App", loader))
                                .run()
                                .warnings())
                        .isEmpty());
    }

    @Test
    void orderingThroughAnotherImportsFileIsNoFinding() {
        assertThat(Project.of(
                                "@java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @ImportAutoConfiguration @interface Extras {} @Extras class App {}")
                        .with("extra/Sooner.java", "@AutoConfigureOrder(1) public class Sooner {}")
                        .with("META-INF/spring/app.Extras.imports", "extra.Sooner")
                        .launch()
                        .run(context ->
                                assertThat(context.containsBean("extra.Sooner")).isTrue())
                        .warnings())
                .isEmpty();
    }

    @Test
    void analysisCreatesNothingAndSendsNoRequest() throws IOException {
        try (var server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
            String output = Project.of("""
                    @Component class Pool { Pool() { System.out.println("POOL OPENED"); } }
                    @Configuration @ComponentScan(excludeFilters = @ComponentScan.Filter(type = FilterType.CUSTOM, classes = org.springframework.boot.context.TypeExcludeFilter.class)) class App {
                        @Bean FactoryBean<?> client(Pool pool) { return new org.springframework.beans.factory.config.ListFactoryBean() {{ setSourceList(List.of()); }}; }
                        @Bean Object shop(Runnable rates) { return 1; }
                        @Bean @ConditionalOnClass(name = "absent.Client") @ConditionalOnResource(resources = "http://127.0.0.1:${port}/rates") Runnable remote() { return null; }
                    }""")
                    .launch()
                    .args("port=" + server.getLocalPort())
                    .run()
                    .failed();
            assertThat(output).containsOnlyOnce("POOL OPENED").contains("absent.Client");
            server.setSoTimeout(50);
            assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
        }
    }

    @Test
    void sanitizingFunctionHidesAValueAndOneThatDoesNotExistHidesAll() {
        Project project =
                Project.of("""
                @Configuration class A {
                    @Bean @ConditionalOnProperty(name = "clinic.patient", havingValue = "demo") Long demo() { return 1L; }
                    @Bean @ConditionalOnProperty(name = "clinic.ward", havingValue = "demo") Long ward() { return 1L; }
                    @Bean org.springframework.boot.actuate.endpoint.SanitizingFunction hide() { return data -> data.getKey().endsWith("patient") ? data.withSanitizedValue() : data; }
                }""").properties("clinic.patient=hunter2", "clinic.ward=north", "conditions.explain=Long");
        assertThat(project.launch().run().started()).contains("'north'").doesNotContain("hunter2");
        assertThat(project.launch()
                        .args("spring.main.lazy-initialization=true")
                        .run()
                        .started())
                .contains("clinic.ward")
                .doesNotContain("hunter2", "north");
    }

    @Test
    void sanitizingFunctionSeesTheResolvedValue() {
        assertThat(Project.of(WITH_STARTER + """
                @Configuration class A {
                    @Bean @ConditionalOnProperty(name = "clinic.patient", havingValue = "demo") Long demo() { return 1L; }
                    @Bean org.springframework.boot.actuate.endpoint.SanitizingFunction hide() { return data -> data.getValue().toString().startsWith("pat-") ? data.withSanitizedValue() : data; }
                }""")
                        .properties("clinic.patient=${PATIENT:pat-smith}", "conditions.explain=Long")
                        .launch()
                        .run()
                        .started())
                .contains("clinic.patient")
                .doesNotContain("smith");
    }

    @Test
    void endpointShowsValuesOnlyWhenToldAndNeverMoreThanTheLog() {
        Project project = Project.of(
                        WITH_STARTER
                                + "@Component @ConditionalOnProperty(name = \"pay.mode\", havingValue = \"live\") class Live {}")
                .properties("pay.mode=lvie", "management.endpoints.web.exposure.include=*");
        Map.of(
                        "a=1",
                        false,
                        "management.endpoint.wiring.show-values=when-authorized",
                        false,
                        "management.endpoint.wiring.show-values=always",
                        true)
                .forEach((setting, shown) -> {
                    project.launch()
                            .args(setting)
                            .run(context -> assertThat(context.getBean(WiringEndpoint.class)
                                            .wiring()
                                            .toString()
                                            .contains("lvie"))
                                    .isEqualTo(shown))
                            .started();
                    project.launch()
                            .args(setting, "conditions.show-values=never")
                            .run(context -> assertThat(context.getBean(WiringEndpoint.class)
                                            .wiring()
                                            .toString())
                                    .doesNotContain("lvie"))
                            .started();
                });
    }

    @Test
    void concurrentFirstRequestsAgreeAndALaterOneReadsNoFile() {
        launch("@Component @Profile(\"a\") class Skipped {}")
                .run(context -> {
                    WiringEndpoint endpoint = context.getBean(WiringEndpoint.class);
                    ExecutorService threads = Executors.newFixedThreadPool(8);
                    List<Future<String>> answers = threads.invokeAll(
                            Collections.nCopies(8, () -> endpoint.wiring().toString()));
                    threads.shutdown();
                    Files.delete(Path.of(context.getClassLoader()
                            .getResource("app/Skipped.class")
                            .toURI()));
                    for (Future<String> answer : answers) {
                        assertThat(answer.get())
                                .contains("app.Skipped")
                                .isEqualTo(endpoint.wiring().toString());
                    }
                })
                .started();
    }
}
