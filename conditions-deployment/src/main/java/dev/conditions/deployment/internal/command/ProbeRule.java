package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.rehearsal.ServerAddress;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Probe;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.ResolvedProperty;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.stereotype.Controller;

/** An HTTP probe of Actuator's health that would not be answered, or a Service that sends to a closed port. */
record ProbeRule(Deployment deployment) implements Check {

    private static final String WEB = "management.endpoints.web.";
    private static final String GROUP = "management.endpoint.health.group.";

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        ContextSettings settings = wiring.configuration();
        String serverPort = text(settings, "server.port", "8080");
        String port = text(settings, "management.server.port", serverPort);
        boolean servlet = wiring.beanFactory().getRegisteredScope("session") != null;
        String base = !port.equals(serverPort)
                ? text(settings, "management.server.base-path", "")
                : servlet
                        ? text(settings, "server.servlet.context-path", "")
                                + text(settings, "spring.mvc.servlet.path", "")
                        : "/" + text(settings, "spring.webflux.base-path", "");
        String endpoint = normal(text(settings, WEB + "base-path", "/actuator") + "/"
                + text(settings, WEB + "path-mapping.health", "health"));
        String health = normal(base + "/" + endpoint);
        for (Probe service : isKnown(settings) && hasWebServer(wiring) ? deployment.servicePorts : List.<Probe>of()) {
            if (!List.of(serverPort, port).contains(String.valueOf(service.port()))
                    && !mayListenOn(service.port(), serverPort, wiring)) {
                String target = service.port() < 0 ? "a port whose name the container lacks" : "port " + service.port();
                String words = "The " + service.kind() + " sends to " + target + " (" + service.place()
                        + "), but the application listens on "
                        + wiring.redactor().apply(serverPort);
                found.add(DeploymentRules.findingAt(service.place(), "probe", words));
            }
        }
        Set<String> said = new HashSet<>();
        for (Probe probe : deployment.probes) {
            String path = normal(probe.path()) + "/";
            boolean ofHealth = path.contains("/actuator/health/")
                    || path.startsWith(health + "/")
                    || (!endpoint.equals("/health") && path.contains(endpoint + "/"));
            if (!ofHealth || isAnsweredByTheApplication(path, wiring)) {
                continue;
            }
            String fault = faultOf(probe, path, port, health, wiring);
            if (!fault.isEmpty() && said.add(fault) && isKnown(settings)) {
                String words = "The " + probe.kind() + " asks for " + probe.path()
                        + (probe.port() < 0 ? "" : " on port " + probe.port()) + ", but "
                        + wiring.redactor().apply(fault);
                found.add(DeploymentRules.findingAt(probe.place(), "probe", words));
            }
        }
    }

    /** Why a probe of {@code path} is not answered, where the endpoint is at {@code port} and {@code health}. Empty if it is. */
    private static String faultOf(Probe probe, String path, String port, String health, Wiring wiring) {
        if (!hasWebServer(wiring)) {
            return "the application has no web server";
        }
        if (port.equals("-1") || !isExposed(wiring.configuration())) {
            return "the health endpoint is not exposed on the web";
        }
        if (wiring.beans().named("healthEndpoint").isEmpty()) {
            return "the application has no health endpoint";
        }
        if (probe.port() < 0) {
            return "the container has no port of that name";
        }
        if (!port.equals(String.valueOf(probe.port()))) {
            return "Actuator listens on port " + port;
        }
        if (!path.startsWith(health + "/")) {
            return "the health endpoint is at " + health;
        }
        String below = path.substring(health.length());
        if (isGroupOff(below, wiring.configuration())) {
            return "the probes' health groups are switched off";
        }
        String group = below.replaceAll("^/|/.*", "");
        boolean exists = group.matches("|liveness|readiness")
                || !wiring.property(GROUP + group).isAbsent();
        return exists || mayBeAContributor(group, wiring) ? "" : "there is no health group " + group;
    }

    private static boolean hasWebServer(Wiring wiring) {
        return wiring.beans().all().stream()
                .flatMap(bean -> wiring.types(bean).declared().stream())
                .anyMatch(type -> type.endsWith(".WebServerFactory"));
    }

    private boolean isKnown(ContextSettings settings) {
        return deployment.withheld.stream().allMatch(name -> name.startsWith("LOGGING_"))
                && Stream.of("server.port", "management.server.port", "server.servlet.context-path")
                        .map(settings::value)
                        .noneMatch(value ->
                                value.origin().place() instanceof DeclaredOrigin declared && declared.unknown());
    }

    /** It may have a controller for that path, or a health group with an additional path. */
    private static boolean isAnsweredByTheApplication(String path, Wiring wiring) {
        String plain = path.substring(0, path.length() - 1);
        return PropertyUsage.of(wiring).settings().stream()
                        .anyMatch(setting -> setting.text().matches("(?:server|management):/.*")
                                && plain.endsWith(setting.text().replaceFirst("^\\w+:", "")))
                || wiring.ownBeans().stream()
                        .filter(bean -> bean.has(Controller.class)
                                || wiring.types(bean).declared().stream()
                                        .anyMatch(type -> type.endsWith(".RouterFunction")))
                        .flatMap(bean -> wiring.classPath().file(bean.className()).names().stream())
                        .anyMatch(text -> text.contains("/health") && plain.endsWith(text));
    }

    private static boolean isExposed(ContextSettings settings) {
        Function<String, List<String>> listed =
                key -> settings.properties().elements(PropertyName.of(WEB + "exposure." + key)).values().stream()
                        .map(value -> value.text().toLowerCase(Locale.ROOT))
                        .toList();
        List<String> fitting = List.of("*", "health");
        return (listed.apply("include").isEmpty() || !Collections.disjoint(listed.apply("include"), fitting))
                && Collections.disjoint(listed.apply("exclude"), fitting);
    }

    private static boolean isGroupOff(String below, ContextSettings settings) {
        return below.matches("/(?:liveness|readiness)/")
                && settings.value("management.endpoint.health.probes.enabled").is("false", true)
                && settings.value(GROUP + below.replace("/", "")).isAbsent();
    }

    private static String text(ContextSettings settings, String key, String fallback) {
        ResolvedProperty value = settings.value(key);
        return value.isMissing() ? fallback : value.text();
    }

    private static String normal(String path) {
        return ("/" + path).replaceAll("/++", "/").replaceFirst("/$", "");
    }

    /** A contributor is named after its bean. A bean of the application may also add a group or a contributor in code. */
    private static boolean mayBeAContributor(String name, Wiring wiring) {
        return wiring.beans().all().stream()
                        .anyMatch(bean -> bean.name()
                                .replaceFirst("(?i)health(?:indicator|contributor)$", "")
                                .equals(name))
                || PropertyUsage.of(wiring).readers().isText(name);
    }

    /** Beside the web server, a bean or an agent may open a port. A dry run does not see which. */
    private boolean mayListenOn(int port, String serverPort, Wiring wiring) {
        ServerAddress.Seen seen = wiring.derived().find(ServerAddress.Seen.class);
        Pattern number = Pattern.compile("(?<!\\d)" + port + "(?!\\d)");
        Stream<DeploymentSetting> opening = Stream.concat(
                deployment.jvmOptions.stream().filter(option -> !option.value().contains("server.port")),
                deployment.variables.values().stream()
                        .filter(each -> each.name().matches(".*(?:JMX|DEBUG).*")));
        Stream<String> served = deployment.servicePorts.stream().map(other -> String.valueOf(other.port()));
        return opening.map(DeploymentSetting::value).anyMatch(number.asPredicate())
                || (seen != null ? seen.bound().contains(port) : served.anyMatch(serverPort::equals));
    }
}
