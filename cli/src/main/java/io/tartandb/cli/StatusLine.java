package io.tartandb.cli;

import java.io.PrintStream;
import java.util.Locale;

/** A line at the foot of the terminal that tells of work once it has taken a while, and gives way to any output. */
final class StatusLine {
    private static final long QUIET_MILLIS = 700;
    private static final long TICK_MILLIS = 200;
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintStream err;
    private final boolean enabled;
    private boolean ticking;
    private boolean working;
    private boolean shown;
    private long startNanos;
    private volatile String detail = "";

    StatusLine(PrintStream err, boolean enabled) {
        this.err = err;
        this.enabled = enabled;
    }

    synchronized void begin() {
        working = true;
        startNanos = System.nanoTime();
        detail = "Running";
        if (enabled && !ticking) {
            ticking = true;
            Thread ticker = new Thread(this::tickForever, "tartan-status");
            ticker.setDaemon(true);
            ticker.start();
        }
    }

    void describe(String detail) {
        this.detail = detail;
    }

    /** Takes the line away until the next {@link #begin}. */
    synchronized void end() {
        working = false;
        if (shown) {
            err.print(ERASE_LINE);
            err.flush();
            shown = false;
        }
    }

    private void tickForever() {
        try {
            while (true) {
                Thread.sleep(TICK_MILLIS);
                draw();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void draw() {
        long millis = (System.nanoTime() - startNanos) / 1_000_000;
        if (working && millis >= QUIET_MILLIS) {
            err.printf(Locale.ROOT, "%s%s, %.1f s (Ctrl-C cancels)", ERASE_LINE, detail, millis / 1000.0);
            err.flush();
            shown = true;
        }
    }
}
