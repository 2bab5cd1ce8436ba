package dev.conditions.bean;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.reason.BeanReason;
import dev.conditions.support.Outcome;
import java.time.Clock;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.boot.autoconfigure.condition.ConditionEvaluationReport;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Lazy;

/** What eventual beans see of each other. */
class WaitingBeansTests {

    private final ApplicationContextRunner runner =
            new ApplicationContextRunner().withBean("root", Long.class, () -> 1L);

    interface Named {}

    interface Store extends Named {}

    abstract static class AbstractStore implements Store {}

    static class FileStore extends AbstractStore {}

    interface ClockFactory extends FactoryBean<Clock> {}

    static class Offers {
        @Bean
        @ConditionalOnEventualBean(name = "root")
        FileStore store() {
            return new FileStore();
        }

        @Bean
        @Lazy
        @ConditionalOnEventualBean(name = "root")
        ClockFactory clock() {
            throw new AssertionError("No bean may be created");
        }

        @Bean
        @ConditionalOnEventualBean({AbstractStore.class, Named.class, ClockFactory.class, Clock.class})
        BitSet follower() {
            return new BitSet();
        }
    }

    @Test
    void waitingBeanCountsForItsSupertypesAndAFactoryForItselfToo() {
        runner.withUserConfiguration(Offers.class)
                .run(context -> assertThat(context).hasBean("follower"));
    }

    @ConditionalOnEventualBean(name = "root")
    static class Lists {
        @Bean
        List<Integer> numbers() {
            return List.of();
        }

        @Bean
        List<String> texts() {
            return List.of();
        }
    }

    static class TextsFallback {
        @Bean
        @ConditionalOnEventualBean(exist = false)
        List<String> fallback() {
            return List.of();
        }
    }

    @Test
    void reasonNamesOnlyTheBeansWhoseGenericsFit() {
        Outcome.of(runner.withUserConfiguration(Lists.class, TextsFallback.class), Lists.class)
                .matches("found [texts]");
    }

    @ConditionalOnEventualBean(value = Store.class, exist = false)
    static class OwnStores {
        @Bean
        @ConditionalOnEventualBean(name = "root")
        Store store() {
            return new FileStore();
        }

        @Bean
        @ConditionalOnMissingBean
        Clock clock() {
            return Clock.systemUTC();
        }
    }

    @Test
    void ownBeansCountNeitherAgainstAClassNorAgainstItsDefaults() {
        runner.withUserConfiguration(OwnStores.class)
                .run(context -> assertThat(context).hasBean("store").hasBean("clock"));
    }

    static class Defaults {
        @Bean
        @ConditionalOnMissingBean
        Store defaultStore() {
            return new FileStore();
        }

        @Bean
        @ConditionalOnMissingBean
        Clock defaultClock() {
            return Clock.systemUTC();
        }
    }

    static class Rivals {
        @Bean
        @ConditionalOnEventualBean(name = "root")
        BitSet bystander() {
            return new BitSet();
        }

        @Bean
        @ConditionalOnEventualBean(name = "root")
        Clock clock() {
            return Clock.systemUTC();
        }

        @Bean
        @ConditionalOnEventualBean(name = "root")
        Store store() {
            return new FileStore();
        }
    }

    @Test
    void errorAboutADefaultNamesItsOwnRivalAndNoBystander() {
        Outcome.of(runner.withUserConfiguration(Defaults.class, Rivals.class), Store.class)
                .fails("'clock' is kept", "of 'defaultClock'")
                .never("bystander", "defaultStore");
    }

    @Test
    void errorAboutANameNamesNoBystander() {
        Outcome.of(runner.withBean("store", Long.class, () -> 2L).withUserConfiguration(Rivals.class), Store.class)
                .fails("Rivals#store", "the name 'store' is also that of java.lang.Long")
                .never("bystander");
    }

    static class Leading {
        @Bean
        @ConditionalOnEventualBean(name = "absent")
        Clock wanting() {
            return Clock.systemUTC();
        }

        @Bean
        @ConditionalOnEventualBean(name = "root", exist = false)
        Clock yielding() {
            return Clock.systemUTC();
        }
    }

    @Test
    void reasonSaysWhichBeanIsWantedOrUnwanted() {
        runner.withUserConfiguration(Leading.class).run(context -> {
            var recorded =
                    ConditionEvaluationReport.get(context.getBeanFactory()).getConditionAndOutcomesBySource();
            assertThat(List.of("wanting", "yielding"))
                    .map(method -> (Verdict) recorded.get(Leading.class.getName() + "#" + method)
                            .iterator()
                            .next()
                            .getOutcome())
                    .map(verdict -> verdict.reason()
                            .leaves()
                            .map(leaf -> ((BeanReason) leaf).demand() + " "
                                    + ((BeanReason) leaf).query().subject())
                            .toList())
                    .containsExactly(List.of("SOME absent"), List.of("NONE root"));
        });
    }
}
