package io.tartandb.search.fulltext;

import io.tartandb.search.index.InvertedIndex;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.VirtualTable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** A full-text table's shadow tables: two for its index, and those that it has for its rows, their sizes and their totals. */
public record TextShadows(
        VirtualTable.Shadow pages,
        VirtualTable.Shadow directory,
        VirtualTable.@Nullable Shadow content,
        VirtualTable.@Nullable Shadow sizes,
        VirtualTable.@Nullable Shadow totals) {
    public InvertedIndex indexOf(Declaration declaration, int columns, IntSupplier mergeWidth) {
        return new InvertedIndex(
                declaration.shadow(pages),
                declaration.shadow(directory),
                totals == null ? null : declaration.shadow(totals),
                columns,
                mergeWidth);
    }

    public List<VirtualTable.Shadow> all() {
        List<VirtualTable.Shadow> all = new ArrayList<>(List.of(pages, directory));
        if (content != null) {
            all.add(content);
        }
        if (sizes != null) {
            all.add(sizes);
        }
        if (totals != null) {
            all.add(totals);
        }
        return all;
    }
}
