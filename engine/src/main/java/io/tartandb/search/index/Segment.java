package io.tartandb.search.index;

import java.util.List;
import java.util.function.IntFunction;

/** The pages that a {@link SegmentWriter} made, in the file or in memory. */
record Segment(int pageCount, IntFunction<byte[]> pages) {
    static Segment of(List<byte[]> pages) {
        return new Segment(pages.size(), pages::get);
    }
}
