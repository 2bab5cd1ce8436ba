package dev.conditions.bean.slice;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.bean.ConditionalOnEventualBean;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.boot.test.autoconfigure.json.JsonTest;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.context.ApplicationContext;
import org.springframework.test.context.bean.override.mockito.MockitoBean;

/** {@link ConditionalOnEventualBean} sees the beans that a test's context has, and no others. */
class EventualSliceTests {

    @Nested
    @SpringBootTest
    class WholeApplication {
        @Test
        void seesTheScannedComponent(ApplicationContext context) {
            assertThat(context.getBeanNamesForType(Shop.Part.class))
                    .containsExactlyInAnyOrder("warehouse", "shipping", "catalogue");
        }
    }

    @Nested
    @JsonTest
    class Slice {
        @Test
        void neitherSeesNorBringsBackWhatTheSliceLeavesOut(ApplicationContext context) {
            assertThat(context.getBeanNamesForType(Shop.Part.class)).containsExactly("pickUp");
        }
    }

    @Nested
    @JsonTest
    class SliceWithAMock {
        @MockitoBean(name = "mock")
        Warehouse warehouse;

        @Test
        void mockIsAddedAfterTheDecision(ApplicationContext context) {
            assertThat(context.getBeanNamesForType(Shop.Part.class)).containsExactlyInAnyOrder("pickUp", "mock");
        }
    }
}
