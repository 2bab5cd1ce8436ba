package dev.conditions.network;

import dev.conditions.internal.InvalidConditionException;
import dev.conditions.internal.condition.AnnotationCondition;
import dev.conditions.internal.condition.Attributes;
import dev.conditions.internal.condition.Evidence;
import dev.conditions.internal.condition.Facts;
import dev.conditions.internal.condition.Spec;
import dev.conditions.internal.condition.Verdict;
import dev.conditions.internal.machine.HostName;
import dev.conditions.internal.property.Elements;
import dev.conditions.internal.property.PropertyName;
import dev.conditions.internal.property.Value;
import dev.conditions.internal.text.Texts;
import java.lang.annotation.Annotation;
import java.net.InetAddress;
import java.util.List;
import java.util.StringJoiner;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Decides {@link ConditionalOnHost}. */
final class OnHostCondition extends AnnotationCondition {

    private static final PropertyName ADDRESSES = PropertyName.of("conditions.host.addresses");

    @Override
    protected Class<? extends Annotation> annotationType() {
        return ConditionalOnHost.class;
    }

    @Override
    public Evidence evidence(ConditionContext context, AnnotatedTypeMetadata element) {
        return Evidence.MACHINE;
    }

    @Override
    protected Spec parse(Attributes attributes) {
        List<Value> names = attributes.splitValues("name");
        List<Value> networks = attributes.splitValues("network");
        if (names.isEmpty() && networks.isEmpty()) {
            throw attributes.notGiven("name", "network");
        }
        List<HostGlob> globs = names.stream().map(HostGlob::of).toList();
        List<AddressBlock> blocks = networks.stream().map(AddressBlock::of).toList();
        var wanted = new StringJoiner(" and ");
        if (!names.isEmpty()) {
            wanted.add("a name like " + Texts.oneOrList("one of", names, Value::shown));
        }
        if (!networks.isEmpty()) {
            wanted.add("an address in " + Texts.oneOrList("one of", networks, Value::shown));
        }
        return facts -> {
            var found = new StringJoiner(", and ");
            boolean named = globs.isEmpty() || hasName(globs, facts, found);
            boolean inNetwork = blocks.isEmpty() || hasAddress(blocks, facts, found);
            return Verdict.of(named && inNetwork, wanted.toString(), found.toString());
        };
    }

    private static boolean hasName(List<HostGlob> globs, Facts facts, StringJoiner found) {
        Value name = HostName.of(facts.properties(), facts.state());
        if (name.isMissing()) {
            throw new InvalidConditionException("this machine does not tell its name", "Set conditions.host.name.");
        }
        found.add("the name is " + name.describe());
        return globs.stream().anyMatch(glob -> glob.fits(name.text()));
    }

    private static boolean hasAddress(List<AddressBlock> blocks, Facts facts, StringJoiner found) {
        Elements override = facts.properties().elements(ADDRESSES);
        List<InetAddress> addresses;
        if (override.values().isEmpty()) {
            addresses = facts.state()
                    .get(LocalAddresses.class, LocalAddresses::find)
                    .all();
            found.add("the addresses are " + Texts.list(addresses, InetAddress::getHostAddress) + " (this machine)");
        } else {
            addresses = override.values().stream().map(IpLiteral::require).toList();
            found.add(ADDRESSES + " is " + override.describe());
        }
        return addresses.stream().anyMatch(address -> blocks.stream().anyMatch(block -> block.contains(address)));
    }
}
