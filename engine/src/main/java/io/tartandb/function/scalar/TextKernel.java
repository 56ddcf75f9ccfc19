package io.tartandb.function.scalar;

import io.tartandb.column.Vector;
import io.tartandb.function.CallSite;
import io.tartandb.function.ScalarFunction;
import io.tartandb.function.ScalarKernel;
import io.tartandb.function.loop.MeasureLoop;
import io.tartandb.function.loop.RowLoop;
import io.tartandb.function.loop.SliceLoop;
import io.tartandb.function.loop.TextArgument;
import io.tartandb.function.loop.TextBuffer;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import io.tartandb.value.text.Utf8Characters;
import org.jspecify.annotations.Nullable;

/** The batch forms of {@link TextFunctions}, which work on UTF-8 whether or not it is valid. */
final class TextKernel implements ScalarKernel {
    private final ScalarFunction function;

    TextKernel(ScalarFunction function) {
        this.function = function;
    }

    @Override
    public @Nullable Loop newLoop(CallSite site, @Nullable Value[] constants) {
        return switch (function.name()) {
            case "length" -> new LengthLoop();
            case "octet_length" -> new OctetLengthLoop();
            case "substr", "substring" -> new SubstringLoop();
            case "trim" -> trimming(constants, true, true);
            case "ltrim" -> trimming(constants, true, false);
            case "rtrim" -> trimming(constants, false, true);
            case "lower" -> new CaseLoop(function, site, constants, false);
            case "upper" -> new CaseLoop(function, site, constants, true);
            case "instr" -> new PositionLoop(function, site, constants);
            case "replace" -> new ReplaceLoop(function, site, constants);
            case "concat" -> new JoinLoop(function, site, constants, false);
            case "concat_ws" -> new JoinLoop(function, site, constants, true);
            default -> null;
        };
    }

    private static @Nullable Loop trimming(@Nullable Value[] constants, boolean left, boolean right) {
        Value[] settings = RowLoop.constantsBut(0, constants);
        return settings == null ? null : new TrimLoop(new Trimmer(TextFunctions.unwantedBy(settings)), left, right);
    }

    private static final class LengthLoop extends MeasureLoop {
        @Override
        protected long measure(byte[] utf8, int from, int to) {
            return Utf8Characters.countClusters(utf8, from, to);
        }
    }

    private static final class OctetLengthLoop extends MeasureLoop {
        @Override
        protected long measure(byte[] utf8, int from, int to) {
            return (long) to - from;
        }
    }

    private static final class SubstringLoop extends SliceLoop {
        SubstringLoop() {
            super(1);
        }

        @Override
        protected void cut(byte[] utf8, Vector[] arguments, int row) {
            long position = arguments[1].longs()[row];
            int length = position < 0 ? Utf8Characters.count(utf8, from, Utf8Characters.beforeNul(utf8, from, to)) : 0;
            long origin = Substring.origin(position, length);
            long count = arguments.length > 2 ? arguments[2].longs()[row] : Long.MAX_VALUE;
            from = Utf8Characters.skipClusters(utf8, from, to, Substring.skipped(origin, count));
            to = Utf8Characters.skipClusters(utf8, from, to, Substring.taken(origin, count));
        }
    }

    private static final class TrimLoop extends SliceLoop {
        private final Trimmer trimmer;
        private final boolean left;
        private final boolean right;

        TrimLoop(Trimmer trimmer, boolean left, boolean right) {
            super(2);
            this.trimmer = trimmer;
            this.left = left;
            this.right = right;
        }

        @Override
        protected void cut(byte[] utf8, Vector[] arguments, int row) {
            from = left ? trimmer.start(utf8, from, to) : from;
            to = right ? trimmer.end(utf8, from, to) : to;
        }
    }

    private static final class CaseLoop extends RowLoop {
        private final TextArgument text = new TextArgument();
        private final TextBuffer buffer = new TextBuffer();
        private final boolean upper;

        CaseLoop(ScalarFunction function, CallSite site, @Nullable Value[] constants, boolean upper) {
            super(function, site, constants);
            this.upper = upper;
        }

        @Override
        protected boolean add(Vector[] arguments, int row) {
            if (!text.read(arguments[0], row)) {
                return false;
            }
            byte[] utf8 = buffer.clear().append(text).utf8();
            for (int at = 0; at < text.length(); at++) {
                utf8[at] = (byte) (upper ? Ascii.upper((char) utf8[at]) : Ascii.lower((char) utf8[at]));
            }
            buffer.addTo(results);
            return true;
        }
    }

    private static final class PositionLoop extends RowLoop {
        private final TextArgument text = new TextArgument();
        private final TextArgument sought = new TextArgument();

        PositionLoop(ScalarFunction function, CallSite site, @Nullable Value[] constants) {
            super(function, site, constants);
        }

        @Override
        protected boolean add(Vector[] arguments, int row) {
            if (!text.read(arguments[0], row) || !sought.read(arguments[1], row)) {
                return false;
            }
            results.addInteger(
                    TextFunctions.position(text.utf8, text.from, text.to, sought.utf8, sought.from, sought.to));
            return true;
        }
    }

    private static final class ReplaceLoop extends RowLoop {
        private final TextArgument text = new TextArgument();
        private final TextArgument sought = new TextArgument();
        private final TextArgument replacement = new TextArgument();
        private final TextBuffer buffer = new TextBuffer();

        ReplaceLoop(ScalarFunction function, CallSite site, @Nullable Value[] constants) {
            super(function, site, constants);
        }

        @Override
        protected boolean add(Vector[] arguments, int row) {
            if (!text.read(arguments[0], row)
                    || !sought.read(arguments[1], row)
                    || !replacement.read(arguments[2], row)
                    || sought.length() == 0
                    || sought.utf8[sought.from] == 0
                    || text.length() * (1L + replacement.length()) > TextBuffer.MOST_BYTES) {
                return false;
            }
            buffer.clear();
            int copied = text.from;
            for (int found = find(copied); found >= 0; found = find(copied)) {
                buffer.append(text.utf8, copied, found).append(replacement);
                copied = found + sought.length();
            }
            buffer.append(text.utf8, copied, text.to).addTo(results);
            return true;
        }

        private int find(int from) {
            return Utf8Characters.indexOf(text.utf8, from, text.to, sought.utf8, sought.from, sought.to);
        }
    }

    private static final class JoinLoop extends RowLoop {
        private final TextArgument separator = new TextArgument();
        private final TextArgument text = new TextArgument();
        private final TextBuffer buffer = new TextBuffer();
        private final boolean separated;

        JoinLoop(ScalarFunction function, CallSite site, @Nullable Value[] constants, boolean separated) {
            super(function, site, constants);
            this.separated = separated;
        }

        @Override
        protected boolean add(Vector[] arguments, int row) {
            if (separated && (arguments[0].isNull(row) || !separator.read(arguments[0], row))) {
                return false;
            }
            buffer.clear();
            boolean first = true;
            for (int i = separated ? 1 : 0; i < arguments.length; i++) {
                if (arguments[i].isNull(row)) {
                    continue;
                }
                if (!text.read(arguments[i], row)
                        || (long) buffer.length() + separator.length() + text.length() > TextBuffer.MOST_BYTES) {
                    return false;
                }
                (first ? buffer : buffer.append(separator)).append(text);
                first = false;
            }
            buffer.addTo(results);
            return true;
        }

        @Override
        protected boolean takesNulls() {
            return true;
        }
    }
}
