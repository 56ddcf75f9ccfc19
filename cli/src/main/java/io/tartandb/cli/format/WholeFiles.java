package io.tartandb.cli.format;

import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.cli.text.FileErrors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Writes a file beside its target and then moves it there, so that a failure leaves what was there before. */
public final class WholeFiles {
    /** Creates the file that it is given. */
    public interface Writer {
        void write(Path file) throws IOException;
    }

    private WholeFiles() {}

    public static void copyDatabase(Connection connection, Path target) {

        if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
            write(target, copy -> connection.execute("VACUUM INTO ?", copy.toString()));
        } else {
            connection.execute("VACUUM INTO ?", target.toString());
        }
    }

    public static void write(Path target, Writer writer) {
        try {
            replace(Files.exists(target) ? target.toRealPath() : target, writer);
        } catch (IOException e) {
            throw FileErrors.of("cannot save to " + target, e);
        }
    }

    private static void replace(Path target, Writer writer) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new IOException("it is not a regular file");
        } else if (Database.isInUse(target) || Files.exists(Path.of(target + "-wal"))) {
            throw new IOException("it is a database that is in use, or was not closed cleanly");
        }
        Path copy = Path.of(target + "-saving-" + ProcessHandle.current().pid());
        try {
            writer.write(copy);
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(copy, Files.getPosixFilePermissions(target));
            }
            Files.move(copy, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
