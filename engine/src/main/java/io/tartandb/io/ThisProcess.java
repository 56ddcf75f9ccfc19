package io.tartandb.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the operating system says of this process. Linux's files answer much sooner than a cold {@link ProcessHandle} does. */
final class ThisProcess {
    static final long ID = id();

    /** The same for every container on one machine, until it restarts. Empty where the system has no such thing. */
    static final String BOOT = read("/proc/sys/kernel/random/boot_id");

    static final long STAMP = stampOf(ID);

    /** In {@code /proc/ID/stat}, counted from the state, which follows the program's name. */
    private static final int START_TIME_FIELD = 19;

    private ThisProcess() {}

    private static long id() {
        try {
            return Long.parseLong(new File("/proc/self").getCanonicalFile().getName());
        } catch (IOException | NumberFormatException notLinux) {
            return ProcessHandle.current().pid();
        }
    }

    /** See {@link Storage#stampOf}. It is made of the time at which the process started, and the container that numbers it. */
    static long stampOf(long id) {
        String status = read("/proc/" + id + "/stat");
        String[] fields = status.substring(status.lastIndexOf(')') + 1).strip().split(" ", -1);
        try {
            return fields.length <= START_TIME_FIELD || fields[0].equals("Z") || fields[0].equals("X")
                    ? 0
                    : (long) Files.readSymbolicLink(Path.of("/proc/self/ns/pid"))
                                            .hashCode()
                                    << Integer.SIZE
                            ^ Long.parseLong(fields[START_TIME_FIELD]);
        } catch (IOException | NumberFormatException cannotTell) {
            return 0;
        }
    }

    private static String read(String name) {
        try (InputStream in = new FileInputStream(name)) {
            return new String(in.readNBytes(1024), UTF_8);
        } catch (IOException notLinuxOrGone) {
            return "";
        }
    }
}
