package io.tartandb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.tartandb.tree.TableCursor;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

class NotInlinedTest {
    @Test
    void theBuildPadsTheMarkedMethodsAndNoOthers() {
        StringWriter listing = new StringWriter();
        String file = TableCursor.class.getResource("TableCursor.class").toString();
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(new PrintWriter(listing), new PrintWriter(listing), "-c", file);
        assertTrue(paddingOf("boolean seek(long)", listing.toString()) >= 325);
        assertEquals(0, paddingOf("long rowid()", listing.toString()));
    }

    private static long paddingOf(String method, String listing) {
        return listing.substring(listing.indexOf(method))
                .lines()
                .takeWhile(line -> !line.isBlank())
                .filter(line -> line.endsWith(": nop"))
                .count();
    }
}
