package io.tartandb.studio.editor;

import io.tartandb.cli.assist.Completions;
import io.tartandb.cli.assist.Outline;
import java.awt.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.text.JTextComponent;
import org.fife.ui.autocomplete.BasicCompletion;
import org.fife.ui.autocomplete.Completion;
import org.fife.ui.autocomplete.CompletionProviderBase;
import org.fife.ui.autocomplete.ParameterizedCompletion;

/** Gives the editor the completions that the shell has. */
final class SqlCompletions extends CompletionProviderBase {
    private final Supplier<Outline> outline;

    SqlCompletions(Supplier<Outline> outline) {
        this.outline = outline;
    }

    private Completions at(JTextComponent editor) {
        return Completions.at(editor.getText(), editor.getCaretPosition(), outline.get());
    }

    @Override
    protected List<Completion> getCompletionsImpl(JTextComponent editor) {
        List<Completion> found = new ArrayList<>();
        for (Completions.Choice choice : at(editor).choices()) {
            BasicCompletion completion = new BasicCompletion(this, choice.text(), choice.kind());
            completion.setRelevance(-found.size());
            found.add(completion);
        }
        return found;
    }

    @Override
    public String getAlreadyEnteredText(JTextComponent editor) {
        return editor.getText().substring(at(editor).start(), editor.getCaretPosition());
    }

    @Override
    public List<Completion> getCompletionsAt(JTextComponent editor, Point point) {
        return List.of();
    }

    @Override
    public List<ParameterizedCompletion> getParameterizedCompletions(JTextComponent editor) {
        return List.of();
    }
}
