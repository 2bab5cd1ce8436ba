package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.request.Secrecy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.context.config.ConfigData;
import org.springframework.boot.context.config.ConfigDataLoader;
import org.springframework.boot.context.config.ConfigDataLoaderContext;
import org.springframework.boot.context.config.ConfigDataLocation;
import org.springframework.boot.context.config.ConfigDataLocationResolver;
import org.springframework.boot.context.config.ConfigDataLocationResolverContext;
import org.springframework.boot.context.config.ConfigDataResource;
import org.springframework.core.Ordered;
import org.springframework.core.io.FileSystemResource;

/** Notes that Boot looks for settings in a volume whose content is not known, and lets it go on without a file that it requires there. */
public final class UnknownLocations
        implements ConfigDataLocationResolver<UnknownLocations.AbsentFile>,
                ConfigDataLoader<UnknownLocations.AbsentFile>,
                Ordered {

    /** A file that only the real volume has. */
    public static final class AbsentFile extends ConfigDataResource {}

    /** Before Boot's own resolvers. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public boolean isResolvable(ConfigDataLocationResolverContext context, ConfigDataLocation location) {
        // Boot always looks in the working directory, which is no sign that a volume there has settings.
        List<Path> unknown = Stream.of(location.split())
                .map(part -> part.getValue().replaceAll("^(?:file|configtree):|\\[\\.\\w++]$", ""))
                .filter(path -> path.matches("[^:*]++") && !path.equals("./"))
                .map(Path::of)
                .filter(UnknownLocations::isUnknown)
                .toList();
        CheckedJvm.deployment().hasUnknownSettings |= !unknown.isEmpty();
        return location.split().length == 1
                && !location.isOptional()
                && unknown.stream().anyMatch(Files::notExists);
    }

    private static boolean isUnknown(Path path) {
        return DeploymentOrigins.mountOf(new FileSystemResource(path))
                .filter(mount -> mount.secrecy() == Secrecy.UNKNOWN)
                .isPresent();
    }

    @Override
    public List<AbsentFile> resolve(ConfigDataLocationResolverContext context, ConfigDataLocation location) {
        return List.of(new AbsentFile());
    }

    @Override
    public ConfigData load(ConfigDataLoaderContext context, AbsentFile file) {
        return ConfigData.EMPTY;
    }
}
