package io.tartandb.studio.view;

import io.tartandb.value.Value;
import java.awt.Component;
import java.awt.event.KeyEvent;
import java.util.EventObject;
import javax.swing.DefaultCellEditor;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;

/** Types over a value's text. */
final class CellEditor extends DefaultCellEditor {
    private static final long serialVersionUID = 1;

    CellEditor() {
        super(Theme.exactField());
    }

    /** A shortcut or a function key, other than F2, is not the start of typing. */
    @Override
    public boolean isCellEditable(@Nullable EventObject event) {
        if (event instanceof KeyEvent key) {
            return !key.isMetaDown()
                    && !key.isControlDown()
                    && !Character.isISOControl(key.getKeyChar())
                    && key.getKeyChar() != KeyEvent.CHAR_UNDEFINED;
        }
        return super.isCellEditable(event);
    }

    @Override
    public Component getTableCellEditorComponent(
            JTable table, @Nullable Object cell, boolean selected, int row, int column) {
        JTextField field = (JTextField) super.getTableCellEditorComponent(
                table, cell instanceof Value value ? value.asText() : "", selected, row, column);
        SwingUtilities.updateComponentTreeUI(field);
        field.selectAll();
        return field;
    }
}
