package io.tartandb.io;

import static java.util.Objects.requireNonNull;

import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;

/** The operating system's files. */
public final class DiskStorage implements Storage {
    private static final String CLAIM_PREFIX = "io.tartandb.open.";
    private static final int MAX_LINKS = 40;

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
            throw cannotOpen(path, e);
        }
    }

    @Override
    public boolean exists(String name) {
        return Files.exists(Path.of(name));
    }

    @Override
    public StorageFile open(String name, boolean writable) {
        Path path = Path.of(name);
        try {
            String claim = claim(path, writable);
            DiskFile file = null;
            try {
                Set<OpenOption> options = writable
                        ? Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE)
                        : Set.of(StandardOpenOption.READ);
                file = new DiskFile(path, options, () -> System.getProperties().remove(claim));
            } finally {
                if (file == null) {
                    System.getProperties().remove(claim);
                }
            }
            if (!file.lockOrClose(!writable)) {
                throw locked(path, "another process");
            }
            return file;
        } catch (IOException e) {
            throw cannotOpen(name, e);
        }
    }

    /**
     * Closing any descriptor of a file drops the whole process's lock on it, so a second descriptor must never be
     * opened. System properties are the one map that every class loader shares.
     */
    private static String claim(Path path, boolean create) throws IOException {
        if (create) {
            createIfMissing(path);
        }
        BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
        if (attributes.isDirectory()) {
            throw new IOException("it is a directory");
        }
        String claim = claimOf(path, attributes);
        if (System.getProperties().putIfAbsent(claim, path.toString()) != null) {
            throw locked(path, "this process, under another name or class loader,");
        }
        return claim;
    }

    private static String claimOf(Path path, BasicFileAttributes attributes) {
        return CLAIM_PREFIX + Objects.requireNonNullElse(attributes.fileKey(), path);
    }

    @Override
    public boolean isOpen(String name) {
        try {
            Path path = Path.of(name).toRealPath();
            return System.getProperties()
                    .containsKey(claimOf(path, Files.readAttributes(path, BasicFileAttributes.class)));
        } catch (IOException e) {
            return false;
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
    public StorageFile openTemporary() {
        try {
            Path path = Files.createTempFile("tartan-", ".tmp");
            return new DiskFile(
                    path,
                    Set.of(StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE),
                    () -> {});
        } catch (IOException e) {
            throw cannotOpen("a temporary file", e);
        }
    }

    @Override
    public void delete(String name) {
        try {
            Files.deleteIfExists(Path.of(name));
        } catch (IOException e) {
            throw DiskFile.failure("delete", name, e);
        }
    }

    @Override
    public void rename(String name, String newName) {
        try {
            Files.move(Path.of(name), Path.of(newName), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw DiskFile.failure("rename", name, e);
        }
    }

    @Override
    public void syncDirectoryOf(String name) {
        try (DiskFile directory =
                new DiskFile(requireNonNull(Path.of(name).getParent()), Set.of(StandardOpenOption.READ), () -> {})) {
            directory.sync();
        } catch (AccessDeniedException expected) {
            // Windows cannot open a directory, and makes its entries durable unasked.
        } catch (IOException e) {
            throw DiskFile.failure("sync the directory of", name, e);
        }
    }

    private static TartanException locked(Path path, String holder) {
        return new TartanException(ErrorCode.FILE_LOCKED, "database is locked: " + holder + " has " + path + " open");
    }

    private static TartanException cannotOpen(String name, Exception cause) {
        String reason = cause instanceof NoSuchFileException
                ? "no such file or directory"
                : cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
        return new TartanException(ErrorCode.CANNOT_OPEN, "unable to open " + name + ": " + reason, cause);
    }
}
