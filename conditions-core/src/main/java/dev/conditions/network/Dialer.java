package dev.conditions.network;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** The two steps that touch the network. Either may block for any time, so a test replaces them. */
class Dialer {

    /** At least one address. */
    List<InetSocketAddress> resolve(Endpoint endpoint) throws IOException {
        if (endpoint.isServiceName()) {
            return ServiceRecords.lookUp(ServiceRecords.SYSTEM_DNS, endpoint.host());
        }
        return Arrays.stream(InetAddress.getAllByName(endpoint.host()))
                .map(address -> new InetSocketAddress(address, endpoint.port()))
                .toList();
    }

    /** Opens a connection and closes it again. */
    void connect(InetSocketAddress address, Duration timeout) throws IOException {
        // Through a SOCKS proxy, the answer would be the proxy's.
        try (var socket = new Socket(Proxy.NO_PROXY)) {
            socket.connect(address, (int) timeout.toMillis());
        }
    }
}
