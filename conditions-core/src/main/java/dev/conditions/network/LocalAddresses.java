package dev.conditions.network;

import dev.conditions.InvalidConditionException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The addresses of this machine's interfaces that are up, loopback included. */
record LocalAddresses(List<InetAddress> all) {

    static LocalAddresses find() {
        try {
            List<InetAddress> addresses = new ArrayList<>();
            for (NetworkInterface adapter : Collections.list(NetworkInterface.getNetworkInterfaces())) {
                if (adapter.isUp()) {
                    addresses.addAll(Collections.list(adapter.getInetAddresses()));
                }
            }
            return new LocalAddresses(List.copyOf(addresses));
        } catch (SocketException failure) {
            throw new InvalidConditionException(
                    "this machine does not tell its addresses (" + failure.getMessage() + ")",
                    "Let the process list its network interfaces or, for @ConditionalOnHost, set conditions.host.addresses.");
        }
    }
}
