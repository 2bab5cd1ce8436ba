package dev.conditions.cli.read;

import dev.conditions.deployment.internal.request.BadInputException;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Mount;
import dev.conditions.deployment.internal.request.Place;
import dev.conditions.deployment.internal.request.Secrecy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.Node;

/** Reads what one service of a Compose project is given. Later files override earlier ones. */
final class ComposeReader {

    private static final Pattern BEFORE_OPERATOR =
            Pattern.compile("(?s)((?:'[^']*+'|\"(?:\\\\.|[^\"])*+\"|\\\\.|[^;&|<>])*+)([;&|<>])");

    private final Deployment deployment;
    private final List<YamlValue> files;
    private final Path project;
    private final Map<String, String> shell = new HashMap<>();
    /** These names win over any {@code env_file}, even where they unset a variable. */
    private final Set<String> inEnvironment = new HashSet<>();

    private final Interpolation interpolation;

    ComposeReader(List<YamlValue> files, Map<String, String> callers, Deployment deployment) {
        this.files = files;
        this.deployment = deployment;
        this.interpolation = new Interpolation(shell::get, deployment);
        String first = files.get(0).document().file();
        this.project = Path.of(first).resolveSibling("");
        deployment.mainFile = first.equals(YamlDocuments.PIPE) ? null : first;
        if (Files.isRegularFile(project.resolve(".env"))) {
            ComposeEnvFile.read(project.resolve(".env"), callers::get, name -> null, deployment)
                    .forEach(variable -> shell.put(variable.name(), variable.value()));
        }
        shell.putAll(callers);
        String name = String.valueOf(project.toAbsolutePath().normalize().getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\w-]", "");
        for (YamlValue file : files) {
            name = interpolation.of(file.get("name").textOr(name), file.place());
        }
        shell.putIfAbsent("COMPOSE_PROJECT_NAME", name);
    }

    Deployment read(String name) {
        files.forEach(file -> refuseIfPresent(file.get("include"), "include"));
        files.stream().flatMap(YamlValue::parts).forEach(this::checkSyntax);
        List<String> services = files.stream()
                .flatMap(file -> file.get("services").entries().keySet().stream())
                .distinct()
                .toList();
        deployment.name = Manifests.choose(services, each -> each, name, "service", "", deployment);
        layers("extends").forEach(base -> refuseIfPresent(base, "extends"));
        List<String> others =
                services.stream().filter(each -> !each.equals(deployment.name)).toList();
        String network = last("network_mode").map(interpolation::of).orElse("");
        deployment.alone = !network.matches("host|(?:service|container):.*")
                && others.stream()
                        .flatMap(other -> layers(other, "network_mode").stream())
                        .noneMatch(mode -> mode.text().equals("service:" + deployment.name));
        deployment.readOnlyRoot =
                last("read_only").map(interpolation::of).orElse("").matches("(?i)true|yes|on");
        layers("tmpfs").stream()
                .flatMap(value -> value.isList() ? value.list().stream() : Stream.of(value))
                .forEach(folder -> deployment.mount(
                        Mount.folder(interpolation.of(folder).replaceFirst(":.*", ""), folder.place(), Secrecy.PLAIN)));
        last("working_dir").ifPresent(folder -> deployment.workIn(interpolation.of(folder), folder.place()));
        deployment.set(DeploymentSetting.unasked(
                "HOSTNAME",
                last("hostname").map(interpolation::of).orElse("0123456789ab"),
                Place.described("set by Docker")));
        readEnvironment(others.stream()
                .flatMap(other -> layers(other, "environment").stream())
                .flatMap(ComposeReader::entriesOf)
                .map(YamlValue::node)
                .collect(Collectors.toSet()));
        readEnvFiles(others.stream()
                .flatMap(this::envFilesOf)
                .map(file -> pathIn(file).text())
                .collect(Collectors.toSet()));
        Set<String> mountedByOthers = others.stream()
                .flatMap(this::volumesOf)
                .map(ComposeReader::sourceOf)
                .collect(Collectors.toSet());
        volumesOf(deployment.name).forEach(volume -> addVolume(volume, mountedByOthers.contains(sourceOf(volume))));
        for (String kind : List.of("configs", "secrets")) {
            layers(kind).stream().flatMap(list -> list.list().stream()).forEach(use -> addFile(kind, use));
        }
        Stream<YamlValue> command = Stream.of("entrypoint", "command").flatMap(field -> last(field).stream());
        JavaCommand.read(command.flatMap(this::wordsOf).toList(), deployment);
        return deployment;
    }

    /** Compose refuses the whole project for a fault in any part. The variables of other services need not be set here. */
    private void checkSyntax(YamlValue part) {
        if (part.isMap()) {
            part.repeatedKeys()
                    .forEach(key -> deployment.refuse(
                            key.place(), "Compose refuses the repeated key " + key.text(), "Keep one"));
        } else if (!part.isList()) {
            new Interpolation(name -> "set", deployment).of(part);
        }
    }

