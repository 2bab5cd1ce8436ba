package dev.conditions.autoconfigure;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.deployment.internal.DeploymentCheck;
import dev.conditions.deployment.internal.render.ReportText;
import dev.conditions.diagnostics.internal.render.Output;
import dev.conditions.diagnostics.internal.result.Report;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plants secrets of many shapes in every place, provokes the rules and the failures, and searches every output. */
class SecretsInOutputTests {

    private static final ClassLoader SHOP = Project.of("""
        @ConfigurationProperties("shop") record Shop(Map<String, String> apiKeys, Map<String, Integer> tokens, Map<String, String> labels,
            String password, String url, List<String> secrets) {}
        interface Bank {}
        class Quoting extends SpringBootCondition {
            public ConditionOutcome getMatchOutcome(ConditionContext context, org.springframework.core.type.AnnotatedTypeMetadata element) {
                var settings = context.getEnvironment();
                return ConditionOutcome.noMatch("refused " + settings.getProperty("shop.password") + " at " + settings.getProperty("shop.url"));
            }
        }
        @Component @Conditional(Quoting.class) class QuotingBank implements Bank {}
        @Component @ConditionalOnPropertyValue(name = "shop.password", anyOf = "other") class ComparingBank implements Bank {}
        @Component @ConditionalOnProperty(name = "bank.api-key", havingValue = "other") class BootsBank implements Bank {}
        @Component @ConditionalOnExpression("'${shop.url}'.isEmpty()") class ExpressionBank implements Bank {}
        @Component @ConditionalOnPropertyExist("bank.client-secret") class MisspeltBank implements Bank {}
        @Component @ConditionalOnProperty("needy") class Till { Till(Bank bank) {} }
        @Configuration @ComponentScan @EnableConfigurationProperties(Shop.class) class App {}
        """).compile();

    @TempDir
    Path folder;

    private final List<String> cores = new ArrayList<>();

    private String secret(Random random) {
        String alphabet = "ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnpqrstuvwxyz23456789";
        String core = "Z7q"
                + random.ints(9 + random.nextInt(20), 0, alphabet.length())
                        .mapToObj(i -> alphabet.substring(i, i + 1))
                        .collect(Collectors.joining());
        cores.add(core);
        List<String> shapes = List.of(
                "#",
                "sk_live_#+/==",
                "correct.horse.#",
                "file:#",
                "classpath:#",
                "@a#@",
                "@a.#@",
                "#$",
                "my # phrase",
                "#,#");
        return shapes.get(random.nextInt(shapes.size())).replace("#", core);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void noOutputHasAPieceOfOne(int seed) throws Exception {
        var random = new Random(seed);
        Path tree = Files.createDirectories(folder.resolve("tree/bank"));
        Files.writeString(tree.resolve("api-key"), secret(random));
        String[] yaml = {
            "shop:",
            "  password: '" + secret(random) + "'",
            "  pasword: '" + secret(random) + "'",
            "  url: 'jdbc:x://me:" + secret(random).replaceAll("\\W", "") + "@db/a?token="
                    + secret(random).replaceAll("\\W", "") + "'",
            "  secrets: ['${NO_SUCH:" + secret(random).replace(':', '-') + "}', '" + secret(random) + "']",
            "  api-keys: {'" + secret(random) + "+': alice}",
            "  labels: {'" + secret(random).replaceAll("\\W", "") + "/': a, "
                    + secret(random).replaceAll("\\W", "") + ": '${NOT_SET}'}",
            "bank.client-secert: '" + secret(random) + "'"
        };
        String variable = secret(random).replaceAll("\\W", "");
        String unbound = "shop.tokens." + secret(random).replaceAll("\\W", "") + "=many";
        var all = new StringBuilder();
        for (String mistake : List.of("shop.none=1", "needy=true", unbound, "conditions.audit.mode=fail")) {
            for (boolean dry : List.of(false, true)) {
                Launch launch = Launch.in(SHOP, SHOP.loadClass("app.App"))
                        .yaml(yaml)
                        .env(variable, "=")
                        .args(
                                mistake,
                                "spring.config.import=configtree:" + folder.resolve("tree") + "/",
                                "conditions.show-values=" + (seed % 3 == 0 ? "never" : "compared"),
                                "conditions.explain=Bank",
                                "conditions.report.file=" + folder.resolve("page"),
                                "conditions.report.sarif=" + folder.resolve("sarif"));
                if (dry) {
                    launch.customize(application -> application.addListeners(new DeploymentCheck(
                            application,
                            Report.Kind.DRY_RUN,
                            (report, wiring) -> all.append(ReportText.of(report, wiring))
                                    .append(Output.of(wiring).json(null, report.diagnostics())))));
                }
                String console = launch.run().output();
                // Boot's own analysis of a failed binding quotes the key.
                all.append(mistake.equals(unbound) && !dry ? "" : console)
                        .append(Files.readString(folder.resolve("page")))
                        .append(Files.readString(folder.resolve("sarif")));
            }
        }

        assertThat(all.toString())
                .contains(
                        "changed-key",
                        "misspelt-key",
                        "unresolved-placeholder",
                        "[binding]",
                        "refused",
                        "No bean of type Bank");
        for (String core : cores) {
            for (int start = 0; start + 8 <= core.length(); start++) {
                String piece = core.substring(start, start + 8).toLowerCase(Locale.ROOT);
                assertThat(all.toString()
                                .lines()
                                .filter(line -> line.toLowerCase(Locale.ROOT).contains(piece)))
                        .isEmpty();
            }
        }
    }
}
