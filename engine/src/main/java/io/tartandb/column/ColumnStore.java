package io.tartandb.column;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The segments and changelogs of one database. Safe for any thread. */
public final class ColumnStore {
    private final Map<Integer, Changelog> changelogs = new ConcurrentHashMap<>();

    public Changelog changelog(int rootPage) {
        return changelogs.computeIfAbsent(rootPage, root -> new Changelog());
    }
}
