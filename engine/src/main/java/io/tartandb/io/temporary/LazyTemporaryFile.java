package io.tartandb.io.temporary;

import io.tartandb.io.StorageFile;
import org.jspecify.annotations.Nullable;

/** A temporary file that is made when it is first written, since most never are. */
public final class LazyTemporaryFile implements StorageFile {
    private final TemporaryFiles files;
    private volatile @Nullable StorageFile file;

    public LazyTemporaryFile(TemporaryFiles files) {
        this.files = files;
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) {
        StorageFile open = file;
        return open == null ? 0 : open.read(position, target, offset, length);
    }

    /** Unlike the other methods, this is for one thread at a time. */
    @Override
    public void write(long position, byte[] source, int offset, int length) {
        StorageFile open = file;
        if (open == null) {
            open = files.create();
            file = open;
        }
        open.write(position, source, offset, length);
    }

    @Override
    public void sync() {}

    @Override
    public long size() {
        StorageFile open = file;
        return open == null ? 0 : open.size();
    }

    @Override
    public void truncate(long size) {
        StorageFile open = file;
        if (open != null) {
            open.truncate(size);
        }
    }

    @Override
    public void close() {
        StorageFile open = file;
        if (open != null) {
            open.close();
        }
    }
}
