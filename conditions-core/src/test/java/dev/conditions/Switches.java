package dev.conditions;

import dev.conditions.bean.ConditionalOnEventualBean;
import dev.conditions.database.DatabaseType;
import dev.conditions.logic.ConditionalOnAny;
import dev.conditions.logic.When;
import dev.conditions.network.ConditionalOnHost;
import dev.conditions.property.ConditionalOnFeature;
import dev.conditions.property.ConditionalOnPropertyContains;
import dev.conditions.property.ConditionalOnPropertyExist;
import dev.conditions.property.ConditionalOnPropertyRange;
import dev.conditions.property.ConditionalOnPropertyValue;
import dev.conditions.system.ConditionalOnArchitecture;
import dev.conditions.system.ConditionalOnArchitecture.Architecture;
import dev.conditions.system.ConditionalOnJavaVersion;
import dev.conditions.system.ConditionalOnLibraryVersion;
import dev.conditions.system.ConditionalOnSystem;
import dev.conditions.system.ConditionalOnSystem.SystemType;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Beans under conditions of every family, with the settings that switch them on and off. */
@Configuration(value = "switches", proxyBeanMethods = false)
class Switches {

    record Switch(String on, String off, List<String> beans) {}

    static final List<Switch> ALL = List.of(
            new Switch("app.key=a", "app.key=", List.of("exist")),
            new Switch("app.mode=fast", "app.mode=slow", List.of("value", "any")),
            new Switch("app.regions=eu,us", "app.regions=us", List.of("contains")),
            new Switch("app.wait=2s", "app.wait=2ms", List.of("range")),
            new Switch("app.flag=on", "app.flag=off", List.of("feature", "eventual")),
            new Switch("os.name=Linux", "os.name=AIX", List.of("system")),
            new Switch("os.arch=arm64", "os.arch=amd64", List.of("architecture")),
            new Switch("java.version=21", "java.version=17", List.of("java")),
            new Switch("conditions.host.name=web-1", "conditions.host.name=db-1", List.of("host")),
            new Switch("reports.url=jdbc:h2:mem:a", "reports.url=jdbc:db2://db", List.of("url")));

    /** These depend on the class path. */
    static final List<String> NEED_LIBRARIES = List.of("driver", "library");

    @Bean
    @ConditionalOnPropertyExist("app.key")
    String exist() {
        return "exist";
    }

    @Bean
    @ConditionalOnPropertyValue(name = "app.mode", anyOf = "fast")
    String value() {
        return "value";
    }

    @Bean
    @ConditionalOnAny({
        @When(profile = "never"),
        @When(propertyValue = @ConditionalOnPropertyValue(name = "app.mode", matches = "f.*"))
    })
    String any() {
        return "any";
    }

    @Bean
    @ConditionalOnPropertyContains(name = "app.regions", anyOf = "eu")
    String contains() {
        return "contains";
    }

    @Bean
    @ConditionalOnPropertyRange(name = "app.wait", atLeast = "1s")
    String range() {
        return "range";
    }

    @Bean
    @ConditionalOnFeature("app.flag")
    String feature() {
        return "feature";
    }

    @Bean
    @ConditionalOnEventualBean(name = "feature")
    String eventual() {
        return "eventual";
    }

    @Bean
    @ConditionalOnSystem(SystemType.LINUX)
    String system() {
        return "system";
    }

    @Bean
    @ConditionalOnArchitecture(Architecture.ARM64)
    String architecture() {
        return "architecture";
    }

    @Bean
    @ConditionalOnJavaVersion(atLeast = "21")
    String java() {
        return "java";
    }

    @Bean
    @ConditionalOnHost(name = "web-*")
    String host() {
        return "host";
    }

    @Bean
    @DatabaseType(value = DatabaseType.H2, urlProperty = "reports.url")
    String url() {
        return "url";
    }

    @Bean
    @DatabaseType(DatabaseType.POSTGRESQL)
    String driver() {
        return "driver";
    }

    @Bean
    @ConditionalOnLibraryVersion(type = "org.yaml.snakeyaml.Yaml", atLeast = "1")
    String library() {
        return "library";
    }
}
