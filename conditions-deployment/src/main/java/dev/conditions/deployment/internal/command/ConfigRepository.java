package dev.conditions.deployment.internal.command;

import dev.conditions.deployment.internal.request.Deployment;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.config.ConfigData;
import org.springframework.boot.context.config.ConfigDataLoader;
import org.springframework.boot.context.config.ConfigDataLoaderContext;
import org.springframework.boot.context.config.ConfigDataLocation;
import org.springframework.boot.context.config.ConfigDataLocationResolver;
import org.springframework.boot.context.config.ConfigDataLocationResolverContext;
import org.springframework.boot.context.config.ConfigDataResource;
import org.springframework.boot.context.config.Profiles;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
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
                && CheckedJvm.request().deployment().mounts.containsKey(Deployment.CONFIG_REPOSITORY)
                && ClassUtils.isPresent("org.springframework.cloud.config.client.ConfigClientProperties", null)
                && context.getBinder()
                        .bind("spring.cloud.config.enabled", Boolean.class)
                        .orElse(true);
    }

    @Override
    public List<Document> resolve(ConfigDataLocationResolverContext context, ConfigDataLocation location) {
        return namesIn(context.getBinder())
                .map(name -> new Document(name, false))
                .toList();
    }

    /** Later ones win, so a later profile wins over an earlier one, and the application's file over the shared one. */
    @Override
    public List<Document> resolveProfileSpecific(
            ConfigDataLocationResolverContext context, ConfigDataLocation location, Profiles profiles) {
        return context
                .getBinder()
                .bind("spring.cloud.config.profile", Bindable.listOf(String.class))
                .orElse(profiles.getAccepted())
                .stream()
                .flatMap(profile -> namesIn(context.getBinder()).map(name -> new Document(name + "-" + profile, true)))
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
            var file = new FileSystemResource(
                    Path.of(CheckedJvm.request().root() + Deployment.CONFIG_REPOSITORY, document.name + extension));
            PropertySourceLoader loader = extension.equals(".properties")
                    ? new PropertiesPropertySourceLoader()
                    : new YamlPropertySourceLoader();
            if (file.exists()) {
                sources.addAll(loader.load(PREFIX + file.getFilename(), file));
            }
        }
        return document.ofAProfile
                ? new ConfigData(
                        sources,
                        ConfigData.Option.IGNORE_IMPORTS,
                        ConfigData.Option.IGNORE_PROFILES,
                        ConfigData.Option.PROFILE_SPECIFIC)
                : new ConfigData(sources, ConfigData.Option.IGNORE_IMPORTS);
    }
}
