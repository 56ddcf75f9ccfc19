package io.tartandb.search.fulltext;

import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A full-text table's shadow tables: two for its index, and those that it has for its rows and for their sizes. */
public record TextShadows(
        VirtualTable.Shadow pages,
        VirtualTable.Shadow directory,
        VirtualTable.@Nullable Shadow content,
        VirtualTable.@Nullable Shadow sizes) {
    public List<VirtualTable.Shadow> all() {
        List<VirtualTable.Shadow> all = new ArrayList<>(List.of(pages, directory));
        if (content != null) {
            all.add(content);
        }
        if (sizes != null) {
            all.add(sizes);
        }
        return all;
    }
}
