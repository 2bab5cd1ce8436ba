package dev.conditions.network;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A port on loopback that accepts connections until it is closed. */
final class LoopbackServer implements AutoCloseable {

    private final ServerSocket socket;

    LoopbackServer() throws IOException {
        socket = new ServerSocket(0, 100, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    }

    /** The port of a server that has just stopped. */
    static int closedPort() throws IOException {
        try (var server = new LoopbackServer()) {
            return server.port();
        }
    }

    int port() {
        return socket.getLocalPort();
    }

    String address() {
        return "127.0.0.1:" + port();
    }

    /** The real dialer for this server. Any other endpoint is unknown, so that faulty code cannot reach it. */
    Dialer dialer() {
        var real = new Dialer();
        int port = port();
        return new Dialer() {
            @Override
            public List<InetSocketAddress> resolve(Endpoint endpoint) throws IOException {
                if (!endpoint.host().equals("127.0.0.1") || endpoint.port() != port || endpoint.isServiceName()) {
                    throw new UnknownHostException(endpoint.host());
                }
                return real.resolve(endpoint);
            }

            @Override
            public void connect(InetSocketAddress address, Duration timeout) throws IOException {
                real.connect(address, timeout);
            }
        };
    }

    /** Takes the connections that have been opened, and returns what each has sent. */
    List<String> drain() throws IOException {
        socket.setSoTimeout(50);
        List<String> received = new ArrayList<>();
        while (true) {
            try (Socket connection = socket.accept()) {
                received.add(new String(connection.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
            } catch (SocketTimeoutException noMore) {
                return received;
            }
        }
    }

    void stop() {
        try {
            socket.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        stop();
    }
}
