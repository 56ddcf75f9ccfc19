package io.tartandb.function.text;

import io.tartandb.column.Vector;
import io.tartandb.function.CallSite;
import io.tartandb.function.MeteredText;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarKernel;
import io.tartandb.function.loop.RowLoop;
import io.tartandb.function.loop.SliceLoop;
import io.tartandb.function.loop.TextArgument;
import io.tartandb.function.loop.TextBuffer;
import io.tartandb.value.Value;
import io.tartandb.value.text.Utf8;
import io.tartandb.value.text.Utf8Characters;
import org.jspecify.annotations.Nullable;

/** The batch forms of the {@link StringFunctions} that cut, pad and rewrite text. */
final class StringKernel implements ScalarKernel {
    private final ScalarFunction function;

    StringKernel(ScalarFunction function) {
        this.function = function;
    }

    @Override
    public @Nullable Loop newLoop(CallSite site, @Nullable Value[] constants) {
        return switch (function.name()) {
            case "left" -> new LeftLoop();
            case "right" -> new RightLoop();
            case "lpad" -> new PadLoop(function, site, constants, true);
            case "rpad" -> new PadLoop(function, site, constants, false);
            case "split_part" -> splitting(constants[1]);
            case "regexp_extract" -> matching(site, constants, false);
            case "regexp_replace" -> matching(site, constants, true);
            default -> null;
        };
    }

    /** Only a separator of whole characters is found among bytes exactly where it is among characters. */
    private static @Nullable Loop splitting(@Nullable Value separator) {
        return separator == null || separator.asText().isEmpty() || !Utf8.isBasic(separator.asText())
                ? null
                : new PartLoop(separator.asBytes());
    }

    private @Nullable Loop matching(CallSite site, @Nullable Value[] constants, boolean replacing) {
        Value[] settings = RowLoop.constantsBut(0, constants);
        return settings == null ? null : new RegexLoop(function, site, constants, settings, replacing);
    }

    private static final class LeftLoop extends SliceLoop {
        LeftLoop() {
            super(1);
        }

        @Override
        protected void cut(byte[] utf8, Vector[] arguments, int row) {
            long count = arguments[1].longs()[row];
            to = Utf8Characters.skip(utf8, from, to, count < 0 ? Utf8Characters.count(utf8, from, to) + count : count);
        }
    }

    private static final class RightLoop extends SliceLoop {
        RightLoop() {
            super(1);
        }

        @Override
        protected void cut(byte[] utf8, Vector[] arguments, int row) {
            long count = Math.max(arguments[1].longs()[row], -Long.MAX_VALUE);
            from = Utf8Characters.skip(
                    utf8, from, to, count < 0 ? -count : Utf8Characters.count(utf8, from, to) - count);
        }
    }

    private static final class PartLoop extends SliceLoop {
        private final byte[] separator;

        PartLoop(byte[] separator) {
            super(2);
            this.separator = separator;
        }

        @Override
        protected void cut(byte[] utf8, Vector[] arguments, int row) {
            long position = arguments[2].longs()[row];
            long index = position < 0 ? countParts(utf8) + position : position - 1;
            int found = find(utf8, from);
            for (; index > 0 && found >= 0; index--) {
                from = found + separator.length;
                found = find(utf8, from);
            }
            to = index != 0 ? from : found < 0 ? to : found;
        }

        private int countParts(byte[] utf8) {
            int count = 1;
            for (int at = find(utf8, from); at >= 0; at = find(utf8, at + separator.length)) {
                count++;
            }
            return count;
        }

        private int find(byte[] utf8, int start) {
            return Utf8Characters.indexOf(utf8, start, to, separator, 0, separator.length);
        }
    }

    private static final class PadLoop extends RowLoop {
        private final TextArgument text = new TextArgument();
        private final TextArgument fill = new TextArgument();
        private final TextBuffer buffer = new TextBuffer();
        private final boolean before;

        PadLoop(ScalarFunction function, CallSite site, @Nullable Value[] constants, boolean before) {
            super(function, site, constants);
            this.before = before;
        }

        @Override
        protected boolean add(Vector[] arguments, int row) {
            if (!text.read(arguments[0], row)
                    || arguments[1].kind() != Vector.Kind.INTEGER
                    || !fill.read(arguments[2], row)) {
                return false;
            }
            long width = Math.max(0, arguments[1].longs()[row]);
            if (fill.length() == 0 || width > TextBuffer.MOST_BYTES / fill.length()) {
                return false;
            }
            text.to = Utf8Characters.skip(text.utf8, text.from, text.to, width);
            long missing = width - Utf8Characters.count(text.utf8, text.from, text.to);
            buffer.clear();
            if (before) {
                pad(missing).append(text);
            } else {
                buffer.append(text);
                pad(missing);
            }
            buffer.addTo(results);
            return true;
        }

        private TextBuffer pad(long count) {
            int fillCount = Utf8Characters.count(fill.utf8, fill.from, fill.to);
            for (long missing = count; missing > 0; missing -= fillCount) {
                buffer.append(fill.utf8, fill.from, Utf8Characters.skip(fill.utf8, fill.from, fill.to, missing));
            }
            return buffer;
        }
    }

    private static final class RegexLoop extends RowLoop {
        private final TextArgument text = new TextArgument();
        private final TextBuffer buffer = new TextBuffer();
        private final StringBuilder decoded = new StringBuilder();
        private final MeteredText metered = new MeteredText(decoded);
        private final StringBuilder result = new StringBuilder();
        private final Value[] settings;
        private final RegexCall call;

        RegexLoop(
                ScalarFunction function,
                CallSite site,
                @Nullable Value[] constants,
                Value[] settings,
                boolean replacing) {
            super(function, site, constants);
            this.settings = settings;
            this.call = new RegexCall(replacing);
        }

        @Override
        protected boolean add(Vector[] arguments, int row) {
            if (!text.read(arguments[0], row)) {
                return false;
            }
            decoded.setLength(0);
            result.setLength(0);
            Utf8.decode(text.utf8, text.from, text.to, decoded);
            call.append(metered, settings, result);
            if (result.length() > TextBuffer.MOST_BYTES) {
                return false;
            }
            buffer.clear().append(result).addTo(results);
            return true;
        }
    }
}
