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
        ResultStreams.binary(onRow(binary)).readNBytes(LENGTH);
        assertClosed(binary);
        LargeObject characters = filled();
        ResultStreams.characters(onRow(characters)).transferTo(Writer.nullWriter());
        assertClosed(characters);
        LargeObject ascii = filled();
        ResultStreams.ascii(onRow(ascii)).close();
        assertClosed(ascii);
        LargeObject byteByByte = filled();
        InputStream stream = ResultStreams.ascii(onRow(byteByByte));
        for (int i = 0; i < LENGTH; i++) {
            assertEquals(0, stream.read());
        }
        assertClosed(byteByByte);
    }

    @Test
    void aBlobAndItsStreamsShareTheObject() throws SQLException, IOException {
        LargeObject object = filled();
        JdbcBlob blob = new JdbcBlob(onRow(object));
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

    private LobContent onRow(LargeObject object) {
        return new LobContent(session, object, new ResultCell() {
            @Override
            public boolean isCurrent() {
                return true;
            }

            @Override
            public LargeObject open() {
                throw new AssertionError("nothing is read twice");
            }
        });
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
