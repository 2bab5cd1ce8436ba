package dev.conditions.diagnostics.internal.cause;

import dev.conditions.diagnostics.internal.model.Need;
import dev.conditions.diagnostics.internal.model.Owner;
import dev.conditions.diagnostics.internal.model.Wiring;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/** A component, or a configuration class, in a package that the application does not scan. */
final class OutsideTheScan implements CauseFinder {

    @Override
    public Stream<Cause> find(Need need, Causes causes) {
        Wiring wiring = causes.wiring();
        List<String> scanned = wiring.application().scannedPackages();
        return causes.strays(need)
                .filter(stray -> stray.type().isConcrete()
                        && stray.isComponent()
                        && !stray.isScanned(wiring)
                        && !stray.isMeantAsAutoConfiguration(wiring))
                .map(stray -> {
                    String own = ClassUtils.getPackageName(stray.className());
                    // A library's configuration is mostly brought in by something else, such as its @Enable annotation.
                    boolean likely = stray.method() == null
                            || wiring.application().ownerOf(stray.className()) == Owner.APPLICATION
                            || scanned.stream()
                                    .anyMatch(name -> own.startsWith(name.replaceFirst("^(\\w+\\.\\w+).*", "$1")));
                    return stray.withItsConditions(
                            causes,
                            Cause.of(
                                    likely && !scanned.isEmpty()
                                            ? Cause.Likelihood.UNREGISTERED
                                            : Cause.Likelihood.LAST_RESORT,
                                    stray.className(),
                                    stray.label() + " is in the package " + own + ", but the application scans "
                                            + (scanned.isEmpty() ? "no package" : "only " + String.join(", ", scanned)),
                                    stray.naming("@Import", wiring) + "; or add " + own + " to the scanned packages"));
                });
    }
}
