package io.tartandb.jdbc;

import io.tartandb.Config;
import io.tartandb.Database;
import io.tartandb.value.TartanException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** One connection's hold on the database that its URL names. Releasing the last hold closes the database. */
record DatabaseLease(Database database, Runnable onRelease) {
    /** A named database in memory, with the number of leases on it. */
    private record Shared(Database database, int leases) {}

    private static final ConcurrentHashMap<String, Shared> SHARED_BY_NAME = new ConcurrentHashMap<>();

    static DatabaseLease take(ConnectionUrl url) throws SQLException {
        Config config = url.config();
        if (url.isSharedMemory()) {
            return ofSharedMemory(url.location());
        }
        if (url.isMemory()) {
            return of(Database.inMemory(config));
        }
        try {
            if (url.isResource()) {
                return ofResource(url.location(), config);
            }
            Path file = Path.of(url.location());
            if (!url.mayCreate() && !Files.exists(file)) {
                throw new FileNotFoundException("no such file");
            }
            return of(Database.open(file, config));
        } catch (IOException | InvalidPathException | URISyntaxException e) {
            throw SqlErrors.cannotConnect("cannot open " + url.location() + ": " + e.getMessage(), e);
        }
    }

    void release() {
        onRelease.run();
    }

    private static DatabaseLease of(Database database) {
        return new DatabaseLease(database, database::close);
    }

    private static DatabaseLease ofSharedMemory(String name) {
        Shared shared = SHARED_BY_NAME.compute(
                name,
                (key, old) -> old == null
                        ? new Shared(Database.inMemory(Config.defaults()), 1)
                        : new Shared(old.database, old.leases + 1));
        return new DatabaseLease(shared.database, () -> {
            Shared left = SHARED_BY_NAME.computeIfPresent(
                    name, (key, old) -> old.leases == 1 ? null : new Shared(old.database, old.leases - 1));
            if (left == null) {
                shared.database.close();
            }
        });
    }

    private static DatabaseLease ofResource(String name, Config config) throws IOException, URISyntaxException {
        ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
        URL resource = loader.getResource(name);
        if (resource == null) {
            throw new FileNotFoundException("no such resource on the class path");
        }
        if (resource.getProtocol().equals("file")) {
            return of(Database.open(Path.of(resource.toURI()), config));
        }
        // A database needs random access, which an entry of a jar cannot give.
        Path copy = Files.createTempFile("tartan-resource-", ".tartan");
        try {
            try (InputStream in = resource.openStream();
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            Database database = Database.open(copy, config);
            return new DatabaseLease(database, () -> {
                database.close();
                discard(copy);
            });
        } catch (IOException | TartanException e) {
            discard(copy);
            throw e;
        }
    }

    private static void discard(Path copy) {
        if (!copy.toFile().delete()) {
            copy.toFile().deleteOnExit();
        }
    }
}
