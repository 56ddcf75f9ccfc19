package io.tartandb.exec.row;

import static java.util.Objects.requireNonNull;

import io.tartandb.exec.PlanCompiler;
import io.tartandb.pager.Pages;
import io.tartandb.plan.AccessPath;
import io.tartandb.plan.Plan;
import io.tartandb.tree.HashCursor;
import io.tartandb.tree.HashDirectory;
import io.tartandb.tree.KeyHash;
import io.tartandb.tree.KeyWriter;

/**
 * A walk over the entries of a hash index that have the hashes of some keys. It may pass rows with other keys, and if
 * there are several keys, pass a row twice.
 */
final class HashWalk extends Walk {
    private final int rootPage;
    private final HashCursor cursor = new HashCursor();
    private final KeyWriter key = new KeyWriter();

    HashWalk(Plan.Scan scan, AccessPath.Seek seek, PlanCompiler compiler) {
        super(scan, seek, compiler);
        this.rootPage = requireNonNull(seek.index()).index().rootPage();
    }

    @Override
    void attach(Pages pages) {
        cursor.open(pages, rootPage);
    }

    @Override
    boolean enterRange() {
        long hash = hashOfProbe();
        if (readSet != null) {
            readSet.addHash(rootPage, hash);
        }
        return cursor.find(hash);
    }

    @Override
    boolean step() {
        return cursor.findNext();
    }

    @Override
    double shareOfRange() {
        Pages pages = execution.transaction(namespace).pages();
        return cursor.estimateEntries(hashOfProbe())
                / (double) Math.max(1, HashDirectory.counts(pages, rootPage).entries());
    }

    @Override
    long rowid() {
        return cursor.rowid();
    }

    private long hashOfProbe() {
        encodeProbe(key);
        return KeyHash.of(key);
    }
}