    private static void refuseIfPresent(YamlValue value, String key) {
        if (!value.isAbsent()) {
            throw new BadInputException(
                    value.place() + " has " + key
                            + ", which the command does not follow. Run: docker compose config | java -jar conditions.jar check APP.jar --from -");
        }
    }

    private List<YamlValue> layers(String key) {
        return layers(deployment.name, key);
    }

    /** What each file says of a service's key, from the last one that resets or overrides it. */
    private List<YamlValue> layers(String service, String key) {
        List<YamlValue> layers = new ArrayList<>();
        for (YamlValue file : files) {
            YamlValue whole = file.get("services", service);
            YamlValue value = whole.get(key);
            boolean unset = key.matches("command|entrypoint") && value.isAbsent() && value.node() != null;
            if (unset || whole.hasTag("!override") || value.hasTag("!reset") || value.hasTag("!override")) {
                layers.clear();
            }
            if (!value.isAbsent() && !value.hasTag("!reset")) {
                layers.add(value);
            }
        }
        return layers;
    }

    private Optional<YamlValue> last(String key) {
        return layers(key).stream().reduce((earlier, later) -> later);
    }

    private Stream<YamlValue> envFilesOf(String service) {
        return layers(service, "env_file").stream()
                .flatMap(value -> value.isList() ? value.list().stream() : Stream.of(value));
    }

    private static YamlValue pathIn(YamlValue envFile) {
        return envFile.isMap() ? envFile.get("path") : envFile;
    }

    private void readEnvFiles(Set<String> shared) {
        // A file that is named again keeps its first place.
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        envFilesOf(deployment.name).forEach(entry -> entries.put(interpolation.of(pathIn(entry)), entry));
        for (YamlValue entry : entries.values()) {
            Path file = local(interpolation.of(pathIn(entry)));
            DeploymentSetting.Audience audience = shared.contains(pathIn(entry).text())
                    ? DeploymentSetting.Audience.SEVERAL
                    : DeploymentSetting.Audience.APPLICATION;
            if (Files.exists(file)) {
                Function<String, @Nullable String> outer =
                        name -> shell.getOrDefault(name, inEnvironment.contains(name) ? valueOf(name) : null);
                List<DeploymentSetting> variables = entry.get("format").text().equals("raw")
                        ? DockerEnvFile.read(file, shell)
                        : ComposeEnvFile.read(file, outer, this::valueOf, deployment);
                variables.stream()
                        .filter(variable -> !inEnvironment.contains(variable.name()))
                        .forEach(variable -> deployment.set(variable.meantFor(audience)));
            } else if (!interpolation.of(entry.get("required")).matches("(?i)false|no|off")) {
                deployment.refuse(
                        entry.place(),
                        "The env_file " + file + " is not there",
                        "Provide it, or mark it required: false");
                deployment.hasUnknownSettings = true;
            }
        }
    }

    private @Nullable String valueOf(String name) {
        DeploymentSetting variable = deployment.variables.get(name);
        return variable != null ? variable.value() : null;
    }

    private static Stream<YamlValue> entriesOf(YamlValue environment) {
        return environment.isList() ? environment.list().stream() : environment.entries().values().stream();
    }

    /** {@code shared} are the nodes that other services have too, through an anchor. */
    private void readEnvironment(Set<@Nullable Node> shared) {
        for (YamlValue layer : layers("environment")) {
            if (layer.isList()) {
                for (YamlValue entry : layer.list()) {
                    String[] pair = interpolation.of(entry).split("=", 2);
                    if (pair[0].matches("(?s)\\w++:.*")) {
                        deployment.lose(
                                entry.place(),
                                "A colon follows " + pair[0].replaceFirst("(?s):.*", "") + " (" + entry.place()
                                        + "), so that variable is not set",
                                "In a list, write NAME=VALUE");
                        continue;
                    }
                    if (pair[0].endsWith(" ")) {
                        deployment.refuse(
                                entry.place(), "Compose refuses a space behind a variable's name", "Write NAME=VALUE");
                    }
                    set(pair[0], pair.length > 1 ? pair[1] : shell.get(pair[0]), entry, shared);
                }
            } else {
                layer.entries().forEach((name, entry) -> set(name, valueIn(entry, name), entry, shared));
            }
        }
    }

    private @Nullable String valueIn(YamlValue entry, String name) {
        if (entry.isAbsent()) {
            return shell.get(name);
        }

        return interpolation.of(entry.isPlain() ? ComposeScalars.arriving(entry.text()) : entry.text(), entry.place());
    }

