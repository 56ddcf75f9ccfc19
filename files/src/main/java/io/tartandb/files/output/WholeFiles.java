package io.tartandb.files.output;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.files.text.FileErrors;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** Writes a file beside its target and then moves it there, so that a failure leaves what was there before. */
public final class WholeFiles {
    /** Creates the file that it is given. */
    public interface Writer {
        void write(Path file) throws IOException;
    }

    /** Gives a file its bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final int BUFFER_BYTES = 1 << 16;
    private static final List<String> DATABASE_MAGICS = List.of("SQLite format 3\0", "Tartan database\0");

    private WholeFiles() {}

    /** Writes a file of data, which is on the disk before it gets its name, and never takes the place of a database. */
    public static void writeData(Path target, Content content) {
        write(target, copy -> {
            if (isDatabase(target)) {
                throw new IOException("it is a database");
            }
            try (FileChannel file = FileChannel.open(copy, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), BUFFER_BYTES);
                content.writeTo(out);
                out.flush();
                file.force(true);
            }
        });
    }

    private static boolean isDatabase(Path file) throws IOException {
        if (!Files.exists(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = new String(in.readNBytes(DATABASE_MAGICS.get(0).length()), ISO_8859_1);
            return DATABASE_MAGICS.stream().anyMatch(start::startsWith);
        }
    }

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
        } catch (UncheckedIOException e) {
            throw FileErrors.of("cannot save to " + target, Objects.requireNonNull(e.getCause()));
        }
    }

    private static void replace(Path target, Writer writer) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new IOException("it is not a regular file");
        } else if (Database.isInUse(target) || hasLog(target)) {
            throw new IOException("it is a database that is in use, or was not closed cleanly");
        }
        Path copy = Path.of(target + "-saving-" + UUID.randomUUID());
        try {
            writer.write(copy);
            if (Files.exists(target)) {
                takeOwnership(copy, target);
            }
            Files.move(copy, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    /** Tartan's log or lock file, or else SQLite's log or that of Tartan's format 1. */
    private static boolean hasLog(Path database) {
        return Stream.of("-redo", "-lock", "-wal").anyMatch(suffix -> Files.exists(Path.of(database + suffix)));
    }

    /** Gives a file the permissions of the one that it replaces, and its group and owner as far as this process may. */
    private static void takeOwnership(Path file, Path replaced) throws IOException {
        PosixFileAttributeView view =
                Files.getFileAttributeView(file, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
        if (view == null) {
            return;
        }
        PosixFileAttributes model = Files.readAttributes(replaced, PosixFileAttributes.class);
        view.setPermissions(model.permissions());
        try {
            view.setGroup(model.group());
            view.setOwner(model.owner());
        } catch (FileSystemException notAllowed) {
            // It stays the caller's, who could replace the other.
        }
    }
}
