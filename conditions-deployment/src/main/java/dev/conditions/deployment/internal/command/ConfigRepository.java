package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.request.Deployment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.config.ConfigData;
import org.springframework.boot.context.config.ConfigData.Option;
import org.springframework.boot.context.config.ConfigDataLoader;
import org.springframework.boot.context.config.ConfigDataLoaderContext;
import org.springframework.boot.context.config.ConfigDataLocation;
import org.springframework.boot.context.config.ConfigDataLocationResolver;
import org.springframework.boot.context.config.ConfigDataLocationResolverContext;
import org.springframework.boot.context.config.ConfigDataResource;
import org.springframework.boot.context.config.Profiles;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.OriginTrackedMapPropertySource;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.Ordered;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.FileSystemResource;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Answers a {@code configserver:} import with the files that the server would give from the checkout. */
public final class ConfigRepository
        implements ConfigDataLocationResolver<ConfigRepository.Document>,
                ConfigDataLoader<ConfigRepository.Document>,
                Ordered {

    private static final String PREFIX = "configserver:";
    private static final Bindable<List<String>> TEXTS = Bindable.listOf(String.class);

    /** One file of the checkout. */
    public static final class Document extends ConfigDataResource {
        private final String name;
        private final boolean ofAProfile;

        Document(String name, boolean ofAProfile) {
            this.name = name;
            this.ofAProfile = ofAProfile;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Document document && name.equals(document.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }
    }

    /** Before Spring Cloud's own resolver. */
    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    @Override
    public boolean isResolvable(ConfigDataLocationResolverContext context, ConfigDataLocation location) {
        return location.hasPrefix(PREFIX)
                && CheckedJvm.deployment().mounts.containsKey(Deployment.CONFIG_REPOSITORY)
                && ClassUtils.isPresent("org.springframework.cloud.config.client.ConfigClientProperties", null)
                && context.getBinder()
                        .bind("spring.cloud.config.enabled", Boolean.class)
                        .orElse(true);
    }

    @Override
    public List<Document> resolve(ConfigDataLocationResolverContext context, ConfigDataLocation location) {
        // The client asks once before it knows the profiles, and so gets the default profile's files under any.
        return Stream.of("", "-default")
                .flatMap(suffix -> namesIn(context.getBinder()).map(name -> new Document(name + suffix, false)))
                .toList();
    }

    /** Later ones win, so a later profile wins over an earlier one, and the application's file over the shared one. */
    @Override
    public List<Document> resolveProfileSpecific(
            ConfigDataLocationResolverContext context, ConfigDataLocation location, Profiles profiles) {
        Binder binder = context.getBinder();
        return binder.bind("spring.cloud.config.profile", TEXTS).orElse(profiles.getAccepted()).stream()
                .flatMap(profile -> namesIn(binder).map(name -> new Document(name + "-" + profile, true)))
                .toList();
    }

    private static Stream<String> namesIn(Binder binder) {
        String names = binder.bind("spring.cloud.config.name", String.class)
                .orElseGet(() ->
                        binder.bind("spring.application.name", String.class).orElse("application"));
        return Stream.of(StringUtils.tokenizeToStringArray("application," + names, ","))
                .distinct();
    }

    @Override
    public ConfigData load(ConfigDataLoaderContext context, Document document) throws IOException {
        List<PropertySource<?>> sources = new ArrayList<>();
        // A source of this name tells that the import was answered, even where no file is there.
        sources.add(new MapPropertySource(PREFIX + document.name, Map.of()));
        for (String extension : List.of(".yaml", ".yml", ".properties")) {
            load(repository().resolve(document.name + extension), sources, new HashSet<>());
        }
        return document.ofAProfile
                ? new ConfigData(sources, Option.IGNORE_IMPORTS, Option.IGNORE_PROFILES, Option.PROFILE_SPECIFIC)
                : new ConfigData(sources, Option.IGNORE_IMPORTS);
    }

    /** The server follows a file's imports of other files, which override it. */
    private static void load(Path file, List<PropertySource<?>> sources, Set<Path> seen) throws IOException {
        Path repository = repository();
        if (!file.startsWith(repository) || !Files.isRegularFile(file) || !seen.add(file)) {
            return;
        }
        PropertySourceLoader loader = file.toString().endsWith(".properties")
                ? new PropertiesPropertySourceLoader()
                : new YamlPropertySourceLoader();
        for (PropertySource<?> document :
                loader.load(PREFIX + repository.relativize(file), new FileSystemResource(file))) {
            sources.add(document);
            var binder = new Binder(ConfigurationPropertySources.from(List.<PropertySource<?>>of(document)));
            List<PropertySource<?>> imported = new ArrayList<>();
            for (String location : binder.bind("spring.config.import", TEXTS).orElse(List.of())) {
                Path other = file.resolveSibling(location.replaceFirst("^optional:", ""));
                load(other.normalize(), imported, seen);
            }
            List<String> profiles =
                    binder.bind("spring.config.activate.on-profile", TEXTS).orElse(List.of());
            for (PropertySource<?> each : imported) {
                // What a profile's document imports holds only under that profile.
                Map<String, Object> values = new LinkedHashMap<>(((MapPropertySource) each).getSource());
                if (!profiles.isEmpty()) {
                    values.putIfAbsent("spring.config.activate.on-profile", String.join(",", profiles));
                }
                sources.add(new OriginTrackedMapPropertySource(each.getName(), values));
            }
        }
    }

    private static Path repository() {
        return CheckedJvm.fileAt(Deployment.CONFIG_REPOSITORY).toPath();
    }
}
