package io.tartandb.studio;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.prefs.Preferences;
import javax.swing.SwingUtilities;

/** Starts Tartan Studio. */
public final class Main {
    private static final String USAGE = "Usage: tartan studio [--readonly] [FILE]";

    private Main() {}

    public static void main(String[] arguments) {
        List<String> words = new ArrayList<>(List.of(arguments));
        boolean readOnly = words.removeAll(List.of("--readonly", "-readonly"));
        if (words.contains("--help") || words.contains("-h")) {
            System.out.println(USAGE);
        } else if (words.size() > 1 || words.stream().anyMatch(word -> word.startsWith("-"))) {
            fail(USAGE, 2);
        } else {
            checkDisplay();
            SwingUtilities.invokeLater(() -> {
                StudioWindow window = StudioWindow.show(
                        new Settings(
                                Preferences.userNodeForPackage(Main.class),
                                Path.of(System.getProperty("user.home"), ".tartan-studio")),
                        () -> System.exit(0));
                words.forEach(name -> window.files().open(Path.of(name), readOnly));
            });
        }
    }

    private static void checkDisplay() {
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        System.setProperty("apple.awt.application.name", "Tartan Studio");
        try {
            GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
        } catch (HeadlessException | AWTError | UnsatisfiedLinkError e) {
            fail("Error: Tartan Studio needs a display, and a Java that is not headless", 1);
        }
    }

    private static void fail(String message, int status) {
        System.err.println(message);
        System.exit(status);
    }
}
