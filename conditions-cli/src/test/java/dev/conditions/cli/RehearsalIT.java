package dev.conditions.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Project;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each project holds many cases, since each costs a process. */
@EnabledOnOs(OS.LINUX)
class RehearsalIT {

    private static final String SERVER = """
        class Server {
            static final int PORT = 9;
            static void call() throws java.io.IOException { new java.net.Socket("127.0.0.1", PORT).close(); }
        }
        """;

    @TempDir
    Path folder;

    private static Project project(String source) {
        Project project = Project.of(source + SERVER);
        return source.contains("void main(")
                ? project
                : project.replace(
                        "class App {",
                        "class App { public static void main(String[] args) { org.springframework.boot.SpringApplication.run(App.class, args); }");
    }

    /** What the beans print, and then the report with the lines of each paragraph joined. */
    private String rehearse(int status, Project project, String... arguments) throws Exception {
        List<String> options = new ArrayList<>(
                List.of("-e", "SPRING_MAIN_WEBAPPLICATIONTYPE=none", "-e", "LOGGING_LEVEL_ROOT=off", "--debug", "--"));
        options.addAll(List.of(arguments));
        Process process = new Command(folder).start(Command.optionsFor(project), options.toArray(String[]::new));
        String console = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(console).isEqualTo(status);
        assertThat(console).doesNotContain("STARTED");
        return console.replaceAll("\\R {4,}", " ");
    }

    @Test
    void doesWhatAStartWouldAndRunsNoRunnerAndNoTask() throws Exception {
        Project project = project("""
            @Configuration @ComponentScan @org.springframework.scheduling.annotation.EnableScheduling class App {
                @Bean static org.springframework.beans.factory.config.CustomScopeConfigurer scopes() {
                    var scopes = new org.springframework.beans.factory.config.CustomScopeConfigurer();
                    scopes.addScope("refresh", new org.springframework.context.support.SimpleThreadScope());
                    return scopes;
                }
                @Bean @Lazy org.springframework.boot.CommandLineRunner job() { System.out.println("runner built"); return args -> System.out.println("STARTED"); }
                @org.springframework.context.event.EventListener void on(org.springframework.context.event.ContextRefreshedEvent event) throws Exception {
                    event.getApplicationContext().getBean(org.springframework.scheduling.TaskScheduler.class).schedule(() -> System.out.println("STARTED"), java.time.Instant.now());
                    Thread.sleep(200);
                    System.out.println("refresh heard");
                }
                @Bean Object scheduler() { return new org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler(); }
                @org.springframework.context.event.EventListener void ready(org.springframework.boot.context.event.ApplicationReadyEvent event) { System.out.println("STARTED"); }
                @org.springframework.scheduling.annotation.Scheduled(fixedDelay = 1) void tick() { System.out.println("STARTED"); }
            }
            @Component class Pump implements org.springframework.context.SmartLifecycle, SmartInitializingSingleton {
                public void afterSingletonsInstantiated() { System.out.println("pump primed"); }
                public void start() { System.out.println("pump runs"); } public void stop() {} public boolean isRunning() { return false; }
            }
            @Component @Scope("refresh") class Rates { Rates() { System.out.println("rates built"); } }
            @Component @Lazy class Unneeded { Unneeded() { throw new IllegalStateException("STARTED"); } }
            @Component @Lazy class Extra { Extra() { throw new IllegalStateException("no extra"); } }
            @Component class Modest { Modest(ObjectProvider<Extra> extra) { try { extra.getObject(); } catch (BeanCreationException fine) { System.out.println("did without"); } } }
            @Component class Hook { Hook() { Runtime.getRuntime().addShutdownHook(new Thread(() -> new java.util.concurrent.Semaphore(0).acquireUninterruptibly())); } }
            """);
        assertThat(rehearse(0, project, "--spring.main.lazy-initialization=true"))
                .contains("runner built", "pump primed", "pump runs", "refresh heard", "rates built", "did without")
                .containsPattern("0 problems, 0 findings. Created (\\d+) of \\1 beans");
    }

