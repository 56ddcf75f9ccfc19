package io.tartandb.studio.editor;

import io.tartandb.cli.assist.Secrets;
import io.tartandb.files.output.WholeFiles;
import io.tartandb.files.text.FileErrors;
import io.tartandb.value.TartanException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.SwingUtilities;

/**
 * Keeps the tabs and the query history between runs, as two properties files in a folder that only its owner can read.
 * One thread does all its reading and writing, in the order asked.
 */
public final class EditorStore {
    private static final String TABS = "tabs.properties";
    private static final String HISTORY = "history.properties";

    private final Path folder;
    private final Consumer<String> whenFailed;
    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(job -> new Thread(job, "tartan-editor-store"));

    /** Failures are told on Swing's thread. */
    public EditorStore(Path folder, Consumer<String> whenFailed) {
        this.folder = folder;
        this.whenFailed = whenFailed;
    }

    void readDrafts(Consumer<List<Draft>> whenRead) {
        read(
                TABS,
                whenRead,
                (saved, i) -> new Draft(
                        saved.getProperty(i + ".text"),
                        Optional.ofNullable(saved.getProperty(i + ".file")).map(Path::of),
                        Boolean.parseBoolean(saved.getProperty(i + ".modified"))));
    }

    /** Leaves out those that may hold a key. */
    void writeDrafts(List<Draft> drafts) {
        write(
                TABS,
                drafts,
                Draft::text,
                draft -> draft.file()
                        .map(file -> Map.of("file", file.toString(), "modified", String.valueOf(draft.modified())))
                        .orElse(Map.of("modified", String.valueOf(draft.modified()))));
    }

    void readHistory(Consumer<List<QueryHistory.Entry>> whenRead) {
        read(
                HISTORY,
                whenRead,
                (saved, i) ->
                        new QueryHistory.Entry(saved.getProperty(i + ".text"), saved.getProperty(i + ".time", "")));
    }

    void writeHistory(List<QueryHistory.Entry> entries) {
        write(HISTORY, entries, QueryHistory.Entry::sql, entry -> Map.of("time", entry.time()));
    }

    private <T> void read(String name, Consumer<List<T>> whenRead, BiFunction<Properties, Integer, T> item) {
        thread.execute(() -> {
            List<T> items = new ArrayList<>();
            Properties saved = new Properties();
            try (InputStream in = Files.newInputStream(folder.resolve(name))) {
                saved.load(in);
                for (int i = 0; saved.containsKey(i + ".text"); i++) {
                    items.add(item.apply(saved, i));
                }
            } catch (NoSuchFileException firstRun) {
                // Nothing has been kept yet.
            } catch (IOException | IllegalArgumentException e) {
                fail("read", name, e);
            }
            SwingUtilities.invokeLater(() -> whenRead.accept(items));
        });
    }

    private <T> void write(
            String name, List<T> items, Function<T, String> text, Function<T, Map<String, String>> details) {
        thread.execute(() -> {
            List<T> kept = items.stream()
                    .filter(item -> !Secrets.mayHoldKey(text.apply(item)))
                    .toList();
            Properties saved = new Properties();
            for (int i = 0; i < kept.size(); i++) {
                String prefix = i + ".";
                saved.setProperty(prefix + "text", text.apply(kept.get(i)));
                details.apply(kept.get(i)).forEach((key, value) -> saved.setProperty(prefix + key, value));
            }
            try {
                createFolder();
                WholeFiles.writeData(folder.resolve(name), out -> saved.store(out, null));
            } catch (IOException | TartanException e) {
                fail("write", name, e);
            }
        });
    }

    private void createFolder() throws IOException {
        Files.createDirectories(folder);
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    private void fail(String verb, String name, Exception cause) {
        SwingUtilities.invokeLater(() ->
                whenFailed.accept("Cannot " + verb + " " + folder.resolve(name) + ": " + FileErrors.reason(cause)));
    }

    /** Completes when everything is written. */
    public CompletableFuture<Void> close() {
        return CompletableFuture.runAsync(thread::shutdown, thread);
    }
}
