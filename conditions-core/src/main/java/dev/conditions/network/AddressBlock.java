package dev.conditions.network;

import dev.conditions.internal.property.ResolvedProperty;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A CIDR block: the addresses that differ from {@code base} in the last {@code freeBits} only. */
record AddressBlock(InetAddress base, int freeBits) {

    private static final Pattern SHAPE = Pattern.compile("([^/]++)(?:/(\\d{1,3}))?");

    /** An address without a length is a block of one. */
    static AddressBlock of(ResolvedProperty value) {
        Matcher shape = SHAPE.matcher(value.text());
        InetAddress base = shape.matches() ? IpLiteral.parse(shape.group(1)) : null;
        if (base != null) {
            // Counted from the end, so that ::ffff:10.0.0.0/104, which the JDK turns into IPv4, is 10.0.0.0/8.
            int writtenBits = value.text().contains(":") ? 128 : 32;
            int freeBits = shape.group(2) != null ? writtenBits - Integer.parseInt(shape.group(2)) : 0;
            if (freeBits >= 0 && freeBits <= base.getAddress().length * Byte.SIZE) {
                return new AddressBlock(base, freeBits);
            }
        }
        throw value.words()
                .invalid(
                        "a block of IP addresses such as 10.0.0.0/8 or fd00::/8, no longer than /32 for IPv4 and /128 for IPv6");
    }

    boolean contains(InetAddress address) {
        return address.getAddress().length == base.getAddress().length
                && prefixOf(address).equals(prefixOf(base));
    }

    private BigInteger prefixOf(InetAddress address) {
        return new BigInteger(1, address.getAddress()).shiftRight(freeBits);
    }
}
