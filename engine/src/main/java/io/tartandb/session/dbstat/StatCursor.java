package io.tartandb.session.dbstat;

import io.tartandb.function.source.RowCursor;
import io.tartandb.function.source.SourceHost;
import io.tartandb.pager.page.Page;
import io.tartandb.session.pragma.Pragma;
import io.tartandb.tree.PageUsage;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a row for each page of some owners, or a row of totals for each owner. The rowid is the number of its first page. */
final class StatCursor implements RowCursor {
    private final SourceHost host;
    private final Iterator<Owner> owners;
    private final boolean aggregate;
    private @Nullable PageWalk walk;
    private String name = "";
    private String schema = "";
    private Value[] row = {};

    StatCursor(SourceHost host, List<Owner> owners, boolean aggregate) {
        this.host = host;
        this.owners = owners.iterator();
        this.aggregate = aggregate;
    }

    @Override
    public boolean next() {
        PageUsage page = nextPage();
        while (page == null) {
            if (!owners.hasNext()) {
                return false;
            }
            Owner owner = owners.next();
            name = owner.name();
            schema = owner.namespace().name();
            walk = new PageWalk(host.transaction(owner.namespace().number()).pages(), owner);
            page = nextPage();
        }
        row = aggregate ? totalsFrom(page) : rowOf(page);
        return true;
    }

    private @Nullable PageUsage nextPage() {
        host.tick();
        return walk == null ? null : walk.next();
    }

    private Value[] rowOf(PageUsage page) {
        return Pragma.row(
                name,
                page.path(),
                page.pageNumber(),
                Ascii.lower(page.role().name()),
                page.cells(),
                page.payloadBytes(),
                page.unusedBytes(),
                page.largestPayload(),
                (long) page.pageNumber() * Page.SIZE,
                Page.SIZE,
                schema,
                false,
                page.pageNumber());
    }

    private Value[] totalsFrom(PageUsage first) {
        long count = 0;
        long cells = 0;
        long payload = 0;
        long unused = 0;
        long largest = 0;
        for (PageUsage page = first; page != null; page = nextPage()) {
            count++;
            cells += page.cells();
            payload += page.payloadBytes();
            unused += page.unusedBytes();
            largest = Math.max(largest, page.largestPayload());
        }
        return Pragma.row(
                name,
                null,
                count,
                null,
                cells,
                payload,
                unused,
                largest,
                null,
                count * Page.SIZE,
                schema,
                true,
                first.pageNumber());
    }

    @Override
    public Value get(int column) {
        return row[column];
    }

    @Override
    public void close() {
        // It holds only heap.
    }
}
