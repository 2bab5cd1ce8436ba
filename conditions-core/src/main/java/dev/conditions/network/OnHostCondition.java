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
import dev.conditions.internal.property.ResolvedProperty;
import dev.conditions.internal.reason.Observation;
import dev.conditions.internal.text.Phrase;
import dev.conditions.internal.text.Texts;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.List;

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
        List<HostGlob> globs = names.stream().map(HostGlob::of).toList();
        List<AddressBlock> blocks = networks.stream().map(AddressBlock::of).toList();
        List<Phrase> wanted = new ArrayList<>();
        if (!names.isEmpty()) {
            wanted.add(disclosure -> "a name like "
                    + Texts.oneOrList("one of", names, name -> name.words().shown(disclosure)));
        }
        if (!networks.isEmpty()) {
            wanted.add(disclosure -> "an address in "
                    + Texts.oneOrList(
                            "one of", networks, network -> network.words().shown(disclosure)));
        }
        return facts -> {
            List<Phrase> found = new ArrayList<>(2);
            boolean named = globs.isEmpty() || hasName(globs, facts, found);
            boolean inNetwork = blocks.isEmpty() || hasAddress(blocks, facts, found);
            return new Observation(
                    facts.annotation(), named && inNetwork, Phrase.join(" and ", wanted), Phrase.join(", and ", found));
        };
    }

    private static boolean hasName(List<HostGlob> globs, Facts facts, List<Phrase> found) {
        ResolvedProperty name = HostName.of(facts.properties(), facts.state());
        if (name.isMissing()) {
            throw new InvalidConditionException("this machine does not tell its name", "Set conditions.host.name.");
        }
        found.add(disclosure -> "the name is " + name.words().describe(disclosure));
        return globs.stream().anyMatch(glob -> glob.fits(name.text()));
    }

    private static boolean hasAddress(List<AddressBlock> blocks, Facts facts, List<Phrase> found) {
        Elements override = facts.properties().elements(ADDRESSES);
        List<InetAddress> addresses;
        if (override.values().isEmpty()) {
            addresses = facts.state()
                    .get(LocalAddresses.class, LocalAddresses::find)
                    .all();
            found.add(disclosure ->
                    "the addresses are " + Texts.list(addresses, InetAddress::getHostAddress) + " (this machine)");
        } else {
            addresses = override.values().stream().map(IpLiteral::require).toList();
            found.add(disclosure -> ADDRESSES + " is " + override.describe(disclosure));
        }
        return addresses.stream().anyMatch(address -> blocks.stream().anyMatch(block -> block.contains(address)));
    }
}
