package dev.conditions.deployment.internal.rehearsal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Moves each port that the application binds to a free one, on a loopback address of this process alone. The same port
 * always moves to the same one, so the kernel still refuses a second bean that wants it.
 */
final class PrivatePorts {

    private final InetAddress address = ownAddress();
    private final Map<Integer, Integer> moved = new HashMap<>();
    private final Set<Integer> taken = ConcurrentHashMap.newKeySet();

    /** Looking for a free port binds one too. */
    private boolean looking;

    private static InetAddress ownAddress() {
        try {
            boolean hasLoopback = NetworkInterface.getByInetAddress(InetAddress.getLoopbackAddress()) != null;
            // A process id has 22 bits.
            int address =
                    hasLoopback ? 0x7f400000 | (int) ProcessHandle.current().pid() : 0;
            return InetAddress.getByAddress(
                    ByteBuffer.allocate(4).putInt(address).array());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    InetAddress address() {
        return address;
    }

    synchronized int move(int port) {
        if (looking) {
            return port;
        }
        Integer known = moved.get(port);
        int free = known != null && port != 0 ? known : freePort();
        moved.put(port, free);
        return free;
    }

    private int freePort() {
        looking = true;
        try {
            while (true) {
                try (var socket = new ServerSocket(0, 1, address)) {
                    if (taken.add(socket.getLocalPort())) {
                        return socket.getLocalPort();
                    }
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } finally {
            looking = false;
        }
    }

    /** Those that the application has asked for. */
    synchronized Set<Integer> wanted() {
        return Set.copyOf(moved.keySet());
    }

    /** Whether a call goes to a server in this very process. */
    boolean serves(ServerAddress server) {
        return server.isLoopback() && (taken.contains(server.port()) || wanted().contains(server.port()));
    }
}
