package dev.conditions.system;

import static dev.conditions.support.Scenario.given;

import dev.conditions.system.ConditionalOnArchitecture.Architecture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConditionalOnArchitectureTests {

    @ConditionalOnArchitecture({Architecture.X86_64, Architecture.ARM64})
    static class NativeCodec {}

    @ConditionalOnArchitecture(Architecture.OTHER)
    static class Other {}

    @ConditionalOnArchitecture
    static class Empty {}

    @ParameterizedTest
    @CsvSource({
        "amd64,X86_64",
        "x86_64,X86_64",
        "X86-64,X86_64",
        "x64,X86_64",
        "x86,X86",
        "i386,X86",
        "I686,X86",
        "aarch64,ARM64",
        "arm64,ARM64",
        "arm,ARM",
        "armv7l,ARM",
        "armv8l,ARM",
        "aarch32,ARM",
        "ppc64,PPC64",
        "ppc64le,PPC64LE",
        "s390x,S390X",
        "riscv64,RISCV64",
        "loongarch64,LOONGARCH64",
        "s390,OTHER",
        "ppc,OTHER",
        "ia64,OTHER",
        "riscv32,OTHER",
        "sparcv9,OTHER"
    })
    void nameStandsForOneConstant(String name, Architecture expected) {
        given().args("os.arch=" + name)
                .decide(Other.class)
                .is(expected == Architecture.OTHER, "the architecture is " + expected + ",");
    }

    @Test
    void oneOfSeveralIsEnough() {
        given().args("os.arch=aarch64").decide(NativeCodec.class).matches();
        given().args("os.arch=x86")
                .decide(NativeCodec.class)
                .isSkipped(
                        "@ConditionalOnArchitecture wanted one of [X86_64, ARM64]; the architecture is X86, as os.arch is 'x86' (command line)");
    }

    @Test
    void namingNoArchitectureIsAnError() {
        given().decide(Empty.class).fails("@ConditionalOnArchitecture", "value is empty");
    }
}
