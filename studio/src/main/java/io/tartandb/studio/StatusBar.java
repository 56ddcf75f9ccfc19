package io.tartandb.studio;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.studio.view.Theme;
import java.awt.BorderLayout;
import java.awt.GridBagLayout;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;

/** The foot of the window: what is going on, or how the last thing went. */
final class StatusBar {
    private final JPanel panel = new JPanel(new BorderLayout(12, 0));
    private final JTextArea message = Theme.paragraph("");
    private final JLabel transaction = new JLabel("In a transaction");
    private final JProgressBar activity = new JProgressBar();

    StatusBar() {
        message.setName("status");
        message.setFocusable(false);
        transaction.putClientProperty("FlatLaf.style", "foreground: $Studio.number");
        transaction.setVisible(false);
        activity.setVisible(false);
        JPanel right = new JPanel(new GridBagLayout());
        right.add(transaction);
        right.add(activity);
        panel.putClientProperty("FlatLaf.style", "border: 4,8,3,12,$Studio.rule,0");
        panel.add(message);
        panel.add(right, BorderLayout.EAST);
    }

    JComponent component() {
        return panel;
    }

    void say(String text) {
        show(text, "$Label.foreground");
    }

    void complain(String text) {
        show(text, "$Studio.error");
    }

    private void show(String text, String color) {
        message.putClientProperty("FlatLaf.style", "foreground: " + color);
        message.setText(ScreenText.visible(ScreenText.cut(text, 500)));
    }

    void setBusy(boolean busy) {
        activity.setIndeterminate(busy);
        activity.setVisible(busy);
    }

    void setInTransaction(boolean open) {
        transaction.setVisible(open);
    }
}
