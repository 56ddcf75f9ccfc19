package io.tartandb.studio;

import io.tartandb.studio.view.Theme;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the app remembers between runs. */
record Settings(Preferences preferences, Path editorFolder) {
    private static final int RECENT_FILES = 10;

    Theme theme() {
        return preferences.getBoolean("dark", false) ? Theme.DARK : Theme.LIGHT;
    }

    void setTheme(Theme theme) {
        preferences.putBoolean("dark", theme == Theme.DARK);
    }

    /** The latest first, without those that are gone. */
    List<Path> recentFiles() {
        return IntStream.range(0, RECENT_FILES)
                .mapToObj(i -> Path.of(preferences.get("recent" + i, "")))
                .filter(Files::isRegularFile)
                .distinct()
                .toList();
    }

    void remember(Path file) {
        List<Path> files = Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recentFiles().stream())
                .distinct()
                .toList();
        for (int i = 0; i < RECENT_FILES; i++) {
            preferences.put("recent" + i, i < files.size() ? files.get(i).toString() : "");
        }
    }
}
