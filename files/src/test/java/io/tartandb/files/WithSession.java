package io.tartandb.files;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a session of its own. */
abstract class WithSession {
    @TempDir
    Path folder;

    Session db;

    @BeforeEach
    void open() {
        db = new Session(folder);
    }

    @AfterEach
    void close() {
        db.close();
    }
}
