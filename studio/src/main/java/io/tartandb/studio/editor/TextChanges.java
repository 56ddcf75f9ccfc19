package io.tartandb.studio.editor;

import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.text.JTextComponent;

/** Hears of every change to a component's text. */
record TextChanges(Runnable action) implements DocumentListener {
    static void listen(JTextComponent component, Runnable action) {
        component.getDocument().addDocumentListener(new TextChanges(action));
    }

    @Override
    public void insertUpdate(DocumentEvent event) {
        action.run();
    }

    @Override
    public void removeUpdate(DocumentEvent event) {
        action.run();
    }

    @Override
    public void changedUpdate(DocumentEvent event) {
        // Only the colouring has changed.
    }
}
