package io.tartandb.studio.view;

import io.tartandb.cli.text.ScreenText;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.function.BiConsumer;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;

/** The menu of a right click, made anew each time so that it offers only what applies. */
public final class ContextMenu {
    private final JPopupMenu popup = new JPopupMenu();

    private ContextMenu() {}

    /** The filler is told where the click was. */
    public static void install(JComponent owner, BiConsumer<ContextMenu, Point> filler) {
        owner.addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                if (event.isPopupTrigger()) {
                    ContextMenu menu = new ContextMenu();
                    filler.accept(menu, event.getPoint());
                    if (menu.popup.getComponentCount() > 0) {
                        menu.popup.show(owner, event.getX(), event.getY());
                    }
                }
            }

            @Override
            public void mouseReleased(MouseEvent event) {
                // Windows asks for the menu on release, and the others on press.
                mousePressed(event);
            }
        });
    }

    public static void copy(String text) {
        Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    }

    public void add(String label, Runnable action) {
        JMenuItem item = Theme.withoutHtml(new JMenuItem());
        item.setText(ScreenText.visible(ScreenText.cut(label, 60)));
        item.addActionListener(event -> action.run());
        popup.add(item);
    }

    public void separate() {
        popup.addSeparator();
    }
}
