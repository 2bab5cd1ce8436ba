package dev.conditions.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.fixtures.Project;
import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;

/** Gives one packaged application, healthy and broken, to {@code java -jar} and to the command, and demands one verdict. */
@EnabledOnOs(OS.LINUX)
class AgreementIT {

    private static final Project SHOP = Project.of("""
        @SpringBootApplication class App {
            public static void main(String[] args) { org.springframework.boot.SpringApplication.run(App.class, args); }
            @Bean org.springframework.boot.ApplicationRunner runner() { return args -> Runtime.getRuntime().halt(0); }
            @Bean @Profile("hidden") Object rates() throws Exception { return ClassLoader.getSystemResourceAsStream("application.properties").read(); }
            @Bean @Profile("pool") Object pooled() throws Exception {
                var found = new java.util.concurrent.CompletableFuture<Object>();
                java.util.concurrent.ForkJoinPool.commonPool().execute(() -> found.complete(Thread.currentThread().getContextClassLoader().getResource("app/App.class")));
                return found.get().toString();
            }
            @Bean @Profile("opens") Object buffers() throws Exception { java.nio.Buffer.class.getDeclaredField("address").setAccessible(true); return 1; }
            @Bean Object exported() throws Exception { return Class.forName("sun.security.x509.X500Name").getConstructor(String.class).newInstance("CN=a"); }
            @Bean @ConditionalOnProperty("grpc") Object grpc(@Value("${grpc}") int port) throws Exception { return new java.net.ServerSocket(port, 1, java.net.InetAddress.getLoopbackAddress()); }
            @org.springframework.context.event.EventListener void warm(org.springframework.context.event.ContextRefreshedEvent event) {
                Integer.parseInt(event.getApplicationContext().getEnvironment().getProperty("warm", "1"));
            }
        }
        @Component class Pump implements org.springframework.context.SmartLifecycle {
            @Value("${zone:UTC}") String zone;
            public void start() { java.time.ZoneId.of(zone); }
            public void stop() {}
            public boolean isRunning() { return false; }
        }
        @Component @Profile("kafka") class Orders { @org.springframework.kafka.annotation.KafkaListener(topics = "orders") void on(String order) {} }
        """)
            .properties(
                    "server.address=127.0.0.1",
                    "server.port=0",
                    "spring.kafka.bootstrap-servers=127.0.0.1:9",
                    "server.ssl.key-store=classpath:web.p12",
                    "server.ssl.key-store-password=sesame");

    @TempDir
    static Path built;

    @TempDir
    Path folder;

    private static Path jar() {
        return built.resolve("shop.jar");
    }

    private static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }

    @BeforeAll
    static void packageTheShop() throws Exception {
        String classes =
                Path.of(((URLClassLoader) SHOP.compile()).getURLs()[0].toURI()).toString();
        Path manifest = Files.writeString(built.resolve("manifest"), "Add-Exports: java.base/sun.security.x509\n");
        for (List<String> command : List.of(
                List.of(
                        tool("keytool"),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=shop",
                        "-storepass",
                        "sesame",
                        "-keystore",
                        classes + "/web.p12"),
                List.of(tool("jar"), "cfm", jar().toString(), manifest.toString(), "-C", classes, "."))) {
            assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        }
        var repackager = new Repackager(jar().toFile());
        repackager.setMainClass("app.App");
        repackager.repackage(libraries -> {
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
                if (entry.matches(
                        ".*/(?:spring-(?!.*test|boot-loader)|tomcat|jakarta|jackson|micrometer|logback|slf4j|kafka)[^/]*\\.jar")) {
                    libraries.library(new Library(new File(entry), LibraryScope.COMPILE));
                }
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        true  | SPRING_PROFILES_ACTIVE=opens,kafka; SPRING_KAFKA_CONSUMER_GROUPID=shop; JDK_JAVA_OPTIONS=--add-opens java.base/java.nio=ALL-UNNAMED -XX:+UseG1GC -Xmx200m | the Kafka listener 1 (tried 127.0.0.1:9)
        true  | JAVA_TOOL_OPTIONS=-Dzone=Mars; _JAVA_OPTIONS=-Dzone='UTC'  | 0 problems
        false | SPRING_PROFILES_ACTIVE=opens                               | buffers
        false | SERVER_PORT=80800                                          | 80800
        false | SERVER_PORT=<free>; GRPC=<free>                            | was already in use
        false | SERVER_SSL_KEYPASSWORD=another                             | The web server could not be started
        false | ZONE=Mars                                                  | Pump could not be started
        false | WARM=many                                                  | App could not be started
        false | SPRING_PROFILES_ACTIVE=kafka                               | group.id
        false | SPRING_PROFILES_ACTIVE=hidden                              | rates
        false | SPRING_PROFILES_ACTIVE=pool                                | pooled
        false | JAVA_TOOL_OPTIONS=-Xmx2Gi                                  | refuses -Xmx2Gi in JAVA_TOOL_OPTIONS
        false | LOGGING_FILE_NAME=a.log; LOGGING_STRUCTURED_FORMAT_FILE=xy | Unknown format
        """)
    void haveOneVerdict(boolean starts, String variables, String words) throws Exception {
        String port;
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = String.valueOf(free.getLocalPort());
        }
        var real = new ProcessBuilder(tool("java"), "-XX:TieredStopAtLevel=1", "-jar", jar().toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("start.log").toFile());
        real.environment().clear();
        List<String> options = new ArrayList<>();
        for (String variable : variables.replace("<free>", port).split("; ", -1)) {
            real.environment().put(variable.split("=", 2)[0], variable.split("=", 2)[1]);
            options.addAll(List.of("-e", variable));
        }

        // Side by side, since what else runs must make no difference to the check.
        Process start = real.start();
        String console =
                new Command(folder).check(starts ? 0 : 1, List.of(jar().toString()), options.toArray(String[]::new));

        assertThat(start.waitFor() == 0)
                .as(Files.readString(folder.resolve("start.log")))
                .isEqualTo(starts);
        assertThat(console).contains(words);
    }
}
