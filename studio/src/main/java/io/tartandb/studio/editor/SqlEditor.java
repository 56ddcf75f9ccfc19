package io.tartandb.studio.editor;

import io.tartandb.cli.assist.Outline;
import io.tartandb.studio.view.Theme;
import io.tartandb.studio.work.Statements;
import java.awt.Color;
import java.awt.Font;
import java.awt.Insets;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.ScrollPaneConstants;
import javax.swing.UIManager;
import javax.swing.text.BadLocationException;
import org.fife.ui.autocomplete.AutoCompletion;
import org.fife.ui.rsyntaxtextarea.RSyntaxDocument;
import org.fife.ui.rsyntaxtextarea.RSyntaxTextArea;
import org.fife.ui.rsyntaxtextarea.SquiggleUnderlineHighlightPainter;
import org.fife.ui.rsyntaxtextarea.Style;
import org.fife.ui.rsyntaxtextarea.SyntaxScheme;
import org.fife.ui.rsyntaxtextarea.TokenTypes;
import org.fife.ui.rtextarea.RTextScrollPane;
import org.jspecify.annotations.Nullable;

/** Where SQL is written. */
public final class SqlEditor {
    private final RSyntaxTextArea area = new RSyntaxTextArea();
    private final RTextScrollPane pane = new RTextScrollPane(area, true);

    private @Nullable Object errorMark;

    SqlEditor(Supplier<Outline> outline, List<KeyStroke> menuKeys) {
        area.setName("editor");
        ((RSyntaxDocument) area.getDocument()).setSyntaxStyle(new SqlColoring());
        area.setTabSize(2);
        area.setTabsEmulated(true);
        area.setMargin(new Insets(6, 6, 6, 6));
        area.setAnimateBracketMatching(false);
        area.setShowMatchedBracketPopup(false);
        // The editor's own meanings for these keys would hide the menu's.
        for (KeyStroke key : menuKeys) {
            area.getInputMap().put(key, "none");
        }
        pane.setVerticalScrollBarPolicy(ScrollPaneConstants.VERTICAL_SCROLLBAR_AS_NEEDED);
        pane.setBorder(BorderFactory.createEmptyBorder());
        AutoCompletion completion = new AutoCompletion(new SqlCompletions(outline));
        completion.setListCellRenderer(Theme.withoutHtml(new DefaultListCellRenderer()));
        completion.install(area);
        applyTheme();
    }

    JComponent component() {
        return pane;
    }

    void applyTheme() {
        Font font = UIManager.getFont("monospaced.font");
        area.setFont(font);
        area.setBackground(Theme.color("paper"));
        area.setForeground(UIManager.getColor("Label.foreground"));
        area.setCaretColor(area.getForeground());
        area.setSelectionColor(Theme.color("selection"));
        area.setCurrentLineHighlightColor(Theme.color("stripe"));
        area.setMatchedBracketBGColor(Theme.color("selection"));
        area.setMatchedBracketBorderColor(Theme.color("selection"));
        SyntaxScheme scheme = new SyntaxScheme(font, false);
        for (int type = 0; type < scheme.getStyleCount(); type++) {
            scheme.setStyle(type, new Style(colorOf(type)));
        }
        area.setSyntaxScheme(scheme);
        pane.getGutter().setBackground(Theme.color("paper"));
        pane.getGutter().setBorderColor(Theme.color("paper"));
        pane.getGutter().setLineNumberColor(Theme.color("faint"));
        pane.getGutter().setLineNumberFont(font);
    }

    private Color colorOf(int tokenType) {
        return switch (tokenType) {
            case TokenTypes.RESERVED_WORD -> Theme.color("keyword");
            case TokenTypes.FUNCTION -> Theme.color("function");
            case TokenTypes.LITERAL_CHAR -> Theme.color("string");
            case TokenTypes.LITERAL_NUMBER_FLOAT -> Theme.color("number");
            case TokenTypes.COMMENT_EOL, TokenTypes.COMMENT_MULTILINE -> Theme.color("faint");
            default -> area.getForeground();
        };
    }

    public Statements.Excerpt all() {
        return new Statements.Excerpt(0, area.getText());
    }

    /** The selection, or else the statement at the cursor. */
    public Statements.Excerpt current() {
        String selected = area.getSelectedText();
        return selected == null
                ? Statements.at(area.getText(), area.getCaretPosition())
                : new Statements.Excerpt(area.getSelectionStart(), selected);
    }

    /** Gives the editor its first text, which cannot be undone. */
    void start(String text, Runnable whenChanged) {
        area.setText(text);
        area.discardAllEdits();
        area.setCaretPosition(0);
        TextChanges.listen(area, whenChanged);
    }

    public void insert(String text) {
        area.replaceSelection(text);
        focus();
    }

    public void focus() {
        area.requestFocusInWindow();
    }

    public void clearError() {
        if (errorMark != null) {
            area.getHighlighter().removeHighlight(errorMark);
            errorMark = null;
        }
    }

    /** Underlines a part of what was run, unless that has been edited since. */
    public void markError(Statements.Excerpt run, int start, int end) {
        if (start < end && area.getText().startsWith(run.text(), run.start())) {
            try {
                errorMark = area.getHighlighter()
                        .addHighlight(
                                run.start() + start,
                                run.start() + end,
                                new SquiggleUnderlineHighlightPainter(Theme.color("error")));
            } catch (BadLocationException e) {
                throw new IllegalStateException(e);
            }
            area.setCaretPosition(run.start() + start);
        }
    }
}
