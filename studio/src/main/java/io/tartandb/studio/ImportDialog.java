package io.tartandb.studio;

import io.tartandb.Connection;
import io.tartandb.files.ImportOptions;
import io.tartandb.files.Importer;
import io.tartandb.files.SourceFile;
import io.tartandb.studio.view.Theme;
import io.tartandb.studio.view.ValueTable;
import io.tartandb.studio.work.Workspace;
import io.tartandb.value.Value;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import javax.swing.UIManager;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** Shows a file as it would be imported, and imports it. Its options are the shell's flags, which the notes name. */
final class ImportDialog {
    private static final int PREVIEW_ROWS = 200;
    private static final int TYPING_PAUSE_MILLIS = 350;

    private final StudioWindow window;
    private final SourceFile file;
    private final JDialog dialog;
    private final JTextField table = new JTextField(18);
    private final JTextField flags = new JTextField();
    private final ValueTable rows = new ValueTable("preview");
    private final JTextArea notes = Theme.paragraph("");
    private final JButton importButton = new JButton("Import");
    private final Timer pause = new Timer(TYPING_PAUSE_MILLIS, event -> preview());
    private int latestPreview;
    private boolean importing;
    private volatile String progress = "Importing";

    ImportDialog(StudioWindow window, SourceFile file) {
        this.window = window;
        this.file = file;
        dialog = new JDialog(window.frame(), "Import", true);
    }

    void show() {
        table.setName("table");
        table.setText(file.tableName());
        flags.setName("options");
        flags.putClientProperty("JTextField.placeholderText", "Only if needed, such as --skip 2 --null ?");
        notes.setName("notes");
        pause.setRepeats(false);
        for (JTextField field : List.of(table, flags)) {
            field.getDocument().addUndoableEditListener(edit -> {
                latestPreview++;
                importButton.setEnabled(false);
                pause.restart();
            });
        }
        JPanel content = new JPanel(new BorderLayout(0, 10));
        content.setBorder(BorderFactory.createEmptyBorder(14, 14, 14, 14));
        content.add(fields(), BorderLayout.NORTH);
        content.add(rows.component());
        content.add(footer(), BorderLayout.SOUTH);
        dialog.setContentPane(content);
        dialog.getRootPane().setDefaultButton(importButton);
        dialog.getRootPane()
                .registerKeyboardAction(
                        event -> dialog.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        dialog.setSize(window.frame().getWidth() * 3 / 4, window.frame().getHeight() * 2 / 3);
        dialog.setLocationRelativeTo(window.frame());
        preview();
        dialog.setVisible(true);
        pause.stop();
        window.workspace().cancel();
        if (importing) {
            startImport();
        } else {
            window.start(
                    () -> "Stopping",
                    connection -> closeFile(),
                    closed -> window.status().say("Nothing was imported"));
        }
    }

    private SourceFile closeFile() {
        file.close();
        return file;
    }

    private JComponent fields() {
        JButton options = new JButton("Add");
        JPopupMenu menu = new JPopupMenu();
        ImportOptions.HELP.lines().forEach(line -> {
            String[] parts = line.split(" {2,}", 2);
            for (String flag : parts[0].split(", ", -1)) {
                menu.add(flag + "  –  " + parts[1]).addActionListener(event -> {
                    flags.setText((flags.getText() + " " + flag.replaceFirst(" .*", "")).strip() + " ");
                    flags.requestFocusInWindow();
                });
            }
        });
        options.addActionListener(event -> menu.show(options, 0, options.getHeight()));
        table.setMaximumSize(table.getPreferredSize());
        Box box = Box.createHorizontalBox();
        for (JComponent part : List.of(new JLabel("Table"), table, new JLabel("Options"), flags)) {
            box.add(part);
            box.add(Box.createHorizontalStrut(10));
        }
        box.add(options);
        return box;
    }

    private JComponent footer() {
        JButton cancel = new JButton("Cancel");
        cancel.addActionListener(event -> dialog.dispose());
        importButton.setName("import");
        importButton.setEnabled(false);
        importButton.addActionListener(event -> {
            importing = true;
            dialog.dispose();
        });
        JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, 8, 0));
        buttons.add(cancel);
        buttons.add(importButton);
        JPanel footer = new JPanel(new BorderLayout(0, 8));
        footer.add(notes);
        footer.add(buttons, BorderLayout.SOUTH);
        return footer;
    }

    /** Reads the fields now, for a job to use later. */
    private Function<Connection, Importer> importer() {
        Workspace workspace = window.workspace();
        String name = table.getText().strip();
        String typed = flags.getText();
        return connection -> new Importer(connection, file, name, ImportOptions.parse(typed), (count, fraction) -> {
            workspace.checkCancelled();
            progress = Importer.describeProgress(count, fraction);
        });
    }

    private void preview() {
        int number = ++latestPreview;
        window.workspace().cancel();
        CompletableFuture<?> unused = window.workspace()
                .submit(importer().andThen(importer -> importer.preview(PREVIEW_ROWS)))
                .whenCompleteAsync(
                        (preview, failure) -> {
                            if (number == latestPreview) {
                                showPreview(preview, failure);
                            }
                        },
                        SwingUtilities::invokeLater);
    }

    private void showPreview(Importer.Preview preview, @Nullable Throwable failure) {
        notes.setForeground(failure == null ? UIManager.getColor("Label.foreground") : Theme.color("error"));
        if (failure != null) {
            rows.show(List.of(), row -> new Value[0]);
            notes.setText(StudioWindow.explain(failure));
            return;
        }
        rows.show(
                IntStream.range(0, preview.names().size())
                        .mapToObj(i -> preview.names().get(i) + " · "
                                + (preview.types().get(i).isEmpty()
                                        ? "any"
                                        : preview.types().get(i).toLowerCase(Locale.ROOT)))
                        .toList(),
                preview.rows()::get);
        rows.grow(preview.rows().size());
        notes.setText((preview.creates() ? "A new table will be made." : "The rows will be added to the table.")
                + preview.notes().stream()
                        .limit(6)
                        .map(note -> "\nNote: " + note)
                        .collect(Collectors.joining()));
        importButton.setEnabled(!table.getText().isBlank());
    }

    private void startImport() {
        Function<Connection, Importer> importer = importer();
        window.start(
                () -> progress,
                connection -> {
                    try (file) {
                        return importer.apply(connection).run();
                    }
                },
                result -> window.status()
                        .say(result.summary()
                                + result.notes().stream()
                                        .map(note -> " Note: " + note + ".")
                                        .collect(Collectors.joining())));
    }
}
