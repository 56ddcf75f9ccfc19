package io.tartandb.table;

import static java.util.Objects.requireNonNull;

import io.tartandb.catalog.CatalogEntry;
import io.tartandb.catalog.Index;
import io.tartandb.pager.Pages;
import io.tartandb.pager.WriteTransaction;
import io.tartandb.sql.Definition;
import io.tartandb.sql.SqlParser;
import io.tartandb.tree.HashCheck;
import io.tartandb.tree.HashCursor;
import io.tartandb.tree.HashDirectory;
import io.tartandb.tree.IndexCursor;
import io.tartandb.tree.KeyCursor;
import io.tartandb.tree.KeyReader;
import io.tartandb.tree.TreeCheck;
import io.tartandb.tree.TreeKind;
import java.util.function.IntConsumer;

/** The ways in which an index is kept in the file, and what each does to an index as a whole. */
public enum IndexLayout {
    TREE,
    HASH;

    public static IndexLayout of(Index index) {
        return index.hashed() ? HASH : TREE;
    }

    /** The layout of the index that an entry defines, or of a table's primary key. */
    static IndexLayout of(CatalogEntry entry) {
        return entry.type() == Definition.ObjectType.INDEX
                        && entry.sql() != null
                        && requireNonNull(SqlParser.parse(entry.sql())).command()
                                instanceof Definition.CreateIndex definition
                        && definition.method() == Definition.IndexMethod.HASH
                ? HASH
                : TREE;
    }

    int create(WriteTransaction pages) {
        return this == HASH ? HashDirectory.create(pages) : TreeKind.INDEX.create(pages);
    }

    public void clear(WriteTransaction pages, int root) {
        switch (this) {
            case TREE -> TreeKind.INDEX.clear(pages, root);
            case HASH -> HashDirectory.clear(pages, root);
        }
    }

    void drop(WriteTransaction pages, int root) {
        switch (this) {
            case TREE -> TreeKind.INDEX.drop(pages, root);
            case HASH -> HashDirectory.drop(pages, root);
        }
    }

    /** As {@link TreeCheck#run}. */
    long check(Pages pages, int root, IntConsumer claim) {
        return this == HASH ? HashCheck.run(pages, root, claim) : TreeCheck.run(pages, TreeKind.INDEX, root, claim);
    }

    KeyCursor open(Pages pages, int root) {
        KeyCursor cursor = this == HASH ? new HashCursor() : new IndexCursor();
        cursor.open(pages, root);
        return cursor;
    }

    /** Moves a reader from the start of an entry to its rowid. */
    static void skipTerms(Index index, KeyReader entry) {
        if (index.hashed()) {
            entry.skipBytes(Long.BYTES);
        } else {
            index.terms().forEach(term -> entry.skip(term.descending()));
        }
    }
}
