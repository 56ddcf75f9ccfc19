package io.tartandb.search.index;

import java.util.List;

/** The pages that a {@link SegmentWriter} made, in the file or in memory. */
record Segment(int pageCount, PageSource pages) {
    interface PageSource {
        /** Points a reader at a page, which is good until the file is next read or written. */
        void open(int number, ByteReader reader);
    }

    static Segment of(List<byte[]> pages) {
        return new Segment(pages.size(), (number, reader) -> reader.reset(pages.get(number), 0));
    }
}
