package dev.conditions.deployment.internal.rehearsal;

import dev.conditions.deployment.internal.agent.JdkHooks;
import dev.conditions.deployment.internal.agent.JdkHooks.Hook;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Notes each look-up and connection that fails. Clients often swallow that exception, and throw one of their own. */
@SuppressWarnings("ThreadLocalUsage") // A process has one rehearsal.
final class NetworkObserver {

    private static final String NET = "sun.nio.ch.Net";

    /** The JDK's native methods in which a connection or a datagram fails. */
    private static final Set<String> SENDING = Set.of("connect0", "pollConnect", "checkConnect", "send0");

    private final CreationLog log;
    private final String ownName;
    private final ThreadLocal<ServerAddress> lastAddress = new ThreadLocal<>();

    final PrivatePorts ports = new PrivatePorts();

    NetworkObserver(CreationLog log, String ownName) {
        this.log = log;
        this.ownName = ownName;
    }

    /** False if the JVM cannot be observed. */
    boolean install() {
        // Netty's own sockets would bypass the JDK.
        Stream.of("", "io.grpc.netty.shaded.")
                .forEach(prefix -> System.setProperty(prefix + "io.netty.transport.noNative", "true"));
        String toAddress = "(Ljava/net/ProtocolFamily;Ljava/io/FileDescriptor;Ljava/net/InetAddress;I)";
        String fromText = "<init>(Ljava/lang/String;";
        List<Hook> hooks = List.of(
                new Hook(InetSocketAddress.class.getName(), fromText + "I)", this::name),
                new Hook(InetSocketAddress.class.getName(), "createUnresolved(", this::name),
                new Hook(InetAddress.class.getName(), "getAllByName(Ljava/lang/String;)", this::lookUp),
                new Hook(NET, "connect" + toAddress, this::connect),
                new Hook(NET, "bind" + toAddress, this::bind),
                new Hook(UnknownHostException.class.getName(), fromText + ")", message -> lookUpFailed()),
                new Hook(SocketException.class.getName(), fromText + ")", message -> socketFailed()));
        return JdkHooks.install("Network", hooks);
    }

    private void name(Object[] arguments) {
        var address = new ServerAddress(String.valueOf(arguments[0]), (Integer) arguments[1]);
        lastAddress.set(address);
        log.noteNamed(address);
    }

    private void lookUp(Object[] arguments) {
        ServerAddress last = lastAddress.get();
        if (last == null || !last.host().equals(arguments[0])) {
            lastAddress.set(new ServerAddress(String.valueOf(arguments[0]), -1));
        }
    }

    private void connect(Object[] arguments) {
        int port = (Integer) arguments[3];
        lastAddress.set(
                new ServerAddress(new InetSocketAddress((InetAddress) arguments[2], port).getHostString(), port));
    }

    private void bind(Object[] arguments) {
        arguments[2] = ports.address();
        arguments[3] = ports.move((Integer) arguments[3]);
    }

    private void lookUpFailed() {
        ServerAddress address = lastAddress.get();
        if (address != null
                && !address.host().equalsIgnoreCase(ownName)
                && isWithin(frame -> frame.getMethodName().equals("getAllByName")
                        && frame.getClassName().equals(InetAddress.class.getName()))) {
            log.noteMissed(address);
        }
    }

    private void socketFailed() {
        if (isWithin(frame -> frame.isNativeMethod() && SENDING.contains(frame.getMethodName()))) {
            ServerAddress address = isWithin(frame -> frame.getClassName().equals(NET)) ? lastAddress.get() : null;
            log.noteMissed(address);
        }
    }

    private static boolean isWithin(Predicate<StackWalker.StackFrame> test) {
        return StackWalker.getInstance().walk(frames -> frames.limit(20).anyMatch(test));
    }
}
