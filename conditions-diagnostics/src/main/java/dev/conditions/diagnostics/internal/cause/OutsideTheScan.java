package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.wiring.Need;
import dev.conditions.diagnostics.internal.wiring.Wiring;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** A component, or a configuration class, in a package that the application does not scan. */
final class OutsideTheScan implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Wiring wiring) {
        List<String> scanned = wiring.application().scannedPackages();
        return UnregisteredClass.fitting(need, wiring)
                .filter(each -> each.type().isConcrete()
                        && each.isComponent()
                        && !each.isScanned(wiring)
                        && !each.isMeantAsAutoConfiguration(wiring))
                .map(each -> {
                    String own = ClassUtils.getPackageName(each.className());
                    // A library's configuration is mostly brought in by something else, such as its @Enable annotation.
                    boolean likely = each.method() == null
                            || wiring.isOwn(each.className())
                            || scanned.stream()
                                    .anyMatch(name -> own.startsWith(name.replaceFirst("^(\\w+\\.\\w+).*", "$1")));
                    return each.withItsConditions(
                            wiring,
                            Cause.of(
                                    likely && !scanned.isEmpty()
                                            ? Cause.Likelihood.UNREGISTERED
                                            : Cause.Likelihood.LAST_RESORT,
                                    each.className(),
                                    each.label() + " is in the package " + own + ", but the application scans "
                                            + (scanned.isEmpty() ? "no package" : "only " + String.join(", ", scanned)),
                                    each.naming("@Import", wiring) + "; or add " + own + " to the scanned packages"));
                });
    }
}
