package dev.conditions.system;

import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyReader;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.text.Spelling;
import dev.conditions.system.ConditionalOnSystem.SystemType;
import java.util.Map;

/** The operating system that {@code os.name} stands for. */
record OperatingSystem(ResolvedProperty name, SystemType type, boolean unix) {

    private static final PropertyName OS_NAME = PropertyName.of("os.name");

    /** How a name begins, in lower case and without punctuation. "Darwin" contains "win", so never search inside. */
    private static final Map<String, SystemType> BEGINNINGS = Map.ofEntries(
            Map.entry("windows", SystemType.WINDOWS),
            Map.entry("linux", SystemType.LINUX),
            Map.entry("gnulinux", SystemType.LINUX),
            Map.entry("mac", SystemType.MAC),
            Map.entry("osx", SystemType.MAC),
            Map.entry("darwin", SystemType.MAC),
            Map.entry("freebsd", SystemType.FREEBSD),
            Map.entry("openbsd", SystemType.OPENBSD),
            Map.entry("netbsd", SystemType.NETBSD),
            Map.entry("sunos", SystemType.SOLARIS),
            Map.entry("solaris", SystemType.SOLARIS),
            Map.entry("aix", SystemType.AIX),
            Map.entry("zos", SystemType.ZOS),
            Map.entry("os390", SystemType.ZOS));

    static OperatingSystem of(PropertyReader properties) {
        ResolvedProperty name = properties.systemValue(OS_NAME);
        String squashed = Spelling.squash(name.text());
        for (Map.Entry<String, SystemType> beginning : BEGINNINGS.entrySet()) {
            if (squashed.startsWith(beginning.getKey())) {
                return new OperatingSystem(name, beginning.getValue(), beginning.getValue() != SystemType.WINDOWS);
            }
        }
        return new OperatingSystem(name, SystemType.OTHER, squashed.startsWith("hpux"));
    }

    boolean is(SystemType wanted) {
        return wanted == SystemType.UNIX ? unix : wanted == type;
    }
}
