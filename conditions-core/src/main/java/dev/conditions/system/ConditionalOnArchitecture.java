package dev.conditions.system;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.annotation.AliasFor;

/**
 * Matches on one of the named processor architectures. It is the JVM's that counts, which under emulation is not the
 * hardware's. {@code os.arch} is read from the {@code Environment}, so that a test can set it; an environment without
 * it falls back to the JVM's. Naming no architecture is an error.
 *
 * <table class="striped">
 * <caption>Which constant an architecture matches</caption>
 * <tr><th>{@code os.arch}</th><th>Matches</th></tr>
 * <tr><td>amd64, x86_64</td><td>X86_64</td></tr>
 * <tr><td>x86, i386, i686</td><td>X86</td></tr>
 * <tr><td>aarch64, arm64</td><td>ARM64</td></tr>
 * <tr><td>arm, armv7l</td><td>ARM</td></tr>
 * <tr><td>sparcv9</td><td>OTHER</td></tr>
 * </table>
 *
 * <p>On a class it covers the class and all that the class declares or imports. It may be repeated (all must match)
 * and used as a meta-annotation, with {@link AliasFor}.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@Documented
@Repeatable(ConditionalOnArchitecture.List.class)
@Conditional(OnArchitectureCondition.class)
public @interface ConditionalOnArchitecture {

    /** The architectures, of which one must be the present one. */
    Architecture[] value() default {};

    /** A processor architecture. */
    enum Architecture {
        /** 64-bit x86, also called amd64 or x64. */
        X86_64,
        /** 32-bit x86. */
        X86,
        /** 64-bit ARM, also called aarch64. */
        ARM64,
        /** 32-bit ARM. */
        ARM,
        /** 64-bit POWER, big-endian. */
        PPC64,
        /** 64-bit POWER, little-endian. */
        PPC64LE,
        /** 64-bit IBM Z. */
        S390X,
        /** 64-bit RISC-V. */
        RISCV64,
        /** 64-bit LoongArch. */
        LOONGARCH64,
        /** An architecture that has no constant of its own. */
        OTHER
    }

    /** Holds repeated annotations, all of which must match. */
    @Target({ElementType.TYPE, ElementType.METHOD})
    @Retention(RetentionPolicy.RUNTIME)
    @Documented
    @Conditional(OnArchitectureCondition.class)
    @interface List {

        /** The repeated annotations. */
        ConditionalOnArchitecture[] value();
    }
}
