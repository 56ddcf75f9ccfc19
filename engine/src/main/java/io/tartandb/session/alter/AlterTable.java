package io.tartandb.session.alter;

import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Schema;
import io.tartandb.catalog.Table;
import io.tartandb.catalog.TrackingState;
import io.tartandb.plan.Namespace;
import io.tartandb.session.command.CommandContext;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.QualifiedName;
import org.jspecify.annotations.Nullable;

/** Finds the table of an ALTER TABLE statement, and what runs its form. */
public final class AlterTable {
    private AlterTable() {}

    public static void run(Definition.Alter alter, CommandContext context) {
        Alteration alteration = begin(alter, context);
        if (alter instanceof Definition.RenameTable rename) {
            new Renaming(alteration).renameTable(rename.newName());
        } else if (alter instanceof Definition.RenameColumn rename) {
            new Renaming(alteration).renameColumn(rename.column(), rename.newName());
        } else if (alter instanceof Definition.AddColumn add) {
            new AddColumn(alteration).run(add);
        } else if (alter instanceof Definition.DropColumn drop) {
            new DropColumn(alteration).run(drop.column());
        } else if (alter instanceof Definition.SetOption change) {
            new TrackingChange(alteration).run(change);
        } else if (alter instanceof Definition.AddConstraint add) {
            new ConstraintChange(alteration).add(add);
        } else if (alter instanceof Definition.SetType set) {
            new TypeChange(alteration, set.column()).run(set.type());
        } else if (alter instanceof Definition.SetDefault set) {
            new DefaultChange(alteration).run(set);
        } else if (alter instanceof Definition.DropConstraint drop) {
            new ConstraintChange(alteration).drop(drop.constraint());
        } else if (alter instanceof Definition.SetNotNull set) {
            new ConstraintChange(alteration).setNotNull(set);
        } else {
            new ConstraintChange(alteration).dropNotNull(((Definition.DropNotNull) alter).column());
        }
    }

    private static Alteration begin(Definition.Alter alter, CommandContext context) {
        QualifiedName name = alter.table();
        String text = name.name().text();
        Namespace home = context.catalog().searchRelation(name);
        if (home == null && !Schema.isCatalogName(text) && !Schema.isTempCatalogName(text)) {
            throw Errors.noSuchTable(name);
        }
        if (home == null || Schema.isReservedName(text) || context.catalog().isShadow(home, text)) {
            throw Errors.invalid("table " + text + " may not be altered");
        }
        if (home.schema().virtualTable(text) != null && !(alter instanceof Definition.RenameTable)) {
            throw Errors.invalid("virtual tables may not be altered");
        }
        if (home.schema().view(text) != null) {
            throw Errors.invalid("view " + text + " may not be altered");
        }
        context.write(home);
        refuseDuringBackfill(alter, home.schema().table(text));
        return new Alteration(context, home.number(), text);
    }

    private static void refuseDuringBackfill(Definition.Alter alter, @Nullable Table table) {
        TrackingState state = table == null ? TrackingState.NONE : table.trackingState();
        if (state.hasBackfill()
                && !(alter instanceof Definition.SetOption change && state.backfill(change.option()) != 0)) {
            String option = state.historyBackfill() != 0 ? "SYSTEM VERSIONING" : "CHANGE FEED";
            throw Errors.invalid("table " + table + " may not be altered until ADD " + option
                    + " has finished: run that again, or DROP " + option);
        }
    }
}
