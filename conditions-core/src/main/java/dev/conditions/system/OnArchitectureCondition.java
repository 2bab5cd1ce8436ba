package dev.conditions.system;

import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import dev.conditions.system.ConditionalOnArchitecture.Architecture;
import java.util.List;

/** Decides {@link ConditionalOnArchitecture}. */
final class OnArchitectureCondition extends AnnotationCondition {

    private static final PropertyName OS_ARCH = PropertyName.of("os.arch");

    OnArchitectureCondition() {
        super(ConditionalOnArchitecture.class, Evidence.MACHINE);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        List<Architecture> wanted =
                attributes.required("value", List.of(attributes.raw().getEnumArray("value", Architecture.class)));
        Phrase names = disclosure -> Texts.oneOrList("one of", wanted, Architecture::name);
        return facts -> {
            ResolvedProperty name = facts.properties().systemValue(OS_ARCH);
            Architecture present = architectureOf(name.text());
            Phrase found = disclosure -> "the architecture is " + present + ", as os.arch is "
                    + name.words().describe(disclosure);
            return new Observation(
                    facts.annotation(), wanted.contains(present), names, found, List.of("os.arch"), null);
        };
    }

    private static Architecture architectureOf(String name) {
        String squashed = Spelling.squash(name);
        return switch (squashed) {
            case "amd64", "x8664", "x64", "em64t", "ia32e" -> Architecture.X86_64;
            case "x86", "x8632", "i386", "i486", "i586", "i686", "ia32" -> Architecture.X86;
            case "aarch64", "arm64", "arm64e", "arm64v8", "arm64v8a", "armv8", "armv8a" -> Architecture.ARM64;
            case "arm", "arm32", "aarch32", "armel", "armhf", "armv8l" -> Architecture.ARM;
            case "ppc64", "powerpc64" -> Architecture.PPC64;
            case "ppc64le", "ppc64el", "powerpc64le" -> Architecture.PPC64LE;
            case "s390x" -> Architecture.S390X;
            case "riscv64" -> Architecture.RISCV64;
            case "loongarch64", "loong64" -> Architecture.LOONGARCH64;
            default -> squashed.matches("arm(eabi)?v[4-7].*") ? Architecture.ARM : Architecture.OTHER;
        };
    }
}
