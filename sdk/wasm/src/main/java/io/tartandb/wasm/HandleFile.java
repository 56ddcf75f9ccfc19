package io.tartandb.wasm;

import io.tartandb.io.StorageFile;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.util.Arrays;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;

/** A file in the origin's private file system, through a {@code FileSystemSyncAccessHandle} that JavaScript opens and closes. */
final class HandleFile implements StorageFile {
    /** The scripts below give this for an exception, which would otherwise unwind the engine without its clean-up. */
    private static final int FAILED = -1;

    private static final int OVER_QUOTA = -2;
    private static final String ON_FAILURE = " catch (e) { return e.name === 'QuotaExceededError' ? -2 : -1; }";

    private final JSObject handle;

    HandleFile(JSObject handle) {
        this.handle = handle;
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) {
        Int8Array bytes = new Int8Array(length);
        int count = (int) checked(readAt(handle, bytes, (double) position));
        System.arraycopy(bytes.copyToJavaArray(), 0, target, offset, count);
        return count;
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) {
        Int8Array bytes = Int8Array.copyFromJavaArray(Arrays.copyOfRange(source, offset, offset + length));
        if (checked(writeAt(handle, bytes, (double) position)) != length) {
            throw full();
        }
    }

    @Override
    public void sync() {
        checked(flush(handle));
    }

    @Override
    public long size() {
        return checked(sizeOf(handle));
    }

    @Override
    public void truncate(long size) {
        if (size < size()) {
            checked(truncateTo(handle, (double) size));
        }
    }

    @Override
    public void close() {}

    private static long checked(double result) {
        if (result == OVER_QUOTA) {
            throw full();
        }
        if (result == FAILED) {
            throw new TartanException(ErrorCode.IO, "disk I/O error: the browser refused access to the file");
        }
        return (long) result;
    }

    private static TartanException full() {
        return new TartanException(ErrorCode.FULL, "database or disk is full: the origin has used up its quota");
    }

    @JSBody(
            params = {"handle", "bytes", "at"},
            script = "try { return handle.read(bytes, {at: at}); }" + ON_FAILURE)
    private static native double readAt(JSObject handle, Int8Array bytes, double at);

    @JSBody(
            params = {"handle", "bytes", "at"},
            script = "try { return handle.write(bytes, {at: at}); }" + ON_FAILURE)
    private static native double writeAt(JSObject handle, Int8Array bytes, double at);

    @JSBody(params = "handle", script = "try { handle.flush(); return 0; }" + ON_FAILURE)
    private static native double flush(JSObject handle);

    @JSBody(params = "handle", script = "try { return handle.getSize(); }" + ON_FAILURE)
    private static native double sizeOf(JSObject handle);

    @JSBody(
            params = {"handle", "size"},
            script = "try { handle.truncate(size); return 0; }" + ON_FAILURE)
    private static native double truncateTo(JSObject handle, double size);
}
