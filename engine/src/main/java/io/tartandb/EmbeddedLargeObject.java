package io.tartandb;

import io.tartandb.io.lock.Mutex;
import io.tartandb.io.temporary.Spool;
import io.tartandb.io.temporary.TemporaryFiles;
import io.tartandb.session.Failures;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.large.LargeContent;
import io.tartandb.value.rule.Limits;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A large object behind a lock, which borrows a row's content for as long as it can and then has a {@link Spool} of its own. */
final class EmbeddedLargeObject implements LargeObject {
    private final Mutex lock;
    private final Spool own;
    private @Nullable LargeContent borrowed;

    /** Why it could not be copied. */
    private @Nullable TartanException failure;

    private boolean closed;

    EmbeddedLargeObject(Mutex lock, TemporaryFiles files, @Nullable LargeContent borrowed) {
        this.lock = lock;
        this.own = new Spool(files);
        this.borrowed = borrowed;
    }

    /** One that needs no connection. */
    static LargeObject inMemory(Value value) {
        return new EmbeddedLargeObject(new Mutex(), TemporaryFiles.IN_MEMORY, LargeContent.bytesOf(value));
    }

    /** Stops borrowing. The caller has the lock, and a failure is for the next user of this object. */
    void detach() {
        try {
            copy();
        } catch (TartanException | OutOfMemoryError e) {
            failure = Failures.typed(e);
            release();
        }
    }

    private void copy() {
        if (borrowed != null) {
            own.truncate(0);
            own.append(borrowed);
            borrowed = null;
        }
    }

    private <T> T use(Supplier<T> work) {
        lock.lock();
        try {
            if (closed) {
                throw new TartanException(ErrorCode.MISUSE, "the large object is closed");
            }
            if (failure != null) {
                throw new TartanException(failure.code(), failure.getMessage(), failure);
            }
            return work.get();
        } finally {
            lock.unlock();
        }
    }

    @Override
    public long length() {
        return use(this::size);
    }

    private long size() {
        return borrowed != null ? borrowed.length() : own.size();
    }

    @Override
    public int read(long position, byte[] target, int offset, int count) {
        return use(() -> {
            checkRange(position, target, offset, count);
            int available = (int) Math.min(count, size() - position);
            if (borrowed != null) {
                borrowed.read((int) position, target, offset, available);
            } else {
                own.read(position, target, offset, available);
            }
            return available;
        });
    }

    @Override
    public void write(long position, byte[] source, int offset, int count) {
        use(() -> {
            checkRange(position, source, offset, count);
            Limits.checkLength(position + count);
            copy();
            own.write(position, source, offset, count);
            return count;
        });
    }

    private void checkRange(long position, byte[] bytes, int offset, int count) {
        if (position < 0 || position > size()) {
            throw new TartanException(ErrorCode.RANGE, "position " + position + " is outside a length of " + size());
        }
        if (offset < 0 || count < 0 || count > bytes.length - offset) {
            throw new TartanException(
                    ErrorCode.RANGE, count + " bytes from " + offset + " are outside an array of " + bytes.length);
        }
    }

    @Override
    public void truncate(long length) {
        if (length < 0) {
            throw new TartanException(ErrorCode.RANGE, "a length cannot be negative");
        }
        use(() -> {
            if (borrowed != null && length < borrowed.length()) {
                borrowed = borrowed.range(0, (int) length);
            }
            own.truncate(length);
            return length;
        });
    }

    @Override
    public Value asBlob() {
        return as(StorageClass.BLOB);
    }

    @Override
    public Value asText() {
        return as(StorageClass.TEXT);
    }

    /** The value may be read by another connection, and so cannot borrow. */
    private Value as(StorageClass storageClass) {
        return use(() -> {
            copy();
            int length = (int) own.size();
            return own.range(0, length).slice(storageClass, 0, length);
        });
    }

    @Override
    public void close() {
        lock.lock();
        try {
            closed = true;
            release();
        } finally {
            lock.unlock();
        }
    }

    private void release() {
        borrowed = null;
        own.close();
    }
}
