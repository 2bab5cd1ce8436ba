package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.request.Deployment;
import dev.conditions.deployment.internal.request.DeploymentSetting;
import dev.conditions.deployment.internal.request.Mount;
import dev.conditions.deployment.internal.request.Place;
import dev.conditions.deployment.internal.request.Secrecy;
import dev.conditions.diagnostics.internal.classpath.ClassPathSearch;
import dev.conditions.diagnostics.internal.keys.KeyPath;
import dev.conditions.diagnostics.internal.keys.Setting;
import dev.conditions.diagnostics.internal.settings.FilePosition;
import dev.conditions.internal.property.DeclaredOrigin;
import dev.conditions.internal.property.StandInSource;
import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.env.ConfigTreePropertySource;
import org.springframework.boot.origin.OriginLookup;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.core.io.Resource;

/** Tells the library where the deployment has written a setting. */
public final class DeploymentOrigins implements DeclaredOrigin.Lookup {

    private static final int LONGEST_SECRET = 4096;
    private static final String JSON = "spring.application.json";

    @Override
    public @Nullable DeclaredOrigin of(PropertySource<?> source, String key) {
        DeploymentSetting given = givenAt(source, key);
        if (given != null) {
            return of(
                    source instanceof SystemEnvironmentPropertySource ? given.name() : "",
                    given.place(),
                    given.secrecy());
        }
        FilePosition position = FilePosition.of(OriginLookup.getOrigin(source, key));
        return of(
                position,
                position != null && String.valueOf(source.getProperty(key)).startsWith("{cipher}"));
    }

    /** Null for a position that is in no mounted file. */
    static @Nullable DeclaredOrigin of(@Nullable FilePosition position, boolean encrypted) {
        if (position == null) {
            return null;
        }
        String path = containerPathOf(position.file()).orElse("");
        return CheckedJvm.deployment()
                .mountOf(path)
                .map(mount ->
                        of("", mount.placeOf(path, position.line()), encrypted ? Secrecy.UNKNOWN : mount.secrecy()))
                .orElse(null);
    }

    /** Whom the deployment means a setting for. One that it does not give is for others. */
    static DeploymentSetting.Audience audienceOf(Setting setting) {
        DeploymentSetting given = givenAt(setting.source(), setting.key());
        if (given != null) {
            boolean argument = !setting.isMachineWide() && !given.place().file().isEmpty();
            return given.audience() == DeploymentSetting.Audience.OTHER && argument
                    ? DeploymentSetting.Audience.APPLICATION
                    : given.audience();
        }
        // A file of a config tree may be there to be opened by its path, as a keystore is.
        boolean inTree = StandInSource.originalOf(setting.source()) instanceof ConfigTreePropertySource;
        return Optional.ofNullable(inTree ? null : setting.file())
                .flatMap(DeploymentOrigins::mountOf)
                .map(Mount::audience)
                .orElse(DeploymentSetting.Audience.OTHER);
    }

    /** A file of several lines is left out: its words would be masked in every message, and its keys look like tokens anyway. */
    @Override
    public List<String> secretsInFiles() {
        return CheckedJvm.deployment().mounts.values().stream()
                .filter(mount -> mount.secrecy() == Secrecy.SECRET)
                .map(mount -> new FileSystemResource(CheckedJvm.fileAt(mount.path())))
                .map(file -> ClassPathSearch.contentOf(file, LONGEST_SECRET).strip())
                .filter(text -> text.lines().count() == 1)
                .toList();
    }

    static DeclaredOrigin of(String variable, Place place, Secrecy secrecy) {
        boolean unknown = secrecy == Secrecy.UNKNOWN;
        return new DeclaredOrigin(
                variable, place.toString(), place.file(), place.line(), secrecy != Secrecy.PLAIN, unknown);
    }

    /** The variable, system property or argument behind a key. */
    private static @Nullable DeploymentSetting givenAt(PropertySource<?> source, String key) {
        Deployment deployment = CheckedJvm.deployment();
        if (source instanceof SystemEnvironmentPropertySource) {
            return Stream.of(key, key.replaceAll("[.-]", "_").toUpperCase(Locale.ROOT), KeyPath.asVariable(key))
                    .map(deployment.variables::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        }
        return switch (source.getName()) {
            case StandardEnvironment.SYSTEM_PROPERTIES_PROPERTY_SOURCE_NAME -> deployment.systemProperties.get(key);
            case CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME ->
                deployment.arguments.stream()
                        .filter(argument -> argument.name().equals(key))
                        .findFirst()
                        .orElse(null);
            case JSON ->
                deployment.variables.getOrDefault(KeyPath.asVariable(JSON), deployment.systemProperties.get(JSON));
            default -> null;
        };
    }

    /** Empty for a resource that is not in the container's files. */
    static Optional<String> containerPathOf(Resource resource) {
        String root = CheckedJvm.request().root();
        try {
            String path = resource.isFile()
                    ? resource.getFile().toPath().toAbsolutePath().normalize().toString()
                    : "";
            return path.startsWith(root)
                    ? Optional.of(path.substring(root.length()).replace(File.separatorChar, '/'))
                    : Optional.empty();
        } catch (IOException noFile) {
            return Optional.empty();
        }
    }

    static Optional<Mount> mountOf(Resource file) {
        return containerPathOf(file).flatMap(CheckedJvm.deployment()::mountOf);
    }
}
