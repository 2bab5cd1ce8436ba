package dev.conditions.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.util.List;
import org.junit.jupiter.api.Test;

class ServiceRecordsTests {

    private static final String NAME = "_mongodb._tcp.cluster.example";

    private static final int NO_SUCH_NAME = 3;

    @Test
    void recordsGiveTheServers() throws Exception {
        assertThat(lookUp(0, 27017, 27018))
                .containsExactlyInAnyOrder(
                        new InetSocketAddress(loopback(), 27017), new InetSocketAddress(loopback(), 27018));
    }

    @Test
    void nameWithoutRecordsIsAnUnknownHost() {
        assertThatThrownBy(() -> lookUp(0)).isInstanceOf(UnknownHostException.class);
        assertThatThrownBy(() -> lookUp(NO_SUCH_NAME)).isInstanceOf(UnknownHostException.class);
    }

    private static InetAddress loopback() throws UnknownHostException {
        return InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    }

    /** Asks a DNS server on loopback, which answers once. */
    private static List<InetSocketAddress> lookUp(int status, int... ports) throws Exception {
        try (var dns = new DatagramSocket(new InetSocketAddress(loopback(), 0))) {
            new Thread(() -> answer(dns, status, ports)).start();
            return ServiceRecords.lookUp("dns://127.0.0.1:" + dns.getLocalPort(), NAME);
        }
    }

    private static void answer(DatagramSocket dns, int status, int... ports) {
        try {
            var packet = new DatagramPacket(new byte[512], 512);
            dns.receive(packet);
            ByteBuffer message = ByteBuffer.wrap(packet.getData())
                    .putShort(2, (short) (0x8180 | status))
                    .putShort(6, (short) ports.length)
                    .position(packet.getLength());
            byte[] host = {3, '1', '2', '7', 1, '0', 1, '0', 1, '1', 0};
            for (int port : ports) {
                // The question's name, type SRV, class IN and a time to live; then priority, weight, port and host.
                message.putShort((short) 0xc00c)
                        .putShort((short) 33)
                        .putShort((short) 1)
                        .putInt(60);
                message.putShort((short) (6 + host.length))
                        .putInt(0)
                        .putShort((short) port)
                        .put(host);
            }
            dns.send(new DatagramPacket(message.array(), message.position(), packet.getSocketAddress()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
