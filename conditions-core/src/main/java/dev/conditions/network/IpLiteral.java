package dev.conditions.network;

import dev.conditions.internal.property.ResolvedProperty;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads IP addresses without ever asking DNS. */
final class IpLiteral {

    /** A leading zero is refused, because some read it as octal. */
    private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";

    private static final Pattern V4 = Pattern.compile(OCTET + "(?:\\." + OCTET + "){3}");
    private static final Pattern V6 = Pattern.compile("(\\p{XDigit}{0,4}:[\\p{XDigit}:.]{1,44})(?:%[\\w.-]++)?");

    private IpLiteral() {}

    static InetAddress require(ResolvedProperty value) {
        InetAddress address = parse(value.text());
        if (address == null) {
            throw value.words().invalid("an IP address such as 10.4.0.7 or fd00::7");
        }
        return address;
    }

    /** Null if the text is no address. A zone such as {@code %eth0} is dropped. */
    static @Nullable InetAddress parse(String text) {
        Matcher v6 = V6.matcher(text);
        try {
            if (v6.matches()) {
                // In brackets, the JDK refuses a malformed address instead of looking it up.
                return InetAddress.getAllByName("[" + v6.group(1) + "]")[0];
            }
            return V4.matcher(text).matches() ? InetAddress.getAllByName(text)[0] : null;
        } catch (UnknownHostException malformed) {
            return null;
        }
    }
}