    @Test
    void reportsEachFailureOnceAtItsRoot() throws Exception {
        Project project = project("""
            @Configuration @ComponentScan @EnableConfigurationProperties(Limits.class) class App {}
            @Component class Zones { Zones(@Value("${shop.zone}") String zone) { java.time.ZoneId.of(zone); } void next() {} }
            @Component class Holder { Holder(Zones zones) { System.out.println("holder built"); } }
            @Component class FollowsByCall { FollowsByCall(Zones zones) { try { zones.next(); } catch (Throwable any) { throw new IllegalStateException("unrelated"); } } }
            @Component class Signer { Signer(@Value("${shop.signing-key}") String key) { throw new IllegalStateException("too short: " + key); } }
            @ConfigurationProperties("limits") record Limits(int most) {}
            @Component class FollowsRecord { FollowsRecord(Limits limits) {} }
            @Configuration(proxyBeanMethods = false) final class Tools { Tools() { throw new AssertionError("no tools"); } @Bean Locale followsFactory() { return Locale.UK; } }
            interface Mailer {}
            @Component class Signup { Signup(Mailer mailer) {} }
            @Component class Welcome { Welcome(Mailer mailer) {} }
            @Component class Hen { Hen(Egg egg) {} }
            @Component class Egg { Egg(Hen hen) {} }
            @Component @Scope("prototype") class Ticket { Ticket() { throw new IllegalStateException("no paper"); } }
            @Component class FollowsTicket { FollowsTicket(Ticket ticket) {} }
            @Component class FollowsTicketToo { FollowsTicketToo(Ticket ticket) {} }
            @Component class Late implements SmartInitializingSingleton { public void afterSingletonsInstantiated() { throw new IllegalStateException("late one"); } }
            @Component class Later implements SmartInitializingSingleton { public void afterSingletonsInstantiated() { throw new IllegalStateException("late two"); } }
            @Component class Processor implements org.springframework.beans.factory.config.BeanPostProcessor { Processor() { throw new IllegalStateException("no processor"); } }
            class Seed {}
            @Component class Maker implements FactoryBean<Seed> {
                public Seed getObject() { throw new IllegalStateException("no seed"); } public Class<?> getObjectType() { return Seed.class; }
            }
            @Component class Dice { Dice(Seed random) { System.out.println("dice built"); } }
            @Component class Schema { Schema() { throw new IllegalStateException("bad script"); } }
            @Component @DependsOn("schema") class FollowsSchema { FollowsSchema() { throw new IllegalStateException("no table"); } }
            @Component class Excused { Excused() { throw new IllegalStateException(); } }
            """)
                .properties(
                        "shop.zone=Europe/Pariss",
                        "shop.signing-key=hunter2",
                        "limits.most=many",
                        "conditions.audit.ignore=Excused");
        assertThat(rehearse(1, project))
                .contains(
                        "holder built",
                        "dice built",
                        "It reads shop.zone (application.properties:1:11)",
                        "The same goes for Welcome",
                        "limits.most",
                        "Egg -> Hen -> Egg",
                        "12 problems")
                .containsOnlyOnce("Zones could not be created")
                .containsOnlyOnce("too short")
                .containsOnlyOnce("no tools")
                .containsOnlyOnce("Ticket could not be created")
                .contains("late one", "late two", "no processor", "no seed", "bad script")
                .doesNotContainIgnoringCase("follows")
                .doesNotContain("hunter2", "Unchecked", "Excused");
    }

    private static final Project LEDGER = project("""
        @Component class Ledger { Ledger() throws Exception { Server.call(); } int balance() { return 1; } }
        @Component class Warmup { Warmup(Ledger ledger) { ledger.balance(); } }
        @Component class Concealer {
            Concealer() {
                try { java.nio.channels.SocketChannel.open(new java.net.InetSocketAddress("127.0.0.1", Server.PORT)); }
                catch (java.io.IOException down) { down.printStackTrace(); throw new IllegalStateException("down"); }
            }
        }
        @Component class Resolver { Resolver() { if (new java.net.InetSocketAddress("broker.invalid", 9).isUnresolved()) throw new IllegalArgumentException("no address"); } }
        @Component class Tolerant { Tolerant() { try { Server.call(); } catch (Exception down) { org.apache.commons.logging.LogFactory.getLog("app").error("down", down); } } }
        @Component final class Vault { Vault() throws Exception { Server.call(); } }
        @Component final class Realms implements Iterable<String> { Realms() throws Exception { Server.call(); } public Iterator<String> iterator() { return null; } }
        @Component class Login { Login(@Qualifier("realms") Object realms) { org.springframework.core.ResolvableType.forInstance(realms).as(Iterable.class).resolveGeneric().getName(); } }
        interface Marker {}
        @Configuration class Markers { @Bean Marker marker() throws Exception { Server.call(); return null; } }
        @Component class Sorter { Sorter(Marker marker) { if (!(marker instanceof Runnable)) throw new IllegalStateException("unknown"); } }
        @Component class Keeper { Keeper(Vault vault) {} @Value("${keeper.count:1}") int count; }
        @Component class Quota { Quota() throws Exception { Server.call(); } private int left = 1; final int left() { return left; } }
        @Component class Spender { Spender(Quota quota) { if (quota.left() == 0) throw new IllegalStateException("spent"); } }
        @Component class Till {
            Till(Ledger ledger, @Value("${till.currency:EUR}") String code) {
                try { java.net.InetAddress.getLocalHost(); } catch (java.io.IOException nameless) { System.out.println("nameless"); }
                Currency.getInstance(code);
            }
        }
        """);

