package dev.conditions.bean;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.support.Outcome;
import java.time.Clock;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportResource;

/** One declaration that several classes lead to is one bean; two declarations of one name are an error. */
class SharedDeclarationsTests {

    private static final String BITS = "classpath:dev/conditions/bean/bits.xml";

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withBean("root", Long.class, () -> 1L);

    abstract static class Base {
        @Bean({"shared", "common"})
        String shared() {
            return getClass().getSimpleName();
        }

        @Bean
        @ConditionalOnEventualBean(exist = false)
        Clock fallback() {
            return Clock.systemUTC();
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnEventualBean(name = "${one:root}")
    static class One extends Base {}

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnEventualBean(name = "${two:root}")
    static class Two extends Base {}

    @Configuration(proxyBeanMethods = false)
    static class Ordinary extends Base {}

    @Import({One.class, Two.class})
    static class BothEventual {}

    @Import({One.class, Ordinary.class})
    static class EventualFirst {}

    @Import({Ordinary.class, One.class})
    static class OrdinaryFirst {}

    @ParameterizedTest
    @CsvSource({"root,root,One", "absent,root,Two", "root,absent,One"})
    void superclassGivesItsBeansOnceIfEitherClassIsKept(String one, String two, String owner) {
        for (var variant : List.of(
                runner.withUserConfiguration(BothEventual.class), runner.withUserConfiguration(One.class, Two.class))) {
            variant.withPropertyValues("one=" + one, "two=" + two).run(context -> {
                assertThat(context).hasSingleBean(String.class).hasSingleBean(Clock.class);
                assertThat(context.getBean("common")).isEqualTo(owner);
            });
        }
    }

    @Test
    void superclassGivesNothingIfBothAreDropped() {
        runner.withUserConfiguration(BothEventual.class)
                .withPropertyValues("one=absent", "two=absent")
                .run(context -> assertThat(context).doesNotHaveBean("shared").doesNotHaveBean("fallback"));
    }

    @ParameterizedTest
    @CsvSource({"root", "absent"})
    void ordinaryClassKeepsWhatItInheritsInEitherOrder(String needed) {
        for (Class<?> order : List.of(EventualFirst.class, OrdinaryFirst.class)) {
            runner.withUserConfiguration(order)
                    .withPropertyValues("one=" + needed)
                    .run(context -> {
                        assertThat(context.getBean("common")).isEqualTo("Ordinary");
                        assertThat(context).hasSingleBean(Clock.class);
                    });
        }
    }

    @ImportResource(BITS)
    @ConditionalOnEventualBean(name = "${one:root}")
    static class Xml {}

    @ImportResource(BITS)
    @ConditionalOnEventualBean(name = "root")
    static class SameXml {}

    @ImportResource(BITS)
    static class OrdinaryXml {}

    @ImportResource("classpath:dev/conditions/bean/nameless.xml")
    static class NamelessXml {}

    @ParameterizedTest
    @CsvSource({"bits", "flags"})
    void takenNameOrAliasInXmlIsAnErrorIfTheClassIsKept(String name) {
        var taken = runner.withBean(name, BitSet.class, BitSet::new).withUserConfiguration(Xml.class);
        Outcome.of(taken, BitSet.class).fails("@ConditionalOnEventualBean on " + Xml.class.getName(), "'" + name + "'");
        taken.withPropertyValues("one=absent")
                .run(context -> assertThat(context).hasSingleBean(BitSet.class));
    }

    static class Bits {
        @Bean
        @ConditionalOnEventualBean(name = "root")
        BitSet bits() {
            return new BitSet();
        }
    }

    @Test
    void nameThatXmlHasTakenIsAnError() {
        Outcome.of(runner.withUserConfiguration(OrdinaryXml.class, Bits.class), BitSet.class)
                .fails("Bits#bits", "'bits' is also that of a bean in", "bits.xml");
    }

    @Test
    void fileThatTwoClassesImportGivesItsNamedBeanOnce() {
        for (Class<?> other : List.of(SameXml.class, OrdinaryXml.class)) {
            runner.withUserConfiguration(Xml.class, other)
                    .run(context -> assertThat(context.getBean("flags")).isSameAs(context.getBean("bits")));
        }
    }

    @Test
    void namelessBeansOfDifferentFilesAreAllKept() {
        runner.withUserConfiguration(NamelessXml.class, Xml.class)
                .run(context -> assertThat(context).getBeans(BitSet.class).hasSize(4));
    }
}
