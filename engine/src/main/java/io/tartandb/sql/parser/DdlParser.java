package io.tartandb.sql.parser;

import io.tartandb.sql.ast.Clause;
import io.tartandb.sql.ast.Command;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Definition.Event;
import io.tartandb.sql.ast.Definition.ObjectType;
import io.tartandb.sql.ast.Definition.Timing;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.ast.Query;
import io.tartandb.sql.ast.TableOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads CREATE, DROP and ALTER. */
final class DdlParser {
    private final Tokens tokens;
    private final Parameters parameters;
    private final SelectParser selects;
    private final ExpressionParser expressions;
    private final TableParser tables;

    DdlParser(Tokens tokens, Parameters parameters, SelectParser selects) {
        this.tokens = tokens;
        this.parameters = parameters;
        this.selects = selects;
        this.expressions = selects.expressions();
        this.tables = new TableParser(tokens, parameters, expressions);
    }

    Definition definition() {
        if (tokens.accept(Token.CREATE)) {
            return tokens.isAnalytic() && tokens.accept(Token.OR, Token.REPLACE) ? replacement() : create();
        }
        if (tokens.accept(Token.DROP)) {
            return drop();
        }
        tokens.expect(Token.ALTER);
        tokens.expect(Token.TABLE);
        return alter(tokens.qualifiedName());
    }

    List<Clause> clauses() {
        return tables.clauses();
    }

    private Definition create() {
        if (tokens.accept(Token.VIRTUAL, Token.TABLE)) {
            return virtualTable();
        }
        if (tokens.accept(Token.UNIQUE, Token.INDEX)) {
            return index(true);
        }
        if (tokens.accept(Token.INDEX)) {
            return index(false);
        }
        boolean temporary = tokens.accept(Token.TEMP) || tokens.accept(Token.TEMPORARY);
        if (tokens.accept(Token.VIEW)) {
            return parameters.refusedIn(() -> view(temporary), "parameters are not allowed in views");
        }
        if (tokens.accept(Token.TRIGGER)) {
            return parameters.refusedIn(() -> trigger(temporary), "trigger cannot use variables");
        }
        tokens.expect(Token.TABLE);
        return table(temporary);
    }

    private Definition replacement() {
        Definition creation = create();
        if (creation instanceof Definition.CreateView view && !view.ifNotExists()) {
            return new Definition.Replace(ObjectType.VIEW, view.name(), view.temporary(), view);
        }
        if (creation instanceof Definition.CreateTable table && !table.ifNotExists()) {
            return new Definition.Replace(ObjectType.TABLE, table.name(), table.temporary(), table);
        }
        if (creation instanceof Definition.CreateTableAs table && !table.ifNotExists()) {
            return new Definition.Replace(ObjectType.TABLE, table.name(), table.temporary(), table);
        }
        throw Tokens.invalid("OR REPLACE is only for a table or a view, without IF NOT EXISTS");
    }

    private boolean ifNotExists() {
        if (!tokens.accept(Token.IF, Token.NOT)) {
            return false;
        }
        tokens.expect(Token.EXISTS);
        return true;
    }

    private QualifiedName newTableName(boolean temporary) {
        QualifiedName name = tokens.qualifiedName();
        Name schema = name.schema();
        if (temporary && schema != null && !schema.is("temp")) {
            throw Tokens.invalid("temporary table name must be unqualified");
        }
        return name;
    }

    private Definition table(boolean temporary) {
        boolean ifNotExists = ifNotExists();
        QualifiedName name = newTableName(temporary);
        return tokens.accept(Token.AS)
                ? new Definition.CreateTableAs(name, temporary, ifNotExists, selects.query())
                : tables.table(name, temporary, ifNotExists);
    }

    private Definition virtualTable() {
        boolean ifNotExists = ifNotExists();
        QualifiedName name = tokens.qualifiedName();
        tokens.expect(Token.USING);
        Name module = tokens.name();
        List<String> arguments = new ArrayList<>();
        if (tokens.accept(Token.LEFT_PAREN)) {
            do {
                if (!tokens.at(Token.COMMA) && !tokens.at(Token.RIGHT_PAREN)) {
                    arguments.add(moduleArgument());
                }
            } while (tokens.accept(Token.COMMA));
            tokens.expect(Token.RIGHT_PAREN);
        }
        String sql = "CREATE VIRTUAL TABLE " + tokens.consumedSince(name.name().start());
        return new Definition.CreateVirtualTable(name, ifNotExists, module, arguments, sql);
    }

