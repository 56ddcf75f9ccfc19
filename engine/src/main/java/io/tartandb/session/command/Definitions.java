package io.tartandb.session.command;

import io.tartandb.sql.ast.Definition;

/** Finds what runs each kind of CREATE and DROP. */
public final class Definitions {
    private Definitions() {}

    public static void run(Definition definition, CommandContext context) {
        if (definition instanceof Definition.CreateTable table) {
            new CreateTable(context).run(table);
        } else if (definition instanceof Definition.CreateTableAs table) {
            new CreateTable(context).run(table);
        } else if (definition instanceof Definition.CreateVirtualTable table) {
            new CreateVirtualTable(context).run(table);
        } else if (definition instanceof Definition.CreateIndex index) {
            new CreateIndex(context).run(index);
        } else if (definition instanceof Definition.CreateView view) {
            new CreateView(context).run(view);
        } else if (definition instanceof Definition.CreateTrigger trigger) {
            new CreateTrigger(context).run(trigger);
        } else if (definition instanceof Definition.Drop drop) {
            new Drop(context).run(drop);
        } else {
            new Replacement(context).run((Definition.Replace) definition);
        }
    }
}
