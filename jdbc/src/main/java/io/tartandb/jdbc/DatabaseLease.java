package io.tartandb.jdbc;

import io.tartandb.Config;
import io.tartandb.Database;
import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.value.TartanException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One connection's hold on the database that its URL names.
 *
 * @param copy the temporary file that a resource was copied to, if it was
 */
record DatabaseLease(Database database, @Nullable Path copy) {
    static DatabaseLease take(ConnectionUrl url) throws SQLException {
        Config config = url.config();
        String resource = url.resource();
        if (resource == null) {
            return new DatabaseLease(Database.openNamed(url.databaseName(), config), null);
        }
        try {
            return ofResource(find(resource), config);
        } catch (IOException | IllegalArgumentException | URISyntaxException e) {
            throw SqlErrors.cannotConnect("cannot open " + resource + ": " + e.getMessage(), e);
        }
    }

    void release() {
        try {
            database.close();
        } finally {
            if (copy != null) {
                discard(copy);
            }
        }
    }

    /** A name on the class path, or the URL of a local file or of an entry in a local jar. Nothing is fetched from a network. */
    private static URL find(String name) throws IOException {
        ClassLoader loader = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), ClassLoader.getSystemClassLoader());
        URL resource = loader.getResource(name);
        if (resource != null) {
            return resource;
        }
        if (!name.matches("(?s)(jar:nested:|(jar:)?file:)(?!//(?!/|localhost/)).*")) {
            throw new FileNotFoundException("no such resource on the class path, and not a local jar: or file: URL");
        }
        return URI.create(name.replace(" ", "%20")).toURL();
    }

    private static DatabaseLease ofResource(URL resource, Config config) throws IOException, URISyntaxException {
        if (resource.getProtocol().equals("file")) {
            return new DatabaseLease(Database.open(Path.of(resource.toURI()), config), null);
        }
        // A database needs random access, which an entry of a jar cannot give.
        Path copy = Files.createTempFile("tartan-resource-", ".tartan");
        try {
            URLConnection source = resource.openConnection();
            source.setUseCaches(false);
            try (InputStream in = source.getInputStream();
                    OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return new DatabaseLease(Database.open(copy, config), copy);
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