    /** Any tokens with balanced parentheses. */
    private String moduleArgument() {
        int start = tokens.start();
        for (int depth = 0; depth > 0 || !(tokens.at(Token.COMMA) || tokens.at(Token.RIGHT_PAREN)); tokens.advance()) {
            if (tokens.at(Token.END_OF_INPUT) || tokens.at(Token.UNRECOGNIZED) || tokens.at(Token.SEMICOLON)) {
                throw tokens.syntaxError();
            }
            depth += tokens.at(Token.LEFT_PAREN) ? 1 : tokens.at(Token.RIGHT_PAREN) ? -1 : 0;
        }
        return tokens.consumedSince(start);
    }

    private Definition index(boolean unique) {
        boolean ifNotExists = ifNotExists();
        QualifiedName name = tokens.qualifiedName();
        tokens.expect(Token.ON);
        Name table = tokens.name();
        Name method = tokens.accept(Token.USING) ? tokens.name() : null;
        List<OrderTerm> terms = List.of();
        if (method == null || tokens.at(Token.LEFT_PAREN)) {
            terms = tables.keyTerms();
            tokens.expect(Token.RIGHT_PAREN);
        }
        Map<String, String> options = new LinkedHashMap<>();
        indexOptions(options);
        Expression where = tokens.accept(Token.WHERE)
                ? parameters.refusedIn(expressions::expression, "parameters prohibited in partial index WHERE clauses")
                : null;
        indexOptions(options);
        boolean asynchronous = isAsynchronous(options.remove("maintenance"));
        String sql = (unique ? "CREATE UNIQUE INDEX " : "CREATE INDEX ")
                + tokens.passedSince(name.name().start());
        return new Definition.CreateIndex(
                name, unique, ifNotExists, table, method, terms, asynchronous, options, where, sql);
    }

    /** Reads {@code WITH (name = value, ...)}, which may come before the WHERE clause or after it. */
    private void indexOptions(Map<String, String> options) {
        if (!tokens.accept(Token.WITH, Token.LEFT_PAREN)) {
            return;
        }
        do {
            Name option = tokens.name();
            tokens.expect(Token.EQUAL);
            options.put(option.key(), tokens.name().key());
        } while (tokens.accept(Token.COMMA));
        tokens.expect(Token.RIGHT_PAREN);
    }

    private static boolean isAsynchronous(@Nullable String maintenance) {
        if (maintenance != null && !maintenance.equals("sync") && !maintenance.equals("async")) {
            throw Tokens.invalid(
                    "no such index option: maintenance = " + maintenance + " (there is maintenance = sync or async)");
        }
        return "async".equals(maintenance);
    }

    private Definition view(boolean temporary) {
        boolean ifNotExists = ifNotExists();
        QualifiedName name = newTableName(temporary);
        List<Name> columns = tokens.optionalNamesInParentheses();
        tokens.expect(Token.AS);
        Query query = selects.query();
        String sql = "CREATE VIEW " + tokens.trimmedSince(name.name().start());
        return new Definition.CreateView(name, temporary, ifNotExists, columns, query, sql);
    }

    private Definition trigger(boolean temporary) {
        boolean ifNotExists = ifNotExists();
        QualifiedName name = tokens.qualifiedName();
        if (temporary && name.schema() != null) {
            throw Tokens.invalid("temporary trigger may not have qualified name");
        }
        Timing timing = timing();
        Event event = event();
        List<Name> columns = event == Event.UPDATE && tokens.accept(Token.OF) ? tokens.names() : List.of();
        tokens.expect(Token.ON);
        QualifiedName table = tokens.qualifiedName();
        if (tokens.accept(Token.FOR, Token.EACH)) {
            tokens.expect(Token.ROW);
        }
        Expression when = expressions.clause(Token.WHEN);
        List<Command> steps = steps();
        String sql = "CREATE TRIGGER " + tokens.consumedSince(name.name().start());
        return new Definition.CreateTrigger(
                name, temporary, ifNotExists, timing, event, columns, table, when, steps, sql);
    }

