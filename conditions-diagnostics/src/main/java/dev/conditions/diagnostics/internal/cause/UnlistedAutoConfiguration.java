package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.ClassPath;
import dev.conditions.diagnostics.internal.model.Need;
import dev.conditions.diagnostics.internal.model.Wiring;
import dev.conditions.internal.text.Texts;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.AutoConfiguration;

/** An auto-configuration that is not in the one file that Boot reads. */
final class UnlistedAutoConfiguration implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Causes causes) {
        Wiring wiring = causes.wiring();
        return causes.strays(need)
                .filter(stray -> stray.isMeantAsAutoConfiguration(wiring))
                // Actuator imports these itself.
                .filter(stray -> !stray.className().endsWith("ManagementContextConfiguration"))
                .map(stray -> {
                    if (wiring.classPath().importedAutoConfigurations().contains(stray.className())) {
                        return Cause.of(
                                Cause.Likelihood.UNREGISTERED,
                                stray.className(),
                                stray.label() + " is in an auto-configuration, and this context does not import it",
                                "Add @ImportAutoConfiguration(" + stray.shortName() + ".class).");
                    }
                    Optional<ClassPath.Listing> listing = stray.ignoredListing(wiring);
                    return Cause.of(
                            listing.isPresent() ? Cause.Likelihood.EVIDENT : Cause.Likelihood.UNREGISTERED,
                            stray.className(),
                            stray.label() + " would define it, but its auto-configuration is listed "
                                    + listing.map(found ->
                                                    "in " + Texts.escape(found.path()) + ", where Boot does not look")
                                            .orElse("nowhere"),
                            "List " + listing.map(ClassPath.Listing::className).orElse(stray.className())
                                    + " in META-INF/spring/" + AutoConfiguration.class.getName() + ".imports.");
                });
    }
}
