package io.tartandb.session.pragma;

import io.tartandb.function.source.TableSource;
import io.tartandb.session.command.CommandContext;
import io.tartandb.session.option.Option;
import io.tartandb.sql.ast.Command;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds PRAGMAs by name, and runs them. As in SQLite, one that is unknown does nothing. */
public final class Pragmas {
    private static final String TABLE_PREFIX = "pragma_";

    /** Lends a context to some work. */
    public interface ContextLender {
        List<Value[]> with(Function<CommandContext, List<Value[]>> work);
    }

    /** A PRAGMA is made only when it is used, since linking every body would slow a cold start. */
    private record Family(List<String> names, Function<String, @Nullable Pragma> finder, boolean dependsOnSchema) {
        static Family of(String names, Function<String, @Nullable Pragma> finder) {
            return new Family(List.of(names.strip().replace('\n', ' ').split(" ")), finder, false);
        }

        Family onSchema() {
            return new Family(names, finder, true);
        }
    }

    private static final List<Family> FAMILIES = List.of(
            new Family(Arrays.stream(Option.values()).map(Option::sqlName).toList(), OptionPragmas::find, false),
            Family.of(SchemaPragmas.NAMES, SchemaPragmas::find).onSchema(),
            Family.of(FeaturePragmas.NAMES, FeaturePragmas::find),
            Family.of(KeyPragmas.NAMES, KeyPragmas::find).onSchema(),
            Family.of(ColumnPragmas.NAMES, ColumnPragmas::find).onSchema(),
            Family.of(FilePragmas.NAMES, FilePragmas::find),
            Family.of(StoragePragmas.NAMES, StoragePragmas::find),
            Family.of(TrackingPragmas.NAMES, TrackingPragmas::find).onSchema(),
            Family.of(MonitorPragmas.NAMES, MonitorPragmas::find),
            Family.of(InertPragmas.NAMES, InertPragmas::find),
            Family.of("pragma_list", name -> Pragma.of("name", Pragma.Argument.NONE, call -> listAll())));

    private Pragmas() {}

    private static @Nullable Pragma find(String name) {
        for (Family family : FAMILIES) {
            if (family.names.contains(name)) {
                return family.finder.apply(name);
            }
        }
        return null;
    }

    private static List<Value[]> listAll() {
        return FAMILIES.stream()
                .flatMap(family -> family.names.stream())
                .sorted()
                .map(name -> Pragma.row(name))
                .toList();
    }

    /** Whether what a PRAGMA shows could be changed by another connection's DDL. */
    public static boolean dependsOnSchema(Command.Pragma command) {
        String name = command.name().name().key();
        for (Family family : FAMILIES) {
            if (family.names.contains(name)) {
                return family.dependsOnSchema || name.equals("schema_version");
            }
        }
        return false;
    }

    public static List<String> columnsOf(Command.Pragma command) {
        Pragma pragma = find(command.name().name().key());
        return pragma == null || (pragma.argument() == Pragma.Argument.SETS && command.argument() != null)
                ? List.of()
                : pragma.columns();
    }

    public static List<Value[]> run(Command.Pragma command, CommandContext context) {
        Pragma pragma = find(command.name().name().key());
        Pragma.Call call = new Pragma.Call(context, command.name().schema(), command.argument());
        call.namespace();
        List<Value[]> rows = pragma == null ? List.of() : pragma.body().run(call);
        return columnsOf(command).isEmpty() ? List.of() : rows;
    }

    /** The table of a name such as {@code pragma_table_info}, or null. It can set nothing. */
    public static @Nullable TableSource asTable(String name, ContextLender lender) {
        Pragma pragma = Ascii.startsWithIgnoreCase(name, TABLE_PREFIX)
                ? find(Ascii.lower(name.substring(TABLE_PREFIX.length())))
                : null;
        if (pragma == null || pragma.columns().isEmpty()) {
            return null;
        }
        return new PragmaSource(pragma, lender);
    }
}