    private void set(String name, @Nullable String value, YamlValue entry, Set<@Nullable Node> shared) {
        inEnvironment.add(name);
        if (entry.hasTag("!reset")) {
            inEnvironment.remove(name);
            deployment.variables.remove(name);
        } else if (value == null) {
            deployment.variables.remove(name);
        } else {
            DeploymentSetting.Audience audience = shared.contains(entry.node())
                    ? DeploymentSetting.Audience.SEVERAL
                    : DeploymentSetting.Audience.APPLICATION;
            deployment.set(new DeploymentSetting(name, value, entry.place(), Secrecy.PLAIN, audience));
        }
    }

    private Stream<YamlValue> volumesOf(String service) {
        return layers(service, "volumes").stream().flatMap(list -> list.list().stream());
    }

    /** As it is written. */
    private static String sourceOf(YamlValue volume) {
        return volume.isMap() ? volume.get("source").text() : volume.text().replaceFirst(":/.*", "");
    }

    /** What a named volume, or a folder of the real host, holds cannot be known. */
    private void addVolume(YamlValue volume, boolean shared) {
        String[] parts = volume.isMap()
                ? new String[] {interpolation.of(volume.get("source")), interpolation.of(volume.get("target"))}
                : interpolation.of(volume).split(":", -1);
        String target = parts[Math.min(1, parts.length - 1)].replaceFirst("^(?!/)", "/");
        boolean bind = volume.isMap()
                ? volume.get("type").text().equals("bind")
                : parts.length > 1 && parts[0].matches("[./~].*");
        Path source = local(parts[0]);
        if (bind && (Files.isDirectory(source) || Files.isRegularFile(source))) {
            deployment.mount(Mount.copy(target, source, volume.place(), Secrecy.PLAIN)
                    .meantFor(shared ? DeploymentSetting.Audience.SEVERAL : DeploymentSetting.Audience.APPLICATION));
            return;
        }
        if (bind) {
            deployment.notes.add(source + " is not here, so the content of " + target + " is not known");
        }
        deployment.mount(Mount.folder(target, volume.place(), Secrecy.UNKNOWN));
    }

    /** A secret's file is seldom in a repository, so an absent one is unknown, and no problem. */
    private void addFile(String kind, YamlValue use) {
        String name = interpolation.of(use.isMap() ? use.get("source") : use);
        boolean secret = kind.equals("secrets");
        String path = (use.get("target").isAbsent() ? name : interpolation.of(use.get("target")))
                .replaceFirst("^(?!/)", secret ? "/run/secrets/" : "/");
        YamlValue source = files.stream()
                .map(file -> file.get(kind))
                .filter(all -> all.entries().containsKey(name))
                .map(all -> all.get(name))
                .reduce((earlier, later) -> later)
                .orElse(null);
        if (source == null) {
            deployment.refuse(
                    use.place(),
                    "The project's " + kind + " have no " + name,
                    "Declare it at the top level, or correct the name");
            return;
        }
        Secrecy secrecy = secret ? Secrecy.SECRET : Secrecy.PLAIN;
        Path file = local(interpolation.of(source.get("file")));
        String content = source.get("content").isAbsent()
                ? shell.get(source.get("environment").text())
                : interpolation.of(source.get("content"));
        if (content != null) {
            deployment.mount(source.get("content").asFile(path, YamlValue.bytesOf(content), secrecy));
        } else if (!source.get("file").isAbsent() && Files.exists(file)) {
            deployment.mount(Mount.copy(path, file, use.place(), secrecy));
        } else {
            deployment.notes.add("The content of " + name + " is not here, so it is unknown");
            deployment.mount(use.asFile(path, DeploymentSetting.UNKNOWN, Secrecy.UNKNOWN));
        }
    }

    private Stream<DeploymentSetting> wordsOf(YamlValue command) {
        return command.isList()
                ? command.list().stream()
                        .map(word -> DeploymentSetting.unasked("", interpolation.of(word), word.place()))
                : ShellScript.split(uncut(command)).stream()
                        .map(word -> DeploymentSetting.unasked("", word, command.place()));
    }

    /** No shell gets the line, and Compose drops all from the first operator on. */
    private String uncut(YamlValue command) {
        String line = interpolation.of(command);
        Matcher before = BEFORE_OPERATOR.matcher(line);
        if (!before.lookingAt()) {
            return line;
        }
        if (!line.substring(before.end()).isBlank()) {
            deployment.lose(
                    command.place(),
                    "Compose ends the command (" + command.place() + ") at its '" + before.group(2)
                            + "', and drops the rest",
                    "Put that word in quotes, or write the command as a list");
        }
        return before.group(2).equals(">") ? before.group(1).replaceFirst("(?<=\\s)\\d\\S*+$", "") : before.group(1);
    }

    private Path local(String path) {
        return project.resolve(
                        path.replaceFirst("^~(?=/|$)", Matcher.quoteReplacement(System.getProperty("user.home"))))
                .normalize();
    }
}
