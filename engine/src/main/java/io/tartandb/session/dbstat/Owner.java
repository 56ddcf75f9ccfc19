package io.tartandb.session.dbstat;

import io.tartandb.catalog.Index;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.pager.Pages;
import io.tartandb.pager.page.Page;
import io.tartandb.plan.Namespace;
import io.tartandb.tree.PageUsage;
import io.tartandb.tree.hash.HashUsage;
import java.util.ArrayList;
import java.util.List;

/** A table or index under its name in the schema, with the trees whose pages are put down to it. */
record Owner(Namespace namespace, String name, List<Root> roots) {
    /** The paths of an owner's first tree begin with a bare slash, and those of any other with a word for what it holds. */
    record Root(int pageNumber, String path) {
        PageUsage read(Pages pages) {
            return Page.type(pages.read(pageNumber)) == Page.HASH_ROOT
                    ? HashUsage.of(pages, pageNumber, path)
                    : PageUsage.ofTree(pages, pageNumber, path);
        }
    }

    static List<Owner> allIn(Namespace namespace) {
        Schema schema = namespace.schema();
        List<Owner> owners = new ArrayList<>();
        if (schema.catalogPage() != 0) {
            owners.add(of(namespace, "sqlite_schema", schema.catalogPage()));
        }
        for (Table table : schema.tables()) {
            Owner rows = of(namespace, table.name(), table.rootPage());
            owners.add(rows);
            Index side = table.sideTree();
            if (side != null) {
                rows.roots.add(new Root(side.rootPage(), table.isVersioned() ? "/history/" : "/side/"));
            }
            for (Index index : table.allIndexes()) {
                // The primary key of a WITHOUT ROWID table has no entry of its own.
                if (schema.entry(index.name()) == null) {
                    rows.roots.add(new Root(index.rootPage(), "/key/"));
                } else {
                    owners.add(of(namespace, index));
                }
            }
        }
        return owners;
    }

    private static Owner of(Namespace namespace, Index index) {
        Owner owner = of(namespace, index.name(), index.rootPage());
        if (index.sidePage() != 0) {
            owner.roots.add(new Root(index.sidePage(), "/side/"));
        }
        return owner;
    }

    private static Owner of(Namespace namespace, String name, int rootPage) {
        return new Owner(namespace, name, new ArrayList<>(List.of(new Root(rootPage, "/"))));
    }
}
