package dev.conditions.deployment.internal.request;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** All that an application is given. Readers add to it, and what is added later wins. */
public final class Deployment implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Where the checkout that stands in for a configuration server is laid out. */
    public static final String CONFIG_REPOSITORY = "/config-repo";

    private static final Pattern CONFIG_FOLDER = Pattern.compile("(.*?)/config(?:/[^/]+){0,2}");

    private static final Pattern READ_BEFORE_BEANS = Pattern.compile(
            "SPRING_(?:APPLICATION_JSON|(?:PROFILES|CONFIG|MAIN)_.*)|LOGGING_.*|(?:MANAGEMENT_)?SERVER_PORT");

    /** The variables of {@code --env-file} and {@code -e}, which win over any manifest's. */
    public final Map<String, DeploymentSetting> callers = new LinkedHashMap<>();

    public final Map<String, DeploymentSetting> variables = new LinkedHashMap<>();
    public final Map<String, DeploymentSetting> systemProperties = new LinkedHashMap<>();
    /** Each is one option, under the name of the variable that gives it; in the container's command, under an empty one. */
    public final List<DeploymentSetting> jvmOptions = new ArrayList<>();

    public final List<DeploymentSetting> arguments = new ArrayList<>();
    /** By their paths, so that a folder comes before what lies in it. */
    public final TreeMap<String, Mount> mounts = new TreeMap<>();
    /** What a reader of the report should know, in sentences without their full stops. */
    public final Set<String> notes = new LinkedHashSet<>();

    public final Set<ManifestProblem> problems = new LinkedHashSet<>();

    /** The settings that the application gets and the check does not, spelt as variables. */
    public final Set<String> withheld = new LinkedHashSet<>();

    /** The variables for which Compose has put an empty text, by where it has. */
    public final Map<Place, Set<String>> leftBlank = new LinkedHashMap<>();

    public final List<Probe> probes = new ArrayList<>();

    /** Where the Services that select the pod send their requests. */
    public final List<Probe> servicePorts = new ArrayList<>();

    /** Whether nothing but the application can listen on its loopback interface. */
    public boolean alone;
    /** Whether it gets settings whose very names are not known, as from a Secret that an operator supplies. */
    public boolean hasUnknownSettings;

    /** Whether only its volumes can be written to. */
    public boolean readOnlyRoot;

    /** Whether the manifest's command starts the JVM, and not a script of the image. */
    public boolean startsTheJvm;

    /** Without its version and its ending; empty if there is no jar. */
    public String jarName = "";

    public String name = "";
    public @Nullable String workingDirectory;
    /** The file that stands for it where nothing has a line. */
    public @Nullable String mainFile;

    /** A variable that the caller has given stays, so that it can stand in for a secret in what is made of that. */
    public void set(DeploymentSetting variable) {
        variables.put(variable.name(), callers.getOrDefault(variable.name(), variable));
    }

    /** The variable that another text is made with, and which need therefore not be meant for the application. Null if it is not set. */
    public @Nullable DeploymentSetting use(String variable, Place place) {
        callers.computeIfPresent(variable, (same, given) -> given.meantFor(DeploymentSetting.Audience.OTHER));
        DeploymentSetting known =
                variables.computeIfPresent(variable, (same, given) -> given.meantFor(DeploymentSetting.Audience.OTHER));
        return known != null || !hasUnknownSettings
                ? known
                : callers.getOrDefault(variable, DeploymentSetting.unknown(variable, place));
    }

    /** Boot acts on these before there is a bean that could be left unchecked, so a made-up value would end the start. */
    public void withholdUnknownBootSettings() {
        for (Collection<DeploymentSetting> settings :
                List.of(variables.values(), systemProperties.values(), arguments)) {
            for (DeploymentSetting setting : List.copyOf(settings)) {
                String name = setting.name().replace('.', '_').toUpperCase(Locale.ROOT);
                if (setting.secrecy() == Secrecy.UNKNOWN
                        && READ_BEFORE_BEANS.matcher(name).matches()) {
                    settings.remove(setting);
                    withheld.add(name);
                    hasUnknownSettings |= !name.matches("LOGGING_.*|.*_PORT");
                    notes.add("This check goes without " + setting + ", whose value is not known; -e gives a stand-in");
                }
            }
        }
    }

    public void mount(Mount mount) {
        mounts.put(mount.path(), mount);
    }

    public void workIn(String path, Place place) {
        workingDirectory = Mount.folder(path, place, Secrecy.PLAIN).path();
    }

    public void refuse(Place place, String words, String fix) {
        problems.add(new ManifestProblem(place, words, fix, true));
    }

    /** For what the platform takes, and the application never gets. */
    public void lose(Place place, String words, String fix) {
        problems.add(new ManifestProblem(place, words, fix, false));
    }

    /** Boot reads {@code ./config}, so a mount there is mostly meant for that, above all if it has an application's file. */
    public void inferWorkingDirectory() {
        mounts.keySet().stream()
                .map(CONFIG_FOLDER::matcher)
                .filter(config -> workingDirectory == null && config.matches())
                .min(Comparator.comparing(config -> !config.group().contains("/application")))
                .ifPresent(config -> {
                    workingDirectory = config.group(1) + "/";
                    notes.add("This check assumes the working directory " + workingDirectory
                            + ", since it has a mounted config folder");
                });
    }

    /** The innermost mount that has a path of the container. */
    public Optional<Mount> mountOf(String path) {
        return mounts.descendingMap().values().stream()
                .filter(mount -> mount.holds(path))
                .findFirst();
    }

    /** Adds an argument in place of any earlier ones that set its key, which Spring would join with it. */
    public void override(List<DeploymentSetting> later) {
        arguments.removeIf(earlier -> later.stream()
                .anyMatch(each -> !each.name().isEmpty() && each.name().equals(earlier.name())));
        arguments.addAll(later);
    }

    /** The key that an argument sets; empty if it sets none. */
    public static String keyOf(String argument) {
        return argument.startsWith("--") ? argument.substring(2).split("=", 2)[0] : "";
    }
}
