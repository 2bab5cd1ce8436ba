package dev.conditions.deployment.internal.rehearsal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import org.junit.jupiter.api.Test;

class StandInsTests {

    static class Ledger {
        int balance() {
            return 1;
        }

        final String name() {
            return "ledger";
        }
    }

    private final CreationLog log = new CreationLog();

    @Test
    void callEndsTheAttemptThatMakesItAndNamesTheBean() {
        var ledger =
                (Ledger) new StandIns(log).of("ledger", Ledger.class, getClass().getClassLoader());
        Attempt till = log.enter("till");
        assertThat(ledger.toString()).contains("stand-in");
        assertThat(till.follows).isNull();
        assertThatExceptionOfType(StandIns.Called.class).isThrownBy(ledger::balance);
        assertThat(till.follows).isEqualTo("ledger");
    }

    @Test
    void finalMethodsAreKnownToRunUnseen() {
        assertThat(StandIns.finalMethodsOf(Ledger.class)).containsExactly("name");
    }
}
