package dev.conditions.cli.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Place;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Whatever a value holds, it arrives unchanged once it is escaped as its platform asks. */
class ExpansionTests {

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.of(
                        "$", "$$", "(", ")", "{", "}", "A", "$(A)", "${A}", ":-", "#", " #", " ", "'", "\"", "\\", "\n",
                        "=", "\u00e9")
                .list()
                .ofMaxSize(12)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "27")
    void kubernetesExpandsOnceAndKeepsWhatIsEscaped(@ForAll("texts") String literal, @ForAll("texts") String value) {
        assertThat(PodVariables.expand(
                        literal.replace("$", "$$") + "$(A)$(B)",
                        name -> Optional.of(value).filter(any -> name.equals("A"))))
                .isEqualTo(literal + value + "$(B)");
    }

    @Property(seed = "27")
    void composeExpandsOnceAndKeepsWhatIsEscaped(@ForAll("texts") String literal, @ForAll("texts") String value) {
        var deployment = new Deployment();
        assertThat(new Interpolation(Map.of("A", value)::get, deployment)
                        .of(literal.replace("$", "$$") + "${B:-${A}}${A+!}${B+?}", Place.described("here")))
                .isEqualTo(literal + value + "!");
        assertThat(deployment.problems).isEmpty();
    }

    @Property(seed = "27")
    void quotedValueOfAnEnvFileArrivesWhole(@ForAll("texts") String value) {
        String quoted = value.replace("\\", "\\\\").replace("\"", "\\\"").replace("$", "$$");
        assertThat(ComposeEnvFile.parse(
                        "# note\nexport A=\"" + quoted + "\" # note\nB=next\n",
                        ".env",
                        name -> null,
                        name -> null,
                        new Deployment()))
                .extracting(DeploymentSetting::value)
                .containsExactly(value, "next");
    }

    @Property(seed = "27")
    void dockerTakesAllAfterTheEqualsSign(@ForAll("texts") String value) {
        assertThat(DockerEnvFile.parse("A=" + value, Place.described("here"), Map.of()))
                .map(DeploymentSetting::value)
                .contains(value);
    }
}
