package io.tartandb.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of file gives the same rows and a like note whether it is imported or queried. A slash with spaces ends a line. */
class SavedFilesTest extends WithSession {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '~', textBlock = """
            v / 9 / NA / #N/A / 1            § 9|NULL|NULL|1                            § taken for NULL
            v / GB / NA                      § 'GB'|'NA'                                § ~~
            v / 2014-7-1 / 2014-10-15        § '2014-07-01'|'2014-10-15'                § YYYY-MM-DD
            v / 2014-07-01 / N/A             § '2014-07-01'|NULL                        § taken for NULL
            v / 12/25/17 / 9/13/75           § '2017-12-25'|'1975-09-13'                § from 1969
            v / 1/2/17 / 3/4/17              § '1/2/17'|'3/4/17'                        § dates
            v / Jan 1 2000 / "Sept. 3rd, 99" § '2000-01-01'|'1999-09-03'                § YYYY-MM-DD
            v / 3/20/2014 12:27 AM           § '2014-03-20 00:27'                       § YYYY-MM-DD
            v / 01-Feb-21 1:02:03 pm +0100   § '2021-02-01 13:02:03+01:00'              § YYYY-MM-DD
            v / 1.2.10 / 3.13.12             § '1.2.10'|'3.13.12'                       § ~~
            v / Jan 2000 / Feb 2000          § 'Jan 2000'|'Feb 2000'                    § format
            [{"v":"2001/01/13 00:47"}]       § '2001-01-13 00:47'                       § YYYY-MM-DD
            v / 9.5%                         § '9.5%'                                   § units
            team,0,1,2 / a,0.5,0.5,0.4       § 'a',0.5,0.5,0.4                          § taken for names
            land,1/22/20,1/23/20 / a,5,9     § 'a',5,9                                  § taken for names
            ~# a, b~ § ~~ § nothing
            ~# site 4, north / day,rain / 1,0.5 / # gap / 2,0~ § 1,0.5|2,0.0            § comments
            ~#id,colour / 1,red~             § 1,'red'                                  § ~~
            colour,n / #f00,1 / #0f0,2       § '#f00',1|'#0f0',2                        § ~~
            k,v / 1,"a \\"big\\" one"        § 1,'a "big" one'                          § escapes
            k,v / 1,"C:\\dir\\" / 2,"x"      § 1,'C:\\dir\\'|2,'x'                      § ~~
            k,v / 1,a\\,b / 2,c              § 1,'a,b'|2,'c'                            § escapes
            """)
    void aFileIsReadAsItWasMeant(String lines, String rows, String note) throws IOException {
        Path file = db.write("a.csv", lines.replace(" / ", "\n") + "\n");
        if (rows.isEmpty()) {
            db.assertFails(note, "SELECT * FROM '@a.csv'");
            return;
        }
        for (String notes :
                List.of(String.join("\n", db.load(file, "t", "").notes()), db.notes("SELECT * FROM '@a.csv'"))) {
            assertTrue(note.isEmpty() ? notes.isEmpty() : notes.contains(note), notes);
        }
        assertEquals(rows, db.query("SELECT * FROM t"));
        assertEquals(rows, db.query("SELECT * FROM '@a.csv'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '~', textBlock = """
            v / $9.50 / "$1,200.00" / ($3)   § --strip-units            § 9.5|1200.0|-3.0
            k;v / a;9,5 % / b;-1 %           § --strip-units            § 'a',9.5|'b',-1.0
            v / $1 / €2                      § --strip-units            § '$1'|'€2'
            v / 20240131                     § --date-format %Y%m%d     § '2024-01-31'
            v / Feb 2000                     § --date-format '%b %Y'    § '2000-02-01'
            v / 17/1/2                       § --dates ymd              § '2017-01-02'
            a,b,c / 1,tea,green / 2,jam      § --null-padding           § 1,'tea','green'|2,'jam',NULL
            a,b / 1,2 / ,                    § --keep-empty-rows        § 1,2|NULL,NULL
            """)
    void anOptionSettlesTheRest(String lines, String flags, String rows) throws IOException {
        db.load(db.write("a.csv", lines.replace(" / ", "\n")), "t", flags);
        assertEquals(rows, db.query("SELECT * FROM t"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1252", "x-MacRoman", "IBM850"})
    void aWesternCodePageIsRecognised(String encoding) throws IOException {
        List<String> names = List.of("Chloë", "Rodríguez", "café", "Müller", "São Paulo");
        Path file = Files.write(
                folder.resolve("a.csv"), ("name\n" + String.join("\n", names)).getBytes(Charset.forName(encoding)));
        assertTrue(db.load(file, "t", "").notes().get(0).contains("--encoding"));
        assertEquals("'" + String.join("'|'", names) + "'", db.query("SELECT * FROM t"));
    }

    @Test
    void aLateMarkerIsNotedAsAnEarlyOneIs() throws IOException {
        Path file = db.write("a.csv", "v\n" + "1\n".repeat(5000) + "NA\n");
        assertTrue(db.load(file, "t", "").notes().get(0).contains("line 5002 has 'NA'"));
        assertEquals("5000,5001", db.query("SELECT sum(v), count(*) FROM t"));
    }
}
