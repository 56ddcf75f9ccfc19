package io.tartandb.jdbc.lob;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.tartandb.Config;
import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.LargeObject;
import io.tartandb.value.TartanException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.sql.SQLException;
import java.util.Objects;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A large object is closed as soon as nothing can need it, since a result copies one that is open. */
class ClosingTest {
    private static final int LENGTH = 3 * JdbcLob.PIECE;

    private final Database database = Database.inMemory(Config.defaults());
    private final Connection session = database.connect();

    @AfterEach
    void close() {
        database.close();
    }

    @Test
    void aStreamClosesItsObjectWithItsLastByte() throws SQLException, IOException {
        LargeObject binary = filled();
        ResultStreams.binary(binary).readNBytes(LENGTH);
        assertClosed(binary);
        LargeObject characters = filled();
        ResultStreams.characters(characters).transferTo(Writer.nullWriter());
        assertClosed(characters);
        LargeObject ascii = filled();
        ResultStreams.ascii(ascii).close();
        assertClosed(ascii);
    }

    @Test
    void aBlobAndItsStreamsShareTheObject() throws SQLException, IOException {
        LargeObject object = filled();
        JdbcBlob blob = new JdbcBlob(object);
        InputStream stream = blob.getBinaryStream();
        blob.free();
        blob.free();
        assertEquals(LENGTH, object.length());
        stream.close();
        assertClosed(object);
    }

    @Test
    void aParameterIsClosedByItsLastHolder() throws SQLException {
        StreamedValue value = StreamedValue.ofBinary(session, new ByteArrayInputStream(new byte[LENGTH]), LENGTH);
        LargeObject object = Objects.requireNonNull(value.object());
        ParameterObjects objects = new ParameterObjects();
        objects.replaceParameter(2, value);
        objects.keepForBatch();
        objects.keepForRows();
        objects.releaseParameters();
        objects.releaseBatch();
        assertEquals(LENGTH, object.length());
        objects.releaseRows();
        assertClosed(object);
    }

    private LargeObject filled() {
        LargeObject object = session.newLargeObject();
        object.write(0, new byte[LENGTH], 0, LENGTH);
        return object;
    }

    private static void assertClosed(LargeObject object) {
        assertThrows(TartanException.class, object::length);
    }
}
