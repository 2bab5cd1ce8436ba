package com.example.consumer;

import dev.conditions.Match;
import dev.conditions.network.ConditionalOnHost;
import dev.conditions.system.ConditionalOnArchitecture;
import dev.conditions.system.ConditionalOnArchitecture.Architecture;
import dev.conditions.system.ConditionalOnExecutable;
import dev.conditions.system.ConditionalOnJavaVersion;
import dev.conditions.system.ConditionalOnLibraryVersion;
import dev.conditions.system.ConditionalOnSystem;
import dev.conditions.system.ConditionalOnSystem.SystemType;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Conditions on the real machine, and on jars nested in the executable one. */
@Configuration(proxyBeanMethods = false)
class MachineBeans {

    @Bean
    @ConditionalOnSystem({SystemType.UNIX, SystemType.WINDOWS})
    Marker commonSystem() {
        return new Marker();
    }

    @Bean
    @ConditionalOnSystem(SystemType.ZOS)
    Marker mainframeSystem() {
        return new Marker();
    }

    @Bean
    @ConditionalOnArchitecture({Architecture.X86_64, Architecture.ARM64})
    Marker commonArchitecture() {
        return new Marker();
    }

    @Bean
    @ConditionalOnArchitecture(Architecture.S390X)
    Marker mainframeArchitecture() {
        return new Marker();
    }

    @Bean
    @ConditionalOnExecutable(
            value = {"sh", "cmd"},
            match = Match.ANY)
    Marker shell() {
        return new Marker();
    }

    @Bean
    @ConditionalOnExecutable("no-such-program")
    Marker absentProgram() {
        return new Marker();
    }

    @Bean
    @ConditionalOnJavaVersion(below = "21")
    Marker javaBefore21() {
        return new Marker();
    }

    @Bean
    @ConditionalOnJavaVersion(atLeast = "21")
    Marker javaFrom21() {
        return new Marker();
    }

    @Bean
    @ConditionalOnLibraryVersion(
            type = "org.springframework.boot.SpringApplication",
            atLeast = "${app.boot-version}",
            below = "${app.boot-version}.1")
    Marker thisBoot() {
        return new Marker();
    }

    @Bean
    @ConditionalOnLibraryVersion(type = "org.springframework.boot.SpringApplication", below = "${app.boot-version}")
    Marker olderBoot() {
        return new Marker();
    }

    @Bean
    @ConditionalOnLibraryVersion(type = "com.example.Absent", atLeast = "1")
    Marker absentLibrary() {
        return new Marker();
    }

    @Bean
    @ConditionalOnHost(name = "web-*", network = "10.0.0.0/8")
    Marker webHost() {
        return new Marker();
    }

    @Bean
    @ConditionalOnHost(name = "batch-*")
    Marker batchHost() {
        return new Marker();
    }
}
