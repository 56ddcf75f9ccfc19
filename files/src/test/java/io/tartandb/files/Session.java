package io.tartandb.files;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.Statement;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A database in memory, and a folder for its files. */
final class Session implements AutoCloseable {
    static final long SEED = Long.getLong("tartan.seed", 20_240_131);

    private final Database database = Database.inMemory(Config.defaults());
    private final Path folder;
    final Connection connection = database.connect();

    Session(Path folder) {
        this.folder = folder;
    }

    /** An at sign stands for the folder. */
    String expand(String sql) {
        return sql.replace("@", folder + "/");
    }

    Path write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), content);
    }

    /** The rows as SQL literals, with a bar between them. */
    String query(String sql) {
        return String.join(
                "|",
                rows(sql).stream()
                        .map(row -> row.stream().map(Value::toString).collect(Collectors.joining(",")))
                        .toList());
    }

    List<List<Value>> rows(String sql) {
        List<List<Value>> all = new ArrayList<>();
        try (Rows rows = connection.query(expand(sql))) {
            while (rows.next()) {
                all.add(IntStream.range(0, rows.columns().size())
                        .mapToObj(rows::get)
                        .toList());
            }
        }
        return all;
    }

    void run(String... statements) {
        Stream.of(statements).forEach(this::rows);
    }

    String notes(String sql) {
        try (Statement statement = connection.prepare(expand(sql))) {
            statement.execute();
            return String.join("\n", statement.notes());
        }
    }

    void assertFails(String words, String sql) {
        TartanException error = assertThrows(TartanException.class, () -> rows(sql), sql);
        assertTrue(error.getMessage().contains(words), error.getMessage());
    }

    Importer.Result load(Path file, String table, String flags) {
        try (SourceFile source = SourceFile.of(file)) {
            return new Importer(connection, source, table, ImportOptions.parse(flags), (rows, fraction) -> {}).run();
        }
    }

    @Override
    public void close() {
        connection.close();
        database.close();
    }
}
