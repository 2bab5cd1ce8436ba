package dev.conditions.logic;

import static dev.conditions.support.Scenario.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.internal.element.StandaloneContext;
import dev.conditions.internal.element.Views;
import dev.conditions.property.ConditionalOnFeature;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.type.AnnotationMetadata;

/** Random composites agree with plain boolean logic. */
class CompositeLogicTests {

    @ConditionalOnNone(@When(feature = @ConditionalOnFeature("a")))
    static class NotA {}

    @ConditionalOnAny({@When(like = NotA.class, profile = "c"), @When(property = @ConditionalOnProperty("b"))})
    static class Mixed {}

    record Flags(boolean a, boolean b, boolean c) {}

    enum Atom {
        A,
        B,
        C,
        NOT_A,
        MIXED;

        boolean holds(Flags flags) {
            return switch (this) {
                case A -> flags.a();
                case B -> flags.b();
                case C -> flags.c();
                case NOT_A -> !flags.a();
                case MIXED -> (!flags.a() && flags.c()) || flags.b();
            };
        }
    }

    @Provide
    Arbitrary<List<Set<Atom>>> members() {
        return Arbitraries.of(Atom.class)
                .set()
                .ofMinSize(1)
                .ofMaxSize(3)
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Property(seed = "5", tries = 400)
    void verdictIsThatOfBooleanLogic(
            @ForAll("members") List<Set<Atom>> members,
            @ForAll boolean any,
            @ForAll boolean a,
            @ForAll boolean b,
            @ForAll boolean c) {
        var flags = new Flags(a, b, c);
        boolean one = members.stream().anyMatch(member -> member.stream().allMatch(atom -> atom.holds(flags)));
        var context = StandaloneContext.of(
                new DefaultListableBeanFactory(),
                given().args("a=" + a, "b=" + b, "spring.profiles.active=" + (c ? "c" : "d"))
                        .environment());
        CompositeCondition condition = any ? new OnAnyCondition() : new OnNoneCondition();
        When[] whens = members.stream().map(CompositeLogicTests::when).toArray(When[]::new);
        var element = Views.withOnly(
                MergedAnnotation.of(condition.annotationType, Map.of("value", whens)),
                AnnotationMetadata.introspect(getClass()));
        assertThat(condition.getMatchOutcome(context, element).isMatch()).isEqualTo(one == any);
    }

    private static When when(Set<Atom> atoms) {
        Map<String, Object> attributes = new HashMap<>();
        if (atoms.contains(Atom.A)) {
            attributes.put(
                    "feature",
                    MergedAnnotation.of(ConditionalOnFeature.class, Map.of("name", "a"))
                            .synthesize());
        }
        if (atoms.contains(Atom.B)) {
            attributes.put(
                    "property",
                    MergedAnnotation.of(ConditionalOnProperty.class, Map.of("name", "b"))
                            .synthesize());
        }
        if (atoms.contains(Atom.C)) {
            attributes.put("profile", "c");
        }
        attributes.put(
                "like",
                atoms.stream()
                        .filter(atom -> atom == Atom.NOT_A || atom == Atom.MIXED)
                        .map(atom -> atom == Atom.NOT_A ? NotA.class : Mixed.class)
                        .toArray(Class<?>[]::new));
        return MergedAnnotation.of(When.class, attributes).synthesize();
    }
}
