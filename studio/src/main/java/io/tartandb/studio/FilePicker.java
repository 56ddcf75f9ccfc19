package io.tartandb.studio;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;

/** Asks for a file, starting beside the last database that was open. */
final class FilePicker {
    private final StudioWindow window;
    private final JFileChooser chooser = new JFileChooser();
    private boolean offered;

    FilePicker(StudioWindow window) {
        this.window = window;
        window.settings().recentFiles().stream()
                .findFirst()
                .ifPresent(file -> chooser.setCurrentDirectory(file.toFile().getParentFile()));
    }

    /** Adds a kind of file. The first is chosen to begin with. */
    FilePicker offer(String description, String... extensions) {
        FileNameExtensionFilter filter = new FileNameExtensionFilter(description, extensions);
        chooser.addChoosableFileFilter(filter);
        if (!offered) {
            chooser.setFileFilter(filter);
        }
        offered = true;
        return this;
    }

    /** The description of the kind that the user left selected. */
    String chosenKind() {
        return chooser.getFileFilter().getDescription();
    }

    Optional<Path> open(String title) {
        chooser.setDialogTitle(title);
        if (chooser.showOpenDialog(window.frame()) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        Path file = chooser.getSelectedFile().toPath();
        if (!Files.exists(file)) {
            window.status().complain("There is no file " + file);
            return Optional.empty();
        }
        return Optional.of(file);
    }

    /** A name of no kind on offer gets the chosen kind's extension. The user has agreed to replace a file that exists. */
    Optional<Path> save(String title, String suggestedName) {
        chooser.setDialogTitle(title);
        chooser.setAcceptAllFileFilterUsed(false);
        chooser.setFileFilter(chooser.getChoosableFileFilters()[0]);
        chooser.setSelectedFile(new File(suggestedName));
        if (chooser.showSaveDialog(window.frame()) != JFileChooser.APPROVE_OPTION) {
            return Optional.empty();
        }
        File chosen = chooser.getSelectedFile();
        String extension = ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0];
        boolean known = Stream.of(chooser.getChoosableFileFilters()).anyMatch(kind -> kind.accept(chosen));
        Path file = Path.of(chosen + (known && !chosen.isDirectory() ? "" : "." + extension));
        if (window.workspace().isFile(file)) {
            window.status().complain(file + " is the open database, and every commit is already saved in it");
            return Optional.empty();
        }
        return Optional.of(file)
                .filter(target -> !Files.exists(target)
                        || window.files().confirm("The file " + target.getFileName() + " already exists.", "Replace"));
    }
}
