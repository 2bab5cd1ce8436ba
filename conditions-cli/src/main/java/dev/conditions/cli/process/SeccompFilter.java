package dev.conditions.cli.process;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The kernel's program that refuses each system call with which a process could send to a socket, or accept on one. */
final class SeccompFilter {

    /** An architecture's audit id, and the numbers of its system calls. */
    private record Calls(int architecture, int socket, int connect, int sendTo, List<Integer> others) {}

    /** The others are accept, accept4, sendmsg, sendmmsg, io_uring_setup, and truncate, which an old Landlock overlooks. */
    private static final Map<String, Calls> BY_ARCHITECTURE = Map.of(
            "amd64",
            new Calls(0xc000003e, 41, 42, 44, List.of(43, 288, 46, 307, 425, 76)),
            "aarch64",
            new Calls(0xc00000b7, 198, 203, 206, List.of(202, 242, 211, 269, 425, 45)));

    /** Unix, IPv4, IPv6 and netlink, through which the interfaces are listed. Other families can send without an address. */
    private static final List<Integer> FAMILIES = List.of(1, 2, 10, 16);

    /** This protocol can connect through a socket option. */
    private static final int SCTP = 132;

    private static final int X32_CALLS = 0x40000000;

    private static final int LOAD = 0x20;
    private static final int IF_EQUAL = 0x15;
    private static final int IF_AT_LEAST = 0x35;
    private static final int RETURN = 0x06;

    private static final int ALLOW = 0x7fff0000;
    private static final int NOT_PERMITTED = 0x50000 | 1;
    private static final int UNREACHABLE = 0x50000 | 101;
    private static final int REFUSED = 0x50000 | 111;

    private final ByteBuffer code = ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN);

    private SeccompFilter() {}

    /** Empty on a system for which there is none. */
    static byte[] forThisMachine() {
        Calls calls = System.getProperty("os.name").equals("Linux")
                ? BY_ARCHITECTURE.get(System.getProperty("os.arch"))
                : null;
        return calls == null ? new byte[0] : new SeccompFilter().compile(calls);
    }

    private byte[] compile(Calls calls) {
        // Another architecture, or the x32 interface, has other numbers for the same calls.
        load(4).unless(calls.architecture(), NOT_PERMITTED);
        load(0).add(IF_AT_LEAST, 0, 1, X32_CALLS).add(RETURN, 0, 0, NOT_PERMITTED);
        when(calls.connect(), REFUSED);
        calls.others().forEach(call -> when(call, NOT_PERMITTED));
        // Without an address, sendto only writes to a socket that is connected already.
        add(IF_EQUAL, 0, 7, calls.sendTo());
        load(argument(4))
                .unless(0, UNREACHABLE)
                .load(argument(4) + 4)
                .unless(0, UNREACHABLE)
                .add(RETURN, 0, 0, ALLOW);
        unless(calls.socket(), ALLOW);
        load(argument(2)).when(SCTP, NOT_PERMITTED).load(argument(0));
        FAMILIES.forEach(family -> when(family, ALLOW));
        add(RETURN, 0, 0, NOT_PERMITTED);
        return Arrays.copyOf(code.array(), code.position());
    }

    private static int argument(int index) {
        return 16 + 8 * index;
    }

    private SeccompFilter load(int offset) {
        return add(LOAD, 0, 0, offset);
    }

    private SeccompFilter when(int value, int answer) {
        return add(IF_EQUAL, 0, 1, value).add(RETURN, 0, 0, answer);
    }

    private SeccompFilter unless(int value, int answer) {
        return add(IF_EQUAL, 1, 0, value).add(RETURN, 0, 0, answer);
    }

    private SeccompFilter add(int operation, int skipIfTrue, int skipIfFalse, int operand) {
        code.putShort((short) operation)
                .put((byte) skipIfTrue)
                .put((byte) skipIfFalse)
                .putInt(operand);
        return this;
    }
}
