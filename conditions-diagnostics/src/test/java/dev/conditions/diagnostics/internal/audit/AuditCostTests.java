package dev.conditions.diagnostics.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.diagnostics.internal.audit.setting.DamagedValueRule;
import dev.conditions.diagnostics.internal.audit.setting.MisspeltProfileRule;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.NearMisses;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.fixtures.Launch;
import dev.conditions.fixtures.Project;
import dev.conditions.fixtures.Runs;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.context.ConfigurableApplicationContext;

/** The audit runs in every start, so what it allocates must grow no faster than the configuration. */
@Tag("no-mutants")
class AuditCostTests {

    private static final Project PRICES = Project.of("""
        @Configuration @EnableConfigurationProperties(Shop.class) class App {}
        @ConfigurationProperties("shop") record Shop(String title, Map<String, Double> prices) {}
        """);

    private static long allocatedFor(Launch launch, int findings) {
        return allocatedBy(launch, context -> assertThat(Runs.audit(context)).hasSize(findings));
    }

    private static long allocatedBy(Launch launch, Consumer<ConfigurableApplicationContext> work) {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        var bytes = new AtomicLong();
        launch.run(context -> {
                    long before = threads.getCurrentThreadAllocatedBytes();
                    work.accept(context);
                    bytes.set(threads.getCurrentThreadAllocatedBytes() - before);
                })
                .started();
        return bytes.get();
    }

    private static Launch withPrices(int count) {
        return PRICES.launch()
                .yaml(IntStream.range(0, count)
                        .mapToObj(i -> "shop.prices.item" + i + ": 12.50")
                        .toArray(String[]::new));
    }

    @Test
    void decimalsInYamlCostInProportionToTheirNumber() {
        assertThat(allocatedFor(withPrices(2000), 0)).isLessThan(12 * allocatedFor(withPrices(200), 0));
    }

    @Test
    void keysThatShareAnEndingCostInProportionToTheirNumber() {
        assertThat(allocatedForNearMisses(1000)).isLessThan(20 * allocatedForNearMisses(100));
    }

    private static long allocatedForNearMisses(int count) {
        List<String> keys = IntStream.range(0, count)
                .mapToObj(i -> "tenant" + i + ".mail.provider")
                .toList();
        Launch launch = Launch.of(Object.class)
                .properties(keys.stream().map(key -> key + "=smtp").toArray(String[]::new));
        return allocatedBy(launch, context -> {
            var wiring = new Wiring(context.getBeanFactory(), context.getEnvironment());
            assertThat(new NearMisses(keys, wiring).all()).isEmpty();
        });
    }

    @Test
    void onlyTheStartOfALargeTemplateIsRead() {
        long small = allocatedFor(PRICES.launch().properties("shop.titel=x"), 1);
        Launch large = PRICES.with("templates/video.bin", "x".repeat(40 << 20)).launch();
        assertThat(allocatedFor(large.properties("shop.titel=x"), 1)).isLessThan(small + (20 << 20));
    }

    @Test
    void bareFlagAndPlainNameLoadNoRuleOnSettings() {
        assertThat(rulesFor("spring.application.name=shop", "verbose="))
                .doesNotHaveAnyElementsOfTypes(DamagedValueRule.class, MisspeltProfileRule.class);
        assertThat(rulesFor("spring.application.name=@project.name@"))
                .hasAtLeastOneElementOfType(DamagedValueRule.class);
    }

    private static List<Check> rulesFor(String... settings) {
        List<Check> rules = new ArrayList<>();
        Launch.of(Object.class)
                .args(settings)
                .run(context ->
                        rules.addAll(Audit.rulesFor(new Wiring(context.getBeanFactory(), context.getEnvironment()))))
                .started();
        return rules;
    }
}