    @Test
    void aBeanThatMissesItsServerIsUncheckedWhateverItThrows() throws Exception {
        assertThat(rehearse(0, LEDGER))
                .contains(
                        "for want of a server: Concealer (tried 127.0.0.1:9), Vault (",
                        "Ledger (",
                        "Realms (",
                        "Quota (",
                        "Resolver (tried broker.invalid:9)",
                        "Tolerant (")
                .contains(
                        "Unchecked, as they need those: Keeper (nothing can stand in for a Vault), Login, Sorter, Spender, Warmup.");
    }

    @Test
    void aHolderIsStillCheckedAndAnUncheckedBeanGetsTheDryRunsChecks() throws Exception {
        assertThat(rehearse(1, LEDGER, "--till.currency=EURO", "--keeper.count=few"))
                .contains(
                        "Till could not be created",
                        "It reads till.currency (command line)",
                        "keeper.count",
                        "[placeholder]",
                        "2 problems");
    }

    @Test
    void givesUpOnEachWayOfWaitingAndNotOnASlowBean() throws Exception {
        Project project = project("""
            @Component class A_Slow { A_Slow() throws Exception { Thread.sleep(3000); System.out.println("slow built"); } }
            @Component class Patient { Patient() throws Exception { while (true) { try { Server.call(); return; } catch (java.io.IOException down) { Thread.sleep(500); } } } }
            @Component class Deaf { Deaf() { while (true) { try { Server.call(); return; } catch (Exception down) { try { Thread.sleep(500); } catch (InterruptedException ignored) {} } } } }
            @Component class Boss { Boss(Joiner joiner) { System.out.println("boss built"); } }
            @Component class Joiner {
                Joiner() {
                    var connected = new java.util.concurrent.CompletableFuture<Void>();
                    new Thread(() -> { try { Server.call(); connected.complete(null); } catch (java.io.IOException down) {} }).start();
                    connected.join();
                }
            }
            @Component class Topics implements SmartInitializingSingleton {
                public void afterSingletonsInstantiated() { try { new java.util.concurrent.CountDownLatch(1).await(); } catch (InterruptedException ended) { Thread.currentThread().interrupt(); } }
            }
            @Component class Z_Last implements SmartInitializingSingleton {
                public void afterSingletonsInstantiated() { System.out.println("interrupted: " + Thread.interrupted()); }
            }
            """);
        assertThat(rehearse(1, project))
                .contains(
                        "slow built",
                        "boss built",
                        "interrupted: false",
                        "1 problem",
                        "Topics could not be created: it waits for good",
                        "for want of a server: Joiner (",
                        "Deaf (",
                        "Patient (");
    }

    private static final Project WEB = project("""
        @SpringBootApplication class App {}
        @Component class Guard extends org.springframework.web.filter.GenericFilterBean {
            Guard(@Value("${guard.zone:UTC}") String zone) { java.time.ZoneId.of(zone); }
            public void doFilter(jakarta.servlet.ServletRequest in, jakarta.servlet.ServletResponse out, jakarta.servlet.FilterChain chain) {}
        }
        @org.springframework.web.bind.annotation.RestController class Pages {
            @org.springframework.web.bind.annotation.GetMapping("/") String one() { return ""; }
            @org.springframework.web.bind.annotation.GetMapping("/") String other() { return ""; }
        }
        """);

    @Test
    void beansThatRefuseTheSameValueHaveOneProblem() throws Exception {
        Project project = project("""
        @Component class Import { Import(@Value("${batch}") int size) {} }
        @Component class Upload { @Value("${batch}") int size; }
        @Component class Wait { @Value("${pause}") int seconds; }
        """);
        assertThat(rehearse(1, project, "--batch=10k", "--pause=10k"))
                .contains("2 problems", "It is from batch", "The same goes for Upload", "It is from pause");
    }

    @Test
    void aFailedFilterIsNoFailureOfTheWebServer() throws Exception {
        assertThat(rehearse(1, WEB, "--spring.main.web-application-type=servlet", "--guard.zone=Mars"))
                .contains("Guard could not be created", "Ambiguous mapping", "2 problems")
                .doesNotContain("web server", "Tomcat could");
    }

