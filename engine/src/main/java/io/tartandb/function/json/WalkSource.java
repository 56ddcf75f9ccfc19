package io.tartandb.function.json;

import io.tartandb.catalog.Column;
import io.tartandb.function.source.IteratorSource;
import io.tartandb.function.source.TableSource;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tables json_each and json_tree, and their JSONB forms. */
public final class WalkSource extends IteratorSource {
    private static final List<Column> COLUMNS = List.of(
            Column.of("key"),
            new Column("value", Affinity.NONE, true),
            Column.of("type"),
            Column.of("atom"),
            Column.of("id"),
            Column.of("parent"),
            Column.of("fullkey"),
            Column.of("path"));

    private final String name;

    private WalkSource(String name) {
        super(COLUMNS, List.of("json", "root"));
        this.name = name;
    }

    /** The table of a name in lower case, or null. */
    public static @Nullable TableSource find(String name) {
        return switch (name) {
            case "json_each", "json_tree", "jsonb_each", "jsonb_tree" -> new WalkSource(name);
            default -> null;
        };
    }

    @Override
    public boolean isInnocuous() {
        return true;
    }

    @Override
    protected Iterator<Value[]> iterator(@Nullable Value[] arguments) {
        return Walk.rows(arguments, name.endsWith("tree"), Format.of(name));
    }
}
