package dev.conditions.network;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;

/** The two steps that touch the network. Either may block for any time. */
interface Dialer {

    /** At least one address; throws {@link UnknownHostException} if there is none. */
    List<InetSocketAddress> resolve(Endpoint endpoint) throws IOException;

    /** Opens a connection and closes it again. */
    void connect(InetSocketAddress address, Duration timeout) throws IOException;
}
