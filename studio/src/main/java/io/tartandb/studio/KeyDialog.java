package io.tartandb.studio;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.view.Theme;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import java.awt.Component;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPasswordField;

/** Asks for the key of an encrypted file. */
final class KeyDialog {
    private static final int FIELD_COLUMNS = 28;
    private static final String OPEN = "Unlock";

    private KeyDialog() {}

    /** Empty if the user cancels. */
    static Optional<String> ask(Component owner, Path file, TartanException refusal) {
        String name = ScreenText.visible(String.valueOf(file.getFileName()));
        JLabel question = Theme.withoutHtml(new JLabel());
        question.setName("key question");
        question.setText(
                refusal.code() == ErrorCode.WRONG_KEY
                        ? "That is not the key of " + name + ". Try again."
                        : name + " is encrypted. Enter its key.");
        JPasswordField field = new JPasswordField(FIELD_COLUMNS);
        field.setName("key");
        Object[] choices = {OPEN, "Cancel"};
        JOptionPane pane =
                new JOptionPane(
                        new Object[] {question, field},
                        JOptionPane.PLAIN_MESSAGE,
                        JOptionPane.DEFAULT_OPTION,
                        null,
                        choices,
                        OPEN) {
                    private static final long serialVersionUID = 1;

                    /** The focus would otherwise go to the default button. */
                    @Override
                    public void selectInitialValue() {
                        super.selectInitialValue();
                        field.requestFocusInWindow();
                    }
                };
        JDialog dialog = pane.createDialog(owner, "Encrypted Database");
        dialog.setVisible(true);
        dialog.dispose();
        return OPEN.equals(pane.getValue()) ? Optional.of(new String(field.getPassword())) : Optional.empty();
    }
}
