package io.tartandb.studio;

import io.tartandb.files.output.WholeFiles;
import io.tartandb.files.text.FileErrors;
import io.tartandb.studio.editor.EditorTabs;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Opening and saving files of SQL, which are UTF-8. */
final class ScriptActions {
    /** The editor is slow with more. */
    private static final int MOST_MEBIBYTES = 4;

    private final StudioWindow window;

    ScriptActions(StudioWindow window) {
        this.window = window;
    }

    private FilePicker picker() {
        return new FilePicker(window).offer("SQL", "sql", "txt");
    }

    void chooseAndOpen() {
        picker().open("Open SQL").ifPresent(file -> {
            if (window.workspace().isFile(file)) {
                window.status().complain(file + " is the open database");
            } else {
                window.start(() -> "Reading", connection -> read(file), text -> {
                    window.editors().addFile(file, text);
                    window.status().say("Opened " + file);
                });
            }
        });
    }

    private static String read(Path file) {
        try {
            if (Files.size(file) > (long) MOST_MEBIBYTES << 20) {
                throw new IOException(
                        "it is larger than " + MOST_MEBIBYTES + " MiB; the shell's .read runs a script of any size");
            }
            String text = Files.readString(file);
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            throw FileErrors.of("cannot open " + file, new IOException("it is not UTF-8 text", e));
        } catch (IOException e) {
            throw FileErrors.of("cannot open " + file, e);
        }
    }

    void save() {
        window.editors().current().file().ifPresentOrElse(this::saveTo, this::chooseAndSave);
    }

    void chooseAndSave() {
        picker().save("Save SQL As", "query").ifPresent(this::saveTo);
    }

    private void saveTo(Path file) {
        EditorTabs.Tab tab = window.editors().current();
        String text = tab.text();
        window.start(
                () -> "Saving",
                connection -> {
                    WholeFiles.writeData(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
                    return file;
                },
                saved -> {
                    tab.savedAs(saved, text);
                    window.status().say("Saved " + saved);
                });
    }
}
