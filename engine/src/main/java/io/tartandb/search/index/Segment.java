package io.tartandb.search.index;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pages that a {@link SegmentWriter} made, in the file or in memory. */
record Segment(int pageCount, PageSource pages, @Nullable Segment guide) {
    interface PageSource {
        /** Points a reader at a page, which is good until the file is next read or written. */
        void open(int number, ByteReader reader);
    }

    static Segment of(List<byte[]> pages) {
        return new Segment(pages.size(), (number, reader) -> reader.reset(pages.get(number), 0), null);
    }
}
