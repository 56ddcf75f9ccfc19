package io.tartandb.table.copy;

import io.tartandb.io.Storage;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.pager.archive.ArchiveReader;

/** Makes a new database file from an archive. */
public final class ArchiveRestore {
    private ArchiveRestore() {}

    /** Returns the time of the last commit that the file has. The file has the archive's passphrase. */
    public static long run(String folder, String target, long atMicros, CopyOptions options) {
        Storage storage = options.platform().storage();
        ArchiveReader archive = new ArchiveReader(storage, folder, atMicros, options.passphrase());
        return NewDatabaseFile.create(target, archive.modelFile(), options, store -> {
            WriteTransaction pages = store.pager().beginWrite(0, options.checkCancelled());
            try {
                pages.setLimits(Integer.MAX_VALUE, options.temporaryFiles(), options.checkCancelled());
                long reachedMicros = archive.fill(pages);
                pages.commit(false);
                return reachedMicros;
            } finally {
                pages.rollBack();
            }
        });
    }
}
