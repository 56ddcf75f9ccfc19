package io.tartandb;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** Collects what the engine logs while it is open. */
public final class Warnings extends Handler implements AutoCloseable {
    private final Logger logger = Logger.getLogger("io.tartandb");
    private final List<String> messages = new CopyOnWriteArrayList<>();

    public Warnings() {
        logger.addHandler(this);
    }

    public void assertLogged(String words) {
        assertTrue(messages.stream().anyMatch(message -> message.contains(words)), messages.toString());
    }

    public void assertNotLogged(String words) {
        assertTrue(messages.stream().noneMatch(message -> message.contains(words)), messages.toString());
    }

    @Override
    public void publish(LogRecord entry) {
        messages.add(entry.getMessage());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        logger.removeHandler(this);
    }
}
