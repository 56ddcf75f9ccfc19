package io.tartandb.cli;

import io.tartandb.Database;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** {@code tartan restore}: makes a new database from an archive, as of a time or of its last commit. */
final class RestoreCommand {
    private static final String USAGE = "usage: tartan restore FOLDER NEW_FILE [--at TIME]";

    private RestoreCommand() {}

    static void run(List<String> words, Output output, Keys keys) {
        List<String> files = new ArrayList<>();
        String time = null;
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String word = rest.next();
            if (word.equals("--at") && rest.hasNext()) {
                time = rest.next();
            } else if (word.startsWith("--at=")) {
                time = word.substring("--at=".length());
            } else {
                files.add(word);
            }
        }
        if (files.size() != 2 || files.stream().anyMatch(file -> file.startsWith("-"))) {
            throw new ShellException(USAGE);
        }
        Instant at = time == null ? null : instantOf(time);
        Instant reached = keys.use(
                files.get(0),
                config -> Database.restore(
                        ShellException.path(files.get(0)), ShellException.path(files.get(1)), at, config));
        output.remark("Restored " + files.get(1) + ", with every commit up to " + reached);
    }

    /** As everywhere in SQL, a time without an offset is in UTC. */
    private static Instant instantOf(String text) {
        try {
            TemporalAccessor time = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text.strip().replaceFirst(" ", "T").replace(" ", ""), OffsetDateTime::from, LocalDateTime::from);
            return time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(time);
        } catch (DateTimeParseException e) {
            throw new ShellException(
                    "--at needs a time such as '2026-03-01 14:30:00' (UTC) or 2026-03-01T15:30+01:00, not " + text);
        }
    }
}
