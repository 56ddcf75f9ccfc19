package io.tartandb.io;

import static java.util.Objects.requireNonNull;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operating system's files. */
public final class DiskStorage implements Storage {
    private static final int MAX_LINKS = 40;

    private volatile boolean hasWarnedOfDirectory;

    @Override
    public String canonicalName(String path) {
        try {
            Path file = Path.of(path).toAbsolutePath();
            for (int links = 0; links < MAX_LINKS && Files.isSymbolicLink(file); links++) {
                file = file.resolveSibling(Files.readSymbolicLink(file));
            }
            Path directory = file.getParent();
            return (Files.exists(file) || directory == null
                            ? file.toRealPath()
                            : directory.toRealPath().resolve(file.getFileName()))
                    .toString();
        } catch (IOException | InvalidPathException e) {
            throw DiskErrors.cannotOpen(path, e);
        }
    }

    @Override
    public @Nullable Object identityOf(String name) {
        return identityOf(Path.of(name));
    }

    static @Nullable Object identityOf(Path path) {
        try {
            return identityOf(path, Files.readAttributes(path, BasicFileAttributes.class));
        } catch (IOException e) {
            return null;
        }
    }

    /** The device and inode. Windows shows neither, and there a file is known by its name. */
    private static Object identityOf(Path path, BasicFileAttributes attributes) {
        return Objects.requireNonNullElse(attributes.fileKey(), path);
    }

    @Override
    public boolean exists(String name) {
        return Files.exists(Path.of(name));
    }

    @Override
    public boolean isReadOnly(String name) {
        Path path = Path.of(name);
        return Files.isRegularFile(path) && !(Files.isWritable(path) && Files.isWritable(directoryOf(path)));
    }

    @Override
    public StorageFile open(String name, boolean writable) {
        return open(name, writable, writable);
    }

    @Override
    public boolean allowsSideFiles() {
        return true;
    }

    @Override
    public SharedFile openShared(String name, boolean writable) {
        return open(name, writable, false);
    }

    @Override
    public StorageFile openUnlocked(String name, boolean writable) {
        Path path = Path.of(name);
        try {
            return new DiskFile(path, writable ? Channels.READ_WRITE : Channels.READ, identityOf(path), null);
        } catch (IOException e) {
            throw DiskErrors.cannotOpen(name, e);
        }
    }

    @Override
    public long processId() {
        return ThisProcess.ID;
    }

    @Override
    public long stampOf(long processId) {
        return processId == ThisProcess.ID ? ThisProcess.STAMP : ThisProcess.stampOf(processId);
    }

    @Override
    public int machineId() {
        return ThisProcess.BOOT.hashCode();
    }

    private static DiskFile open(String name, boolean writable, boolean alone) {
        Path path = Path.of(name);
        try {
            if (alone) {
                createIfMissing(path);
            }
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                throw new IOException("it is a directory");
            }
            Object identity = identityOf(path, attributes);
            FileClaim claim = new FileClaim(identity, name);
            if (!claim.tryTake()) {
                Channels.checkIsNamed(path, identity);
                throw new TartanException(
                        ErrorCode.FILE_LOCKED,
                        "database is locked: this process, under another name or class loader, has " + name + " open");
            }
            DiskFile file = null;
            try {
                file = new DiskFile(path, writable ? Channels.READ_WRITE : Channels.READ, identity, claim);
                claim.noteOpened();
            } finally {
                if (file == null) {
                    claim.drop();
                }
            }
            file.lockOrClose(alone);
            return file;
        } catch (IOException e) {
            throw DiskErrors.cannotCreate(name, path, e);
        }
    }

    @Override
    public void createIfMissing(String name) {
        try {
            createIfMissing(Path.of(name));
        } catch (IOException e) {
            throw DiskErrors.cannotCreate(name, Path.of(name), e);
        }
    }

    private static void createIfMissing(Path path) throws IOException {
        try {
            Files.createFile(path);
        } catch (FileAlreadyExistsException expected) {
            // Opening it is all that is left to do.
        }
    }

    @Override
    public void createLike(String name, String model) {
        try {
            Ownership.createLike(Path.of(name), Path.of(model));
        } catch (IOException e) {
            throw DiskErrors.cannotCreate(name, Path.of(name), e);
        }
    }

    @Override
    public boolean isOpen(String name) {
        try {
            Object identity = identityOf(Path.of(name).toRealPath());
            return identity != null && new FileClaim(identity, name).isTaken();
        } catch (IOException e) {
            return false;
        }
    }

    @Override
    public StorageFile openTemporary(String directory) {
        String chosen = temporaryDirectory(directory);
        try {
            return new DiskFile(
                    Files.createTempFile(Path.of(chosen), "tartan-", ".tmp"),
                    Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE),
                    null,
                    null);
        } catch (IOException e) {
            String name = "a temporary file in " + chosen + " (see temp_store_directory and temp_store)";
            throw DiskErrors.cannotCreate(name, Path.of(chosen, "a temporary file"), e);
        }
    }

    @Override
    public boolean canOpenTemporary(String directory) {
        try {
            Path path = Path.of(temporaryDirectory(directory));
            return Files.isDirectory(path) && Files.isWritable(path);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static String temporaryDirectory(String directory) {
        return directory.isEmpty() ? System.getProperty("java.io.tmpdir", "") : directory;
    }

    @Override
    public void createDirectory(String name) {
        try {
            Files.createDirectory(Path.of(name));
            syncDirectoryOf(name);
        } catch (FileAlreadyExistsException expected) {
            // If it is no directory, listing it says so.
        } catch (IOException e) {
            throw DiskErrors.cannotCreate(name, Path.of(name), e);
        }
    }

    @Override
    public List<String> list(String directory) {
        try (Stream<Path> files = Files.list(Path.of(directory))) {
            return files.map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw DiskErrors.cannotOpen(directory, e);
        }
    }

    @Override
    public void delete(String name) {
        try {
            Files.deleteIfExists(Path.of(name));
        } catch (IOException e) {
            throw DiskErrors.failure("delete", Path.of(name), e);
        }
    }

    @Override
    public void rename(String name, String newName) {
        try {
            Files.move(Path.of(name), Path.of(newName), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw DiskErrors.failure("rename", Path.of(name), e);
        }
    }

    @Override
    public void syncDirectoryOf(String name) {
        Path path = directoryOf(Path.of(name));
        try (DiskFile directory = new DiskFile(path, Channels.READ, null, null)) {
            syncIfPossible(directory, path);
        } catch (AccessDeniedException expected) {
            // Windows cannot open a directory, and makes its entries durable unasked.
        } catch (IOException e) {
            throw DiskErrors.failure("sync the directory of", Path.of(name), e);
        }
    }

    /** A failed write is reported once, whereas a file system that cannot sync a directory says so every time. */
    private void syncIfPossible(DiskFile directory, Path path) throws IOException {
        try {
            directory.force();
        } catch (IOException first) {
            if (DiskErrors.isDeviceFault(first) || !failsAgain(directory, first)) {
                throw first;
            }
            if (!hasWarnedOfDirectory) {
                hasWarnedOfDirectory = true;
                Host.warn("the file system cannot sync the directory " + path + ": " + first.getMessage(), null);
            }
        }
    }

    private static boolean failsAgain(DiskFile directory, IOException first) {
        try {
            directory.force();
            return false;
        } catch (IOException second) {
            return Objects.equals(first.getMessage(), second.getMessage());
        }
    }

    private static Path directoryOf(Path file) {
        return requireNonNull(file.toAbsolutePath().getParent());
    }
}
