package io.tartandb.studio.view;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.fonts.jetbrains_mono.FlatJetBrainsMonoFont;
import java.awt.Color;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.UIManager;

/** The app's colours. Its own are in properties files, which FlatLaf adds to Swing's. */
public enum Theme {
    LIGHT,
    DARK;

    static {
        FlatInterFont.installLazy();
        FlatJetBrainsMonoFont.installLazy();
        FlatLaf.setPreferredMonospacedFontFamily(FlatJetBrainsMonoFont.FAMILY);
        FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
        FlatLaf.registerCustomDefaultsSource(Theme.class.getPackageName());
    }

    public void install() {
        FlatLaf.setup(this == DARK ? new FlatDarkLaf() : new FlatLightLaf());
        FlatLaf.updateUI();
    }

    public static Color color(String name) {
        return UIManager.getColor("Studio." + name);
    }

    /** Swing would read a text that starts with an html tag as a page, and fetch its images. */
    public static <T extends JComponent> T withoutHtml(T component) {
        component.putClientProperty("html.disable", true);
        return component;
    }

    /** A scroll pane with no border of its own. */
    public static JScrollPane scrolling(JComponent view) {
        JScrollPane pane = new JScrollPane(view);
        pane.setBorder(BorderFactory.createEmptyBorder());
        return pane;
    }

    /** A line of plain text above a view. */
    public static JLabel remark(String name) {
        JLabel label = withoutHtml(new JLabel());
        label.setName(name);
        label.setBorder(BorderFactory.createEmptyBorder(8, 10, 8, 10));
        return label;
    }

    /** Text that wraps and can be selected, and looks like a label. */
    public static JTextArea paragraph(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setOpaque(false);
        return area;
    }

    /** Text in the editor's font, to be read and copied. */
    public static JTextArea code(String text) {
        JTextArea area = new JTextArea(text);
        area.setEditable(false);
        area.setFont(UIManager.getFont("monospaced.font"));
        area.setBackground(color("paper"));
        area.setLineWrap(true);
        return area;
    }

    /** A field that keeps the line breaks in its text, which Swing's would turn into spaces. */
    public static JTextField exactField() {
        JTextField field = new JTextField();
        field.getDocument().putProperty("filterNewlines", false);
        return field;
    }
}
