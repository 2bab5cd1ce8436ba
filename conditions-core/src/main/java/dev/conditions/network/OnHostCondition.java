package dev.conditions.network;

import dev.conditions.InvalidConditionException;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.machine.HostName;
import dev.conditions.internal.property.Elements;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.PropertyWording;
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Decides {@link ConditionalOnHost}. */
final class OnHostCondition extends AnnotationCondition {

    private static final PropertyName ADDRESSES = PropertyName.of("conditions.host.addresses");

    OnHostCondition() {
        super(ConditionalOnHost.class, Evidence.MACHINE);
    }

    @Override
    protected Spec parse(Attributes attributes) {
        List<ResolvedProperty> names = attributes.splitValues("name");
        List<ResolvedProperty> networks = attributes.splitValues("network");
        if (names.isEmpty() && networks.isEmpty()) {
            throw attributes.notGiven("name", "network");
        }
        List<Pattern> globs = names.stream().map(HostGlob::of).toList();
        List<AddressBlock> blocks = networks.stream().map(AddressBlock::of).toList();
        List<Phrase> wanted = new ArrayList<>();
        if (!names.isEmpty()) {
            wanted.add(Phrase.of("a name like ", PropertyWording.oneOrList("one of", names)));
        }
        if (!networks.isEmpty()) {
            wanted.add(Phrase.of("an address in ", PropertyWording.oneOrList("one of", networks)));
        }
        return facts -> {
            List<Phrase> found = new ArrayList<>(2);
            boolean named = globs.isEmpty() || hasName(globs, facts, found);
            boolean inNetwork = blocks.isEmpty() || hasAddress(blocks, facts, found);
            return new Observation(
                    facts.annotation(), named && inNetwork, Phrase.join(" and ", wanted), Phrase.join(", and ", found));
        };
    }

    private static boolean hasName(List<Pattern> globs, Facts facts, List<Phrase> found) {
        ResolvedProperty name = HostName.of(facts.properties());
        if (name.isMissing()) {
            throw new InvalidConditionException("this machine does not tell its name", "Set conditions.host.name.");
        }
        found.add(disclosure -> "the name is " + name.words().describe(disclosure));
        return globs.stream().anyMatch(glob -> glob.matcher(name.text()).matches());
    }

    private static boolean hasAddress(List<AddressBlock> blocks, Facts facts, List<Phrase> found) {
        Elements override = facts.properties().elements(ADDRESSES);
        List<InetAddress> addresses;
        if (override.values().isEmpty()) {
            LocalAddresses local = facts.state().get(LocalAddresses.class, LocalAddresses::find);
            addresses = local.all();
            found.add(disclosure ->
                    "the addresses are " + Texts.list(addresses, InetAddress::getHostAddress) + " (this machine)");
        } else {
            addresses = override.values().stream().map(IpLiteral::require).toList();
            found.add(disclosure -> ADDRESSES + " is " + override.describe(disclosure));
        }
        return addresses.stream().anyMatch(address -> blocks.stream().anyMatch(block -> block.contains(address)));
    }
}
