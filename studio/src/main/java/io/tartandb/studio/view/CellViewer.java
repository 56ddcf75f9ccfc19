package io.tartandb.studio.view;

import io.tartandb.cli.text.ScreenText;
import io.tartandb.value.BlobValue;
import io.tartandb.value.Value;
import java.awt.Dimension;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.swing.ImageIcon;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JScrollPane;

/** A dialog with one whole value: an image as a picture, another blob in hexadecimal, JSON indented, and text as it is. */
final class CellViewer {
    private static final int MOST_CHARACTERS = 200_000;
    private static final int MOST_BYTES = 1 << 14;
    private static final int BYTES_PER_LINE = 16;
    private static final long MOST_PIXELS = 50_000_000;
    private static final Dimension SIZE = new Dimension(640, 400);

    private record Content(String description, String text, Optional<BufferedImage> picture) {}

    private CellViewer() {}

    static void show(JComponent owner, String column, Value value) {
        new LatestTask()
                .start(
                        checkWanted -> contentOf(value),
                        content -> present(owner, column, content),
                        failure -> present(owner, column, new Content("not shown", failure, Optional.empty())));
    }

    private static Content contentOf(Value value) {
        if (value instanceof BlobValue) {
            byte[] bytes = value.asBytes();
            return pictureOf(bytes).orElseGet(() -> hexOf(bytes));
        }
        String text = value.asText();
        if (text.length() > MOST_CHARACTERS) {
            return new Content(
                    "the first " + ScreenText.count(MOST_CHARACTERS, "character"),
                    text.substring(0, MOST_CHARACTERS),
                    Optional.empty());
        }
        Optional<String> json = JsonLayout.indent(text);
        return new Content(
                json.isPresent() ? "JSON" : value.storageClass().name(), json.orElse(text), Optional.empty());
    }

    private static Content hexOf(byte[] bytes) {
        int length = Math.min(bytes.length, MOST_BYTES);
        StringBuilder text = new StringBuilder();
        for (int start = 0; start < length; start += BYTES_PER_LINE) {
            String line = HexFormat.ofDelimiter(" ").formatHex(bytes, start, Math.min(start + BYTES_PER_LINE, length));
            text.append(String.format(Locale.ROOT, "%04x   %s\n", start, line));
        }
        String part = length < bytes.length ? "the first " : "";
        return new Content("BLOB, " + part + ScreenText.count(length, "byte"), text.toString(), Optional.empty());
    }

    /** The image is read from memory, and no larger than the dialog, whatever size it claims. */
    private static Optional<Content> pictureOf(byte[] bytes) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                return Optional.empty();
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                int width = reader.getWidth(0);
                int height = reader.getHeight(0);
                if ((long) width * height > MOST_PIXELS) {
                    return Optional.empty();
                }
                int step = 1 + Math.max((width - 1) / SIZE.width, (height - 1) / SIZE.height);
                ImageReadParam smaller = reader.getDefaultReadParam();
                smaller.setSourceSubsampling(step, step, 0, 0);
                String description = reader.getFormatName().toUpperCase(Locale.ROOT) + ", " + width + " × " + height;
                return Optional.of(new Content(description, "", Optional.of(reader.read(0, smaller))));
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException damaged) {
            // The decoders throw unchecked exceptions too. A blob that is no sound image is shown as bytes.
            return Optional.empty();
        }
    }

    private static void present(JComponent owner, String column, Content content) {
        JComponent view = content.picture
                .<JComponent>map(picture -> new JLabel(new ImageIcon(picture)))
                .orElseGet(() -> Theme.code(content.text));
        view.setName("cell");
        JScrollPane pane = new JScrollPane(view);
        pane.getViewport().setPreferredSize(SIZE);
        JOptionPane.showMessageDialog(
                owner.getRootPane(), pane, column + " (" + content.description + ")", JOptionPane.PLAIN_MESSAGE);
    }
}
