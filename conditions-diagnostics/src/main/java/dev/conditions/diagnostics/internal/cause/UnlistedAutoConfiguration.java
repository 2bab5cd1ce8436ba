package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.classpath.ClassPathSearch;
import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.AutoConfiguration;

/** An auto-configuration that is not in the one file that Boot reads. */
final class UnlistedAutoConfiguration implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        return UnregisteredClass.fitting(need, wiring)
                .filter(each -> each.isMeantAsAutoConfiguration(wiring))
                // Actuator imports these itself.
                .filter(each -> !each.className().endsWith("ManagementContextConfiguration"))
                .map(each -> {
                    if (wiring.classPath().search().importedAutoConfigurations().contains(each.className())) {
                        return Cause.unregistered(
                                each.className(),
                                each.label() + " is in an auto-configuration, and this context does not import it",
                                "Add @ImportAutoConfiguration(" + each.shortName() + ".class).");
                    }
                    Optional<ClassPathSearch.Listing> listing = each.ignoredListing(wiring);
                    return Cause.of(
                            listing.isPresent() ? Cause.Likelihood.EVIDENT : Cause.Likelihood.UNREGISTERED,
                            each.className(),
                            each.label() + " would define it, but its auto-configuration is listed "
                                    + listing.map(found -> "in " + found.path() + ", where Boot does not look")
                                            .orElse("nowhere"),
                            "List "
                                    + listing.map(ClassPathSearch.Listing::className)
                                            .orElse(each.className()) + " in META-INF/spring/"
                                    + AutoConfiguration.class.getName() + ".imports.");
                });
    }
}