    @Test
    void goesOnWithoutAWebServer() throws Exception {
        assertThat(rehearse(
                        1,
                        WEB,
                        "--spring.main.web-application-type=servlet",
                        "--server.ssl.key-store=classpath:absent.p12"))
                .contains(
                        "The web server could not be created",
                        "It reads server.ssl.key-store (command line)",
                        "Ambiguous mapping",
                        "2 problems");
    }

    @Test
    void tellsMissingDataFromTheApplicationsOwnFaults() throws Exception {
        Project project = project("""
        @Component class Grpc { final java.net.ServerSocket port = new java.net.ServerSocket(9090); Grpc() throws Exception {} }
        @Component class Metrics { Metrics(Grpc first) throws Exception { new java.net.ServerSocket(9090); } }
        @Component class Model { Model() throws Exception { throw new java.util.concurrent.TimeoutException(); } }
        @Component class Rates { Double euro; Rates() { try { Server.call(); euro = 1.0; } catch (java.io.IOException down) {} } }
        @Component class Prices { Prices(Rates rates) { double euro = rates.euro; } }
        @Component class Loader { Loader() throws Exception { Server.call(); } }
        @Component @DependsOn("loader") class Shipping { Shipping() { throw new IllegalStateException("no codes"); } }
        interface Mailer {}
        @Component class Signup { Signup(Mailer mailer) {} }
        @Component class Welcome { Welcome(Mailer mailer) {} }
        """);
        assertThat(rehearse(1, project, "--conditions.audit.ignore=Signup"))
                .contains(
                        "3 problems",
                        "Metrics could not",
                        "Model could not",
                        "Welcome could not",
                        "need those: Prices, Shipping")
                .doesNotContain("Signup");
    }

    @Test
    void exitsInitializersAndImpossibleHostsAreLaidAtTheRightBean() throws Exception {
        Project project = project("""
        class Pool { static { try { Server.call(); } catch (java.io.IOException down) { throw new IllegalStateException(); } } static void use() {} }
        @Component class First { First() { Pool.use(); } }
        @Component class Second { Second() { Pool.use(); } }
        @Component class Fussy { Fussy() { try { Server.call(); } catch (java.io.IOException down) { System.exit(1); } } }
        @Component class Job { Job() { System.exit(0); } }
        @Component class Mail { Mail() throws Exception { new java.net.Socket("smtp://mail.invalid", 25); } }
        """);
        assertThat(rehearse(1, project))
                .contains(
                        "2 problems",
                        "Job could not be created: it calls System.exit",
                        "Mail could not be created: it looks up a host name with a slash",
                        "for want of a server: First (tried 127.0.0.1:9), Fussy (",
                        "need those: Second");
    }

    private static final String OWN_FACTORY = """
        @Configuration @ComponentScan class App {
            public static void main(String[] args) {
                var application = new org.springframework.boot.SpringApplication(App.class);
                application.setApplicationContextFactory(type -> {
                    var context = new AnnotationConfigApplicationContext();
                    context.registerBean(Locale.class, () -> Locale.FRANCE);
                    context.getBeanFactory().registerSingleton("euro", Currency.getInstance("EUR"));
                    return context;
                });
                application.run(args);
                System.out.println("STARTED");
            }
        }
        @Component class Till { Till(Locale locale, Currency currency) { System.out.println("CREATED " + locale + " " + currency); } }
        """;

    @Test
    void anApplicationsOwnContextKeepsWhatItWasGiven() throws Exception {
        assertThat(rehearse(0, project(OWN_FACTORY))).contains("CREATED fr_FR EUR");
    }

    @Test
    void aBeanFactoryOfItsOwnIsRefused() throws Exception {
        Project project = project(OWN_FACTORY)
                .replace(
                        "AnnotationConfigApplicationContext()",
                        "AnnotationConfigApplicationContext(new org.springframework.beans.factory.support.DefaultListableBeanFactory() {})");
        assertThat(rehearse(1, project)).contains("bean factory of its own").doesNotContain("CREATED");
    }

    private static final Project CALLER = project("""
        @Component class Early implements org.springframework.beans.factory.config.BeanFactoryPostProcessor {
            Early() throws Exception { System.out.println("CREATED"); Server.call(); }
            public void postProcessBeanFactory(org.springframework.beans.factory.config.ConfigurableListableBeanFactory beans) {}
        }
        """);

    @Test
    void aPostProcessorThatNeedsItsServerEndsTheRunWithoutAPass() throws Exception {
        assertThat(rehearse(1, CALLER)).contains("needs a server", "The rehearsal ended before");
    }
}
