package io.tartandb.pager.share;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import io.tartandb.io.SharedMemory;
import io.tartandb.io.lock.Sleeper;
import io.tartandb.jit.NotInlined;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Utf8;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The writer's turn among processes: a word that holds the slot of the one that has it. Taking it costs no system call, and a
 * process that is idle never has it.
 *
 * <p>A process keeps the turn while it has a <em>claim</em>: its running writer has one, and so has each commit until it is shown.
 * So its commits still share syncs, and the next process finds all of them settled.
 *
 * <p>Waiters poll. One that has waited for a slice names itself as next, and the others then stand back, unless it leaves a free
 * turn untaken for long, as one that is stopped or dead does.
 *
 * <p>Each change of hands costs a wake-up and cold caches. So a <em>busy</em> process, one that has written without pause since it last
 * waited, gives the others a long slice before it asks again. One that writes now and then gets in within a short one.
 */
public final class ProcessTurn {
    private static final int STATEMENT_BYTES = 200;

    private static final long SLICE_NANOS = 2_000_000;
    private static final long LONG_SLICE_NANOS = 16_000_000;
    private static final long LONG_SLICE_PAUSE_NANOS = 250_000;
    private static final long BUSY_NANOS_PER_CLAIM = 1_000_000;
    private static final int BUSY_CLAIMS = 4;
    private static final long KEPT_FOR_NEXT_NANOS = 20_000_000;
    /** This process's commits are shown sooner than this, unless a full heap has stranded one until the next. */
    private static final long OWN_CLAIMS_NANOS = 1_000_000_000;

    private static final long SHORTEST_PAUSE_NANOS = 50_000;
    private static final long LONGEST_PAUSE_NANOS = 2_000_000;

    private final LockFile file;
    private final SharedMemory words;
    private final int slot;
    private final AtomicInteger claims = new AtomicInteger();

    // For the thread that is claiming.
    private long claimsSinceWait;
    private long lastWaitEndNanos = System.nanoTime();

    ProcessTurn(LockFile file) {
        this.file = file;
        this.words = file.words;
        this.slot = file.homeSlot();
    }

    /** Adds a claim if that needs no wait. Only one thread at a time may be claiming. */
    public boolean tryClaim() {
        boolean claimed = addClaim();
        claimsSinceWait += claimed ? 1 : 0;
        return claimed;
    }

    private boolean addClaim() {
        long next = words.get(Word.NEXT_TURN);
        if (next != 0 && next != slot) {
            return false;
        }
        for (int count = claims.get(); count > 0; count = claims.get()) {
            if (claims.compareAndSet(count, count + 1)) {
                return true;
            }
        }
        if (!words.compareAndSet(Word.TURN, 0, slot)) {
            return false;
        }
        words.setRelease(Word.STATEMENT, 0);
        claims.set(1);
        return true;
    }

    /** Waits to add a claim, and returns false if the time ends while another process has the turn. */
    @NotInlined
    public boolean claim(long timeoutMillis, Runnable checkCancelled) {
        Sleeper sleeper = new Sleeper();
        long start = System.nanoTime();
        try {
            if (claimsSinceWait >= BUSY_CLAIMS && (start - lastWaitEndNanos) / claimsSinceWait < BUSY_NANOS_PER_CLAIM) {
                standBack(sleeper, Math.min(LONG_SLICE_NANOS, MILLISECONDS.toNanos(timeoutMillis) / 4));
            }
            long asked = System.nanoTime();
            long freeSince = asked;
            while (!addClaim()) {
                long now = System.nanoTime();
                long next = words.get(Word.NEXT_TURN);
                int holder = (int) words.get(Word.TURN);
                boolean isOverdue = (now - start) / 1_000_000 >= timeoutMillis;
                boolean hasWaited = now - start >= SLICE_NANOS;
                boolean isHeld = (isOverdue || hasWaited) && file.isHeldByAnother(Word.TURN);
                if (isOverdue && (isHeld || file.isEvicted())) {
                    return false;
                }
                freeSince = holder == 0 || holder == slot ? freeSince : now;
                if (next == 0 ? hasWaited : now - freeSince > (holder == 0 ? KEPT_FOR_NEXT_NANOS : OWN_CLAIMS_NANOS)) {
                    words.compareAndSet(Word.NEXT_TURN, next, slot);
                }
                if (sleeper.wasInterrupted()) {
                    throw new TartanException(ErrorCode.INTERRUPTED, "interrupted while waiting to write");
                }
                checkCancelled.run();
                sleeper.sleep(Math.max(SHORTEST_PAUSE_NANOS, Math.min(LONGEST_PAUSE_NANOS, (now - asked) / 32)));
            }
            return true;
        } finally {
            file.release(Word.NEXT_TURN);
            sleeper.endWait();
            claimsSinceWait = 0;
            lastWaitEndNanos = System.nanoTime();
        }
    }

    /** Leaves the turn to the others for some time, or until they stop using it. */
    private void standBack(Sleeper sleeper, long nanos) {
        long start = System.nanoTime();
        while (System.nanoTime() - start < nanos && !sleeper.wasInterrupted()) {
            long commit = words.get(Word.VISIBLE_COMMIT);
            sleeper.sleep(Math.max(LONG_SLICE_PAUSE_NANOS, Math.min(LONGEST_PAUSE_NANOS, System.nanoTime() - start)));
            if (!isHeldElsewhere() && !isWantedElsewhere() && words.get(Word.VISIBLE_COMMIT) - commit < 2) {
                return;
            }
        }
    }

    /** Drops a claim, and the turn with the last. Never throws. */
    public void release() {
        if (claims.decrementAndGet() == 0) {
            file.release(Word.TURN);
        }
    }

    public boolean isHeldElsewhere() {
        long holder = words.get(Word.TURN);
        return holder != 0 && holder != slot;
    }

    public boolean isWantedElsewhere() {
        return words.get(Word.NEXT_TURN) != 0;
    }

    /** The start of a text, as UTF-8 that ends with a zero. */
    public static byte[] labelOf(String text) {
        byte[] bytes = Utf8.encode(text.length() > STATEMENT_BYTES ? text.substring(0, STATEMENT_BYTES) : text);
        int length = Math.min(bytes.length, STATEMENT_BYTES - 1);
        while (length < bytes.length && (bytes[length] & 0xC0) == 0x80) {
            length--;
        }
        byte[] label = Arrays.copyOf(bytes, length + 1);
        label[length] = 0;
        return label;
    }

    /** Tells other processes what the turn is being used for, by a {@link #labelOf label}. */
    public void describe(byte[] statement) {
        words.write(Word.STATEMENT, statement);
    }

    /** Who has the turn, for an error's message. */
    public String holder() {
        int holder = (int) words.get(Word.TURN);
        if (holder == 0) {
            return "another process";
        }
        byte[] text = new byte[STATEMENT_BYTES];
        words.read(Word.STATEMENT, text);
        int length = 0;
        while (length < text.length && text[length] != 0) {
            length++;
        }
        String process = "process " + file.processIdOf(holder);
        return length == 0 ? process : process + " (" + new String(text, 0, length, UTF_8) + ")";
    }
}
