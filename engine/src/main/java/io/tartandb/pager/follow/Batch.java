package io.tartandb.pager.follow;

import static java.util.Objects.requireNonNull;

import io.tartandb.jit.NotInlined;
import io.tartandb.pager.cache.PageCache;
import io.tartandb.pager.cache.PageVersion;
import io.tartandb.pager.log.LogReader;
import io.tartandb.pager.log.Seal;
import io.tartandb.pager.page.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Some consecutive commits of one log, read as if they were one: it has the last version of each page that they change. No snapshot
 * will lie between them.
 */
final class Batch {
    private final PageCache cache;
    private final boolean keepsContents;
    private final Map<Integer, PageVersion> committed = new HashMap<>();
    private final List<PageVersion> unsealed = new ArrayList<>();

    long commit;
    long tables;

    /** Null until a commit has been read. */
    @Nullable
    Seal last;

    /**
     * @param keepsContents whether pages that are in memory are brought up to date there, which spares their next reader a read for
     *     each delta. The batch is then of no use unless it ends with a commit.
     */
    Batch(PageCache cache, long after, boolean keepsContents) {
        this.cache = cache;
        this.commit = after;
        this.keepsContents = keepsContents;
    }

    /** Reads up to a commit, and returns whether it has come to that or to the log's last. */
    boolean read(LogReader reader, long target) {
        while (reader.next()) {
            if (!reader.isCommit()) {
                unsealed.add(versionOf(reader));
                continue;
            }
            Seal seal = reader.seal();
            for (PageVersion version : unsealed) {
                if (version.pageNumber > 0 && version.pageNumber < seal.roots().pageCount()) {
                    committed.put(version.pageNumber, version);
                }
            }
            unsealed.clear();
            last = seal;
            tables |= seal.tables();
            if (++commit == target || seal.endsLog()) {
                return true;
            }
        }
        return false;
    }

    @NotInlined
    private PageVersion versionOf(LogReader frame) {
        int pageNumber = frame.pageNumber();
        PageVersion own = committed.get(pageNumber);
        PageVersion previous = own != null || pageNumber <= 0 ? own : cache.newest(pageNumber);
        byte[] before = previous == null || !keepsContents ? null : previous.content;
        byte[] content = null;
        if (before != null && frame.isImage()) {
            content = cache.copyOf(Page.ZEROS);
        } else if (before != null && requireNonNull(previous).location == frame.baseLocation()) {
            content = own != null ? before : cache.copyOf(before);
        }
        if (content != null) {
            frame.applyTo(content);
        }
        int deltaDepth = frame.isImage() || previous == null ? 0 : previous.deltaDepth + 1;
        return new PageVersion(pageNumber, commit + 1, frame.location(), deltaDepth, content);
    }

    List<PageVersion> versions() {
        return new ArrayList<>(committed.values());
    }
}
