package io.tartandb.bench.workload;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A workload's way to its database. Closing it closes all the connections and threads that it gave out. */
public final class Session implements AutoCloseable {
    private final Engine engine;
    private final Path directory;
    private final String url;
    private final List<Connection> connections = new ArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    public Session(Suite suite, Engine engine, Path directory, boolean synced) {
        this.engine = engine;
        this.directory = directory.toAbsolutePath();
        url = engine.url(directory.resolve("race").toAbsolutePath(), synced, suite.options());
    }

    public Engine engine() {
        return engine;
    }

    /** Where the database is, and any other file of the suite. */
    public Path directory() {
        return directory;
    }

    public String url() {
        return url;
    }

    public ExecutorService threads() {
        return threads;
    }

    /** The first connection, made on first use. */
    public Connection connection() throws SQLException {
        return connections.isEmpty() ? connect() : connections.get(0);
    }

    public Connection connect() throws SQLException {
        return connect("");
    }

    /** With more options, each of which starts with an ampersand. */
    public Connection connect(String options) throws SQLException {
        Connection connection = DriverManager.getConnection(url() + options);
        connections.add(connection);
        return connection;
    }

    public void load(List<Table> tables) throws SQLException {
        for (Table table : tables) {
            table.create(this);
            BulkInsert.run(this, table.name(), table.rows());
            table.createIndexes(this);
        }
        if (engine.needsTuning()) {
            execute("ANALYZE");
        }
    }

    public void execute(String... statements) throws SQLException {
        try (Statement statement = connection().createStatement()) {
            for (String sql : statements) {
                statement.execute(sql);
            }
        }
    }

    public void query(String sql, String kinds, Answer answer) throws SQLException {
        try (Statement statement = connection().createStatement()) {
            answer.read(statement.executeQuery(sql), kinds);
        }
    }

    /** Closes the database. The next use of {@link #connection} opens it again. */
    public void disconnect() throws SQLException {
        for (Connection connection : connections) {
            connection.close();
        }
        connections.clear();
    }

    @Override
    public void close() throws SQLException {
        threads.shutdownNow();
        disconnect();
    }
}
