package dev.conditions.network;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Tries to bind each port once per context. */
final class LocalPorts {

    private final Map<Integer, Optional<String>> obstacles = new ConcurrentHashMap<>();

    /** The system's words for why the port cannot be bound; empty if it can. */
    Optional<String> obstacle(int port) {
        return obstacles.computeIfAbsent(port, LocalPorts::probe);
    }

    /** macOS and Windows grant the wildcard address although a single address is taken, so each is tried as well. */
    private static Optional<String> probe(int port) {
        return bind(new InetSocketAddress(port))
                .or(() -> LocalAddresses.find().all().stream()
                        .filter(address ->
                                bind(new InetSocketAddress(address, 0)).isEmpty())
                        .flatMap(address -> bind(new InetSocketAddress(address, port)).stream())
                        .findFirst());
    }

    private static Optional<String> bind(InetSocketAddress address) {
        try (var socket = new ServerSocket()) {
            socket.bind(address);
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(String.valueOf(failure.getMessage()));
        }
    }
}
