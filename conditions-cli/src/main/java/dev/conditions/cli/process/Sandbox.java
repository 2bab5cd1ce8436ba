package dev.conditions.cli.process;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Has the Linux kernel keep a process from every server and from the caller's files. It needs no privilege. The limits are set on
 * one thread, from which the process inherits them, so the launcher itself stays free.
 */
final class Sandbox {

    private static final int PR_SET_SECCOMP = 22;
    private static final int PR_SET_CHILD_SUBREAPER = 36;
    private static final int PR_SET_NO_NEW_PRIVS = 38;
    private static final int SECCOMP_MODE_FILTER = 2;
    private static final int O_PATH_AND_CLOEXEC = 0x280000;

    private static final long LANDLOCK_CREATE_RULESET = 444;
    private static final long LANDLOCK_ADD_RULE = 445;
    private static final long LANDLOCK_RESTRICT_SELF = 446;
    private static final long WRITE_FILE = 1 << 1;
    /** Removing and making each kind of file. */
    private static final long CHANGE_FOLDER = 0x1ff0;

    private static final long REMOVE = 0x30;
    private static final long REFER = 1 << 13;
    private static final long TRUNCATE = 1 << 14;
    private static final long SCOPE_SIGNAL = 1 << 1;

    private Sandbox() {}

    /** Keeps the calling thread, and all that it starts, off the network. False where the kernel cannot. */
    static boolean refuseNetwork(Path scratch) {
        byte[] filter = SeccompFilter.forThisMachine();
        if (filter.length == 0) {
            return false;
        }
        System.setProperty("jna.tmpdir", scratch.toString());
        try (var code = new Memory(filter.length);
                var program = new Memory(16)) {
            code.write(0, filter, 0, filter.length);
            program.setShort(0, (short) (filter.length / 8));
            program.setPointer(8, code);
            // What a bean leaves running then stays a descendant of the launcher, which ends it.
            call("prctl", PR_SET_CHILD_SUBREAPER, 1L, 0L, 0L, 0L);
            return call("prctl", PR_SET_NO_NEW_PRIVS, 1L, 0L, 0L, 0L) == 0
                    && call("prctl", PR_SET_SECCOMP, (long) SECCOMP_MODE_FILTER, program, 0L, 0L) == 0;
        }
    }

    /** After {@link #refuseNetwork}: lets the thread write only to those folders, and remove only the scratch folder's files. False on a kernel without Landlock. */
    static boolean refuseWrites(Path scratch, List<Path> writable) {
        int version = call("syscall", LANDLOCK_CREATE_RULESET, 0L, 0L, 1L);
        if (version < 1) {
            return false;
        }
        long ofFiles = WRITE_FILE | (version >= 3 ? TRUNCATE : 0);
        long all = ofFiles | CHANGE_FOLDER | (version >= 2 ? REFER : 0);
        int rules =
                call("syscall", LANDLOCK_CREATE_RULESET, new long[] {all, 0, version >= 6 ? SCOPE_SIGNAL : 0}, 24L, 0L);
        return rules >= 0
                && allow(rules, scratch.toString(), REMOVE)
                && writable.stream()
                        .allMatch(folder -> allow(rules, folder.toString(), Files.isDirectory(folder) ? all : ofFiles))
                && allow(rules, "/dev/null", ofFiles)
                && call("syscall", LANDLOCK_RESTRICT_SELF, (long) rules, 0L) == 0;
    }

    private static boolean allow(int rules, String path, long access) {
        int file = call("open", path, O_PATH_AND_CLOEXEC);
        return call("syscall", LANDLOCK_ADD_RULE, (long) rules, 1L, new long[] {access, file}, 0L) == 0;
    }

    private static int call(String function, Object... arguments) {
        return NativeLibrary.getProcess().getFunction(function).invokeInt(arguments);
    }
}
