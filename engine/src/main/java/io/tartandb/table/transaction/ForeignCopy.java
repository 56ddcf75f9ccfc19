package io.tartandb.table.transaction;

import io.tartandb.io.lock.Mutex;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of a temporary store that stands for a file in another format. It is filled once, and then only read. */
public final class ForeignCopy {
    private final @Nullable Object identity;
    private final Mutex lock = new Mutex();
    private volatile @Nullable List<String> leftOut;
    private @Nullable TartanException failure;

    ForeignCopy(@Nullable Object identity) {
        this.identity = identity;
    }

    /** That of the file that was copied. */
    @Nullable
    Object identity() {
        return identity;
    }

    /** The first caller runs {@code fill}, which returns what it had to leave out. Others wait, and share its fate. */
    public void fillOnce(Supplier<List<String>> fill) {
        lock.lock();
        try {
            if (failure != null) {
                throw new TartanException(failure.code(), failure.getMessage(), failure);
            }
            if (leftOut == null) {
                leftOut = List.copyOf(fill.get());
            }
        } catch (RuntimeException | Error e) {
            failure = e instanceof TartanException typed
                    ? typed
                    : new TartanException(ErrorCode.CANNOT_OPEN, "unable to copy the file: " + e, e);
            throw e;
        } finally {
            lock.unlock();
        }
    }

    public boolean isFilled() {
        return leftOut != null;
    }

    /** What the file has that the copy lacks. */
    public List<String> leftOut() {
        return Objects.requireNonNullElse(leftOut, List.of());
    }
}
