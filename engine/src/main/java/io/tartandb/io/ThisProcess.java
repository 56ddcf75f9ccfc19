package io.tartandb.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** What the operating system says of this process. Linux's files answer much sooner than a cold {@link ProcessHandle} does. */
final class ThisProcess {
    static final long ID = id();

    /** The same for every container on one machine, until it restarts. Empty where the system has no such thing. */
    static final String BOOT = boot();

    private ThisProcess() {}

    private static long id() {
        try {
            return Long.parseLong(new File("/proc/self").getCanonicalFile().getName());
        } catch (IOException | NumberFormatException notLinux) {
            return ProcessHandle.current().pid();
        }
    }

    private static String boot() {
        try (InputStream in = new FileInputStream("/proc/sys/kernel/random/boot_id")) {
            return new String(in.readNBytes(36), UTF_8);
        } catch (IOException notLinux) {
            return "";
        }
    }
}
