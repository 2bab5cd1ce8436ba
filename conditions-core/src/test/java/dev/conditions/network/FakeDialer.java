package dev.conditions.network;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.NoRouteToHostException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Phaser;

/**
 * A network in which a host behaves as its name says. {@code a.b} has the two addresses {@code a} and {@code b}. What
 * hangs does so until this is closed, whatever the timeout, and then succeeds.
 */
final class FakeDialer extends Dialer implements AutoCloseable {

    final List<Thread> threads = new CopyOnWriteArrayList<>();

    final List<String> dialled = new CopyOnWriteArrayList<>();

    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    private final Phaser pair = new Phaser(2);

    @Override
    public List<InetSocketAddress> resolve(Endpoint endpoint) throws IOException {
        threads.add(Thread.currentThread());
        if (endpoint.host().equals("unknown")) {
            throw new UnknownHostException(endpoint.host());
        }
        if (endpoint.host().equals("slow-dns")) {
            closed.join();
        }
        return Arrays.stream(endpoint.host().split("\\.", -1))
                .map(host -> InetSocketAddress.createUnresolved(host, endpoint.port()))
                .toList();
    }

    @Override
    public void connect(InetSocketAddress address, Duration timeout) throws IOException {
        threads.add(Thread.currentThread());
        dialled.add(address.getHostString());
        switch (address.getHostString()) {
            case "refusing" -> throw new ConnectException("Connection refused");
            case "no-route" -> throw new NoRouteToHostException();
            case "late" -> throw new SocketTimeoutException();
            case "given-up" -> throw new ConnectException("Connection timed out");
            case "silent" -> closed.join();
            case "paired" -> pair.arriveAndAwaitAdvance();
            default -> {}
        }
    }

    void release() {
        closed.complete(null);
        pair.forceTermination();
    }

    @Override
    public void close() {
        release();
    }
}