    private Timing timing() {
        if (tokens.accept(Token.AFTER)) {
            return Timing.AFTER;
        }
        if (tokens.accept(Token.INSTEAD, Token.OF)) {
            return Timing.INSTEAD_OF;
        }
        tokens.accept(Token.BEFORE);
        return Timing.BEFORE;
    }

    private Event event() {
        return tokens.consumeAs(
                switch (tokens.current()) {
                    case INSERT -> Event.INSERT;
                    case UPDATE -> Event.UPDATE;
                    case DELETE -> Event.DELETE;
                    default -> throw tokens.syntaxError();
                });
    }

    /** A step may name its table's schema only in a temporary trigger, and it takes the catalog to tell which those are. */
    private List<Command> steps() {
        tokens.expect(Token.BEGIN);
        WriteParser writes = new WriteParser(tokens, selects, true);
        List<Command> steps = new ArrayList<>();
        do {
            steps.add(selects.atQuery() || selects.atAnalyticStatement() ? selects.query() : writes.write(List.of()));
            tokens.expect(Token.SEMICOLON);
        } while (!tokens.accept(Token.END));
        return steps;
    }

    private Definition drop() {
        ObjectType type = tokens.consumeAs(
                switch (tokens.current()) {
                    case TABLE -> ObjectType.TABLE;
                    case INDEX -> ObjectType.INDEX;
                    case VIEW -> ObjectType.VIEW;
                    case TRIGGER -> ObjectType.TRIGGER;
                    default -> throw tokens.syntaxError();
                });
        boolean ifExists = tokens.accept(Token.IF, Token.EXISTS);
        return new Definition.Drop(type, tokens.qualifiedName(), ifExists);
    }

    private Definition alter(QualifiedName table) {
        if (tokens.accept(Token.RENAME)) {
            return rename(table);
        }
        if (tokens.accept(Token.ADD)) {
            TableOption option = TableParser.acceptTracking(tokens);
            return option == null ? add(table) : new Definition.SetOption(table, option, true);
        }
        if (tokens.accept(Token.DROP)) {
            TableOption option = TableParser.acceptTracking(tokens);
            if (option != null) {
                return new Definition.SetOption(table, option, false);
            }
            return tokens.accept(Token.CONSTRAINT)
                    ? new Definition.DropConstraint(table, tokens.name())
                    : new Definition.DropColumn(table, columnName());
        }
        tokens.expect(Token.ALTER);
        return alterColumn(table, columnName());
    }

    private Name columnName() {
        tokens.accept(Token.COLUMN);
        return tokens.name();
    }

    private Definition rename(QualifiedName table) {
        if (tokens.accept(Token.TO)) {
            return new Definition.RenameTable(table, tokens.name());
        }
        Name column = columnName();
        tokens.expect(Token.TO);
        return new Definition.RenameColumn(table, column, tokens.name());
    }

    private Definition add(QualifiedName table) {
        if (tokens.at(Token.CONSTRAINT)
                || tokens.at(Token.CHECK)
                || tokens.at(Token.UNIQUE)
                || tokens.at(Token.FOREIGN)
                || tokens.at(Token.PRIMARY)) {
            return tables.addedConstraint(table);
        }
        tokens.accept(Token.COLUMN);
        Definition.ColumnDefinition column = tables.column();
        return new Definition.AddColumn(
                table, column, tokens.consumedSince(column.name().start()));
    }

    private Definition alterColumn(QualifiedName table, Name column) {
        if (tokens.acceptWords("TYPE") || tokens.acceptWords("SET", "DATA", "TYPE")) {
            int typeStart = tokens.start();
            if (TypeNames.ofColumn(tokens).isEmpty()) {
                throw tokens.syntaxError();
            }
            return new Definition.SetType(table, column, tokens.consumedSince(typeStart));
        }
        if (tokens.acceptWords("DROP", "DEFAULT")) {
            return new Definition.SetDefault(table, column, null);
        }
        if (tokens.acceptWords("SET", "DEFAULT")) {
            return new Definition.SetDefault(table, column, tables.newDefault(column));
        }
        if (tokens.accept(Token.DROP, Token.NOT)) {
            tokens.expect(Token.NULL);
            return new Definition.DropNotNull(table, column);
        }
        tokens.expect(Token.SET);
        int start = tokens.start();
        tokens.expect(Token.NOT);
        tokens.expect(Token.NULL);
        tables.onConflict();
        return new Definition.SetNotNull(table, column, tokens.consumedSince(start));
    }
}
