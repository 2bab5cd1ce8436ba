package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.problem.ConfigFileTrial;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.Mount;
import dev.conditions.deployment.internal.request.Secrecy;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.settings.ConfigFiles;
import dev.conditions.diagnostics.internal.settings.ContextSettings;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.io.File;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.core.io.FileSystemResource;

/** A mounted {@code application} file that Boot has not loaded, although no inactive profile explains that. */
record UnreadFileRule(Deployment deployment) implements Check {

    private static final Pattern CONFIGURATION = Pattern.compile("(.*/)application(?:-(.+))?\\.(?:properties|ya?ml)");

    @Override
    public void check(Wiring wiring, List<Diagnostic> found) {
        checkReplaced(wiring, found);
        Set<String> loaded = Overview.loadedFiles(wiring)
                .flatMap(file -> DeploymentOrigins.containerPathOf(file).stream())
                .collect(Collectors.toSet());
        for (Mount mount : deployment.mounts.values()) {
            for (String path : filesOf(mount)) {
                Matcher name = CONFIGURATION.matcher(path);
                if (name.matches()
                        && !loaded.contains(path)
                        && mount.secrecy() != Secrecy.UNKNOWN
                        && deployment.mountOf(path).orElseThrow().equals(mount)
                        && (name.group(2) == null
                                || wiring.environment()
                                        .matchesProfiles(name.group(2).replaceAll("[!&|()]", "_")))
                        && new ConfigFileTrial(wiring)
                                .wouldGiveSettings(new FileSystemResource(
                                        CheckedJvm.request().root() + path))
                        && PropertyUsage.of(wiring).settings().stream()
                                .noneMatch(setting -> setting.text().endsWith(path)
                                        && !Spelling.squash(setting.key()).startsWith("springconfig")
                                        && PropertyUsage.of(wiring).isRead(setting))) {
                    found.add(DeploymentRules.at(
                                    mount.placeOf(path, 0),
                                    Diagnostic.Severity.FINDING,
                                    "unread-file",
                                    "Boot does not load the mounted " + path)
                            .fix(
                                    "Set SPRING_CONFIG_ADDITIONALLOCATION=file:",
                                    name.group(1),
                                    deployment.workingDirectory == null
                                            ? ", or give --workdir if the image works in that folder"
                                            : ""));
                }
            }
        }
    }

    /** Of a copied folder, only the files at its top: one that lies deeper may be anything, such as a project's source. */
    private static List<String> filesOf(Mount mount) {
        String[] names = mount.local() != null ? new File(CheckedJvm.request().root() + mount.path()).list() : null;
        return mount.path().equals(Deployment.CONFIG_REPOSITORY)
                ? List.of()
                : names != null
                        ? Stream.of(names)
                                .sorted()
                                .map(name -> mount.path() + "/" + name)
                                .toList()
                        : List.of(mount.path());
    }

    /** A location takes the place of the packaged file, where its author mostly means to add to it. */
    private static void checkReplaced(Wiring wiring, List<Diagnostic> found) {
        ResolvedProperty location = wiring.property(ConfigFiles.LOCATION);
        if (!(location.origin().place() instanceof DeclaredOrigin)) {
            return;
        }
        PropertyUsage keys = PropertyUsage.of(wiring);
        Set<String> lost = new LinkedHashSet<>();
        for (ConfigFiles.Document document : wiring.configFiles().replaced()) {
            if (document.profiles().isEmpty()
                    || wiring.environment().matchesProfiles(document.profiles().toArray(String[]::new))) {
                document.properties().forEachKey((source, key) -> {
                    if (!key.startsWith("spring.config.")
                            && wiring.property(key.replaceFirst("\\[\\d.*", "")).isAbsent()
                            && ContextSettings.valueIn(
                                            document.properties(), "spring.config.activate.on-cloud-platform")
                                    .isAbsent()
                            && !keys.ofBeans().ends(key).isEmpty()) {
                        lost.add(key);
                    }
                });
            }
        }
        if (!lost.isEmpty()) {
            found.add(Diagnostic.finding(
                            "unread-file",
                            location.name(),
                            "It",
                            location.origin().inParentheses(),
                            " replaces the packaged file, and so loses ",
                            Texts.firstOf(List.copyOf(lost), 5))
                    .at(location)
                    .fix("Use spring.config.additional-location in its place"));
        }
    }
}
