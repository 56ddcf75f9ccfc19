package io.tartandb.io;

import io.tartandb.io.lock.Polling;

/**
 * This process's right to open a file that it is going to lock. Closing any descriptor of a file drops the whole process's locks on
 * it, so no second opener may get that far. Claims are system properties, the one map that every class loader shares.
 *
 * <p>A claim names the file by its identity, which a new file can inherit from a deleted one as soon as no descriptor is open. So a
 * claim counts against others only while it is <em>firm</em>, with the file open. They wait for it to become so, or to go.
 */
final class FileClaim {
    private static final String PREFIX = "io.tartandb.open.";
    private static final String LOOSE = "";
    private static final long LONGEST_WAIT_MILLIS = 10_000;

    private final String key;
    private final String name;

    FileClaim(Object identity, String name) {
        this.key = PREFIX + identity;
        this.name = name;
    }

    /** Takes the claim, loosely, unless somebody has the file open. */
    boolean tryTake() {
        Object[] found = new Object[1];
        Polling.until(
                () -> {
                    found[0] = System.getProperties().putIfAbsent(key, LOOSE);
                    return !LOOSE.equals(found[0]);
                },
                LONGEST_WAIT_MILLIS);
        return found[0] == null;
    }

    boolean isTaken() {
        Polling.until(() -> !LOOSE.equals(System.getProperty(key)), LONGEST_WAIT_MILLIS);
        return System.getProperties().containsKey(key);
    }

    void noteOpened() {
        System.getProperties().replace(key, name);
    }

    void noteClosing() {
        System.getProperties().replace(key, LOOSE);
    }

    void drop() {
        System.getProperties().remove(key);
    }
}
