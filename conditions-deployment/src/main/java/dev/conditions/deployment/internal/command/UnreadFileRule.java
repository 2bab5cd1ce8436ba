package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.problem.ConfigFileTrial;
import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.Mount;
import dev.conditions.deployment.internal.request.Secrecy;
import dev.conditions.diagnostics.internal.audit.setting.SettingAdvice;
import dev.conditions.diagnostics.internal.check.Check;
import dev.conditions.diagnostics.internal.keys.PropertyUsage;
import dev.conditions.diagnostics.internal.result.Diagnostic;
import dev.conditions.diagnostics.internal.settings.ConfigFiles;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Spelling;
import dev.conditions.internal.text.Texts;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
                        && isMeantForBoot(path, name.group(2), wiring)) {
                    String other = deployment.workingDirectory == null
                            ? ", or give --workdir if the image works in that folder"
                            : "";
                    String words = "Boot does not load the mounted " + path;
                    found.add(DeploymentRules.findingAt(mount.placeOf(path, 0), "unread-file", words)
                            .fix("Set SPRING_CONFIG_ADDITIONALLOCATION=file:", name.group(1), other));
                }
            }
        }
    }

    /** Not if it is that of an inactive profile, or if the application opens it by its path. */
    private static boolean isMeantForBoot(String path, @Nullable String profile, Wiring wiring) {
        PropertyUsage keys = PropertyUsage.of(wiring);
        return (profile == null || wiring.environment().matchesProfiles(profile.replaceAll("[!&|()]", "_")))
                && new ConfigFileTrial(wiring).wouldGiveSettings(new FileSystemResource(CheckedJvm.fileAt(path)))
                && keys.settings().stream()
                        .filter(setting -> !Spelling.squash(setting.key()).startsWith("springconfig"))
                        .noneMatch(setting -> setting.text().endsWith(path) && keys.isRead(setting));
    }

    /** Of a copied folder, only the files at its top: one that lies deeper may be anything, such as a project's source. */
    private static List<String> filesOf(Mount mount) {
        String[] names = mount.local() != null ? CheckedJvm.fileAt(mount.path()).list() : null;
        Stream<String> files =
                names != null ? Stream.of(names).sorted().map((mount.path() + "/")::concat) : Stream.of(mount.path());
        return mount.path().equals(Deployment.CONFIG_REPOSITORY) ? List.of() : files.toList();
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
            if (document.value("spring.config.activate.on-cloud-platform").isAbsent()) {
                document.properties().forEachKey((source, key) -> {
                    if (!key.startsWith("spring.config.")
                            && wiring.property(key.replaceFirst("\\[\\d.*", "")).isAbsent()
                            && !keys.ofBeans().ends(key).isEmpty()) {
                        lost.add(key);
                    }
                });
            }
        }
        if (!lost.isEmpty()) {
            String words = " replaces the packaged file, and so loses " + Texts.firstOf(List.copyOf(lost), 5);
            found.add(SettingAdvice.finding("unread-file", location, "It", words)
                    .fix("Use spring.config.additional-location in its place"));
        }
    }
}
