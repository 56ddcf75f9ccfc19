package io.tartandb.search;

import io.tartandb.search.rtree.RTreeTable;
import io.tartandb.sql.ast.Name;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.VirtualTable;

/** The modules that one connection knows by name. */
public final class Modules {
    /** Throws if there is no such module, or if it refuses the arguments. */
    public VirtualTable connect(Declaration declaration) {
        Name module = declaration.definition().module();
        return switch (module.key()) {
            case "rtree" -> new RTreeTable(declaration, false);
            case "rtree_i32" -> new RTreeTable(declaration, true);
            default -> throw new TartanException(ErrorCode.UNSUPPORTED, "no such module: " + module);
        };
    }
}
