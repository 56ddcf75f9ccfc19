package io.tartandb.exec.spill;

import io.tartandb.value.Value;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** Sorted files of rows, oldest first. They are merged as they pile up, so that there are never many. */
final class Runs {
    /** A position in one run. */
    static final class Head {
        private final RowFile file;
        private final int age;
        private long index = -1;
        long tag;
        Value[] row = {};

        private Head(RowFile file, int age) {
            this.file = file;
            this.age = age;
        }

        private boolean advance() {
            if (++index == file.size()) {
                return false;
            }
            tag = file.tag(index);
            row = file.get(index);
            return true;
        }
    }

    /** Reads several runs as one. Of equal rows, the older comes first. */
    final class Merge {
        private final PriorityQueue<Head> heads = new PriorityQueue<>(order.thenComparingInt(head -> head.age));
        private @Nullable Head current;

        private Merge(List<RowFile> inputs) {
            for (RowFile file : inputs) {
                Head head = new Head(file, heads.size());
                if (head.advance()) {
                    heads.add(head);
                }
            }
        }

        /** The next row, good until the next call. */
        @Nullable
        Head next() {
            if (current != null && current.advance()) {
                heads.add(current);
            }
            current = heads.poll();
            return current;
        }
    }

    private final Workspace workspace;
    private final Comparator<Head> order;
    private final int fanIn;
    private final Runnable tick;
    private final List<RowFile> files = new ArrayList<>();

    /** For each file, how many rounds of merging made it. */
    private final List<Integer> levels = new ArrayList<>();

    private int width;

    /** {@code tick} is run for each row that is merged, and may stop the work by throwing. */
    Runs(Workspace workspace, Comparator<Head> order, int fanIn, Runnable tick) {
        this.workspace = workspace;
        this.order = order;
        this.fanIn = fanIn;
        this.tick = tick;
    }

    /** Starts a run, which the caller fills in order. */
    RowFile begin(int rowWidth) {
        width = rowWidth;
        while (files.size() >= fanIn && levels.get(files.size() - fanIn).equals(levels.get(files.size() - 1))) {
            mergeFrom(files.size() - fanIn);
        }
        return append(0);
    }

    private RowFile append(int level) {
        files.add(workspace.newFile(width));
        levels.add(level);
        return files.get(files.size() - 1);
    }

    /** Makes one run of all from a position on. */
    void mergeFrom(int first) {
        int end = files.size();
        if (end - first < 2) {
            return;
        }
        Merge merge = new Merge(files.subList(first, end));
        RowFile merged = append(levels.get(first) + 1);
        for (Head head = merge.next(); head != null; head = merge.next()) {
            tick.run();
            merged.add(head.tag, head.row);
        }
        remove(first, end);
    }

    Merge read() {
        return new Merge(files);
    }

    List<RowFile> files() {
        return files;
    }

    void clear() {
        remove(0, files.size());
    }

    private void remove(int from, int to) {
        files.subList(from, to).forEach(RowFile::close);
        files.subList(from, to).clear();
        levels.subList(from, to).clear();
    }
}
