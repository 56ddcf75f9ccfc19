package io.tartandb.sql.parser;

import io.tartandb.sql.ast.Clause;
import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Constraint;
import io.tartandb.sql.ast.Constraint.Action;
import io.tartandb.sql.ast.Constraint.ForeignKey;
import io.tartandb.sql.ast.Definition;
import io.tartandb.sql.ast.Definition.ColumnDefinition;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.OrderTerm;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.ast.TableOption;
import io.tartandb.value.Value;
import io.tartandb.value.text.Ascii;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the columns, constraints and options of one table. */
final class TableParser {
    private final Tokens tokens;
    private final Parameters parameters;
    private final ExpressionParser expressions;

    /** The CONSTRAINT name that was read directly before the current clause. */
    private @Nullable Name constraintName;

    /** SQLite goes on giving a name to each CHECK until the next column, or a comma between table constraints. */
    private @Nullable Name checkName;

    // A column's DEFERRABLE is a clause of its own, which amends the table's latest foreign key wherever that is.
    private List<Constraint> latestKeyOwner = List.of();
    private int latestKeyIndex;

    private final List<Clause> clauses = new ArrayList<>();

    TableParser(Tokens tokens, Parameters parameters, ExpressionParser expressions) {
        this.tokens = tokens;
        this.parameters = parameters;
        this.expressions = expressions;
    }

    /** The rest of CREATE TABLE, from its opening parenthesis. */
    Definition table(QualifiedName name, boolean temporary, boolean ifNotExists) {
        tokens.expect(Token.LEFT_PAREN);
        List<ColumnDefinition> columns = new ArrayList<>();
        int columnsEnd;
        boolean more;
        do {
            columns.add(column());
            columnsEnd = tokens.start();
            more = tokens.accept(Token.COMMA);
        } while (more && tokens.current().isName());
        ExpressionParser.checkWidth(columns, "too many columns on " + name.name());
        List<Constraint> constraints = more ? tableConstraints() : List.of();
        tokens.expect(Token.RIGHT_PAREN);

        int start = name.name().start();
        String body = "CREATE TABLE " + tokens.consumedSince(start);
        Set<TableOption> options = options();
        String sql = options.isEmpty() ? body : "CREATE TABLE " + tokens.passedSince(start);
        return new Definition.CreateTable(
                name, temporary, ifNotExists, columns, constraints, options, columnsEnd, body.length(), sql);
    }

    /** A comma parts two options, and may be left out before WITH. */
    private Set<TableOption> options() {
        Set<TableOption> options = EnumSet.noneOf(TableOption.class);
        if (tokens.current().isName()) {
            options.add(option());
        }
        while (tokens.accept(Token.COMMA) || tokens.at(Token.WITH)) {
            options.add(option());
        }
        return options;
    }

    private TableOption option() {
        if (tokens.accept(Token.WITH)) {
            TableOption tracking = acceptTracking(tokens);
            if (tracking == null) {
                throw tokens.syntaxError();
            }
            return tracking;
        }
        boolean without = tokens.accept(Token.WITHOUT);
        String word = tokens.consumedSince(tokens.name().start());
        if (!Ascii.equalsIgnoreCase(word, without ? "rowid" : "strict")) {
            throw Tokens.invalid("unknown table option: " + word);
        }
        return without ? TableOption.WITHOUT_ROWID : TableOption.STRICT;
    }

    ColumnDefinition column() {
        Name name = tokens.name();
        String type = TypeNames.ofColumn(tokens);
        int typeEnd = tokens.previousEnd();
        List<Constraint> constraints = new ArrayList<>();
        checkName = null;
        boolean more = true;
        while (more) {
            int start = tokens.previousEnd();
            int count = constraints.size();
            boolean named = acceptConstraintName();
            Name clauseName = named ? constraintName : null;
            more = acceptColumnClause(name, constraints) || named;
            if (more) {
                noteClause(clauseName, constraints.subList(count, constraints.size()), name, start);
            }
        }
        return new ColumnDefinition(name, type, constraints, typeEnd, tokens.previousEnd());
    }

    /** The clauses of all that has been read. */
    List<Clause> clauses() {
        return clauses;
    }

    private void noteClause(@Nullable Name name, List<Constraint> read, @Nullable Name column, int start) {
        clauses.add(new Clause(name, read.isEmpty() ? null : read.get(0), column, start, tokens.start()));
    }

    /** A name is a clause of its own, which no constraint need follow. */
    boolean acceptConstraintName() {
        if (!tokens.accept(Token.CONSTRAINT)) {
            return false;
        }
        constraintName = tokens.name();
        checkName = constraintName;
        return true;
    }

    private @Nullable Name takeConstraintName() {
        Name name = constraintName;
        constraintName = null;
        return name;
    }

    private boolean acceptColumnClause(Name column, List<Constraint> constraints) {
        Name name = takeConstraintName();
        if (tokens.accept(Token.PRIMARY, Token.KEY)) {
            List<OrderTerm> terms = keyOn(column, expressions.descending());
            constraints.add(new Constraint.PrimaryKey(name, terms, onConflict(), tokens.accept(Token.AUTOINCREMENT)));
        } else if (tokens.accept(Token.UNIQUE)) {
            constraints.add(new Constraint.Unique(name, keyOn(column, false), onConflict()));
        } else if (atDeferrable()) {
            deferLatestKey(deferred());
        } else if (tokens.accept(Token.NOT, Token.NULL)) {
            constraints.add(new Constraint.NotNull(onConflict()));
        } else if (tokens.accept(Token.NULL)) {
            onConflict();
        } else if (tokens.at(Token.CHECK)) {
            constraints.add(check());
        } else if (tokens.accept(Token.DEFAULT)) {
            constraints.add(defaultValue(column));
        } else if (tokens.accept(Token.COLLATE)) {
            constraints.add(new Constraint.Collate(tokens.identifierOrString()));
        } else if (tokens.at(Token.REFERENCES)) {
            addForeignKey(constraints, references(name, List.of(column), true));
            deferLatestKey(atDeferrable() && deferred());
        } else if (tokens.accept(Token.GENERATED, Token.ALWAYS) || tokens.at(Token.AS)) {
            constraints.add(generated(column));
        } else if (tokens.at(Token.WITHOUT) && tokens.acceptWords("WITHOUT", "SYSTEM", "VERSIONING")) {
            constraints.add(new Constraint.Unversioned());
        } else {
            return false;
        }
        return true;
    }

    private static List<OrderTerm> keyOn(Name column, boolean descending) {
        return List.of(new OrderTerm(new Expression.Column(null, null, column), descending, !descending));
    }

    /** The commas between table constraints are optional. */
    private List<Constraint> tableConstraints() {
        List<Constraint> constraints = new ArrayList<>();
        while (true) {
            int start = tokens.previousEnd();
            int count = constraints.size();
            Name name = acceptConstraintName() ? constraintName : null;
            if (name == null
                    || !(tokens.at(Token.CONSTRAINT) || tokens.at(Token.COMMA) || tokens.at(Token.RIGHT_PAREN))) {
                addTableConstraint(constraints);
            }
            noteClause(name, constraints.subList(count, constraints.size()), null, start);
            if (tokens.at(Token.RIGHT_PAREN)) {
                return constraints;
            }
            if (tokens.accept(Token.COMMA)) {
                constraintName = null;
                checkName = null;
            }
        }
    }

    /** The constraint that ALTER TABLE adds, from its name if it has one. */
    Definition addedConstraint(QualifiedName table) {
        int start = tokens.start();
        Name name = acceptConstraintName() ? constraintName : null;
        List<Constraint> constraints = new ArrayList<>();
        addTableConstraint(constraints);
        return new Definition.AddConstraint(table, name, constraints.get(0), tokens.consumedSince(start));
    }

    /** Reads any expression, and gives it in a form that may follow DEFAULT in a column's definition. */
    String newDefault(Name column) {
        int start = tokens.start();
        Lexer ahead = new Lexer(tokens.sql(), start, tokens.sql().length());
        parameters.refusedIn(expressions::expression, "default value of column [" + column + "] is not constant");
        String text = tokens.consumedSince(start);
        Token first = ahead.next();
        boolean signed = (first == Token.MINUS || first == Token.PLUS) && ahead.next() == Token.NUMBER;
        for (int depth = first == Token.LEFT_PAREN ? 1 : 0; depth > 0; ) {
            Token next = ahead.next();
            depth += next == Token.LEFT_PAREN ? 1 : next == Token.RIGHT_PAREN ? -1 : 0;
        }
        boolean isOneTerm =
                ahead.end() == tokens.previousEnd() && (signed || (first != Token.MINUS && first != Token.PLUS));
        return isOneTerm ? text : "(" + text + ")";
    }

    private void addTableConstraint(List<Constraint> constraints) {
        Name name = takeConstraintName();
        if (tokens.accept(Token.PRIMARY, Token.KEY)) {
            List<OrderTerm> terms = keyTerms();
            boolean autoincrement = tokens.accept(Token.AUTOINCREMENT);
            tokens.expect(Token.RIGHT_PAREN);
            constraints.add(new Constraint.PrimaryKey(name, terms, onConflict(), autoincrement));
        } else if (tokens.accept(Token.UNIQUE)) {
            List<OrderTerm> terms = keyTerms();
            tokens.expect(Token.RIGHT_PAREN);
            constraints.add(new Constraint.Unique(name, terms, onConflict()));
        } else if (tokens.accept(Token.FOREIGN, Token.KEY)) {
            addForeignKey(constraints, references(name, tokens.namesInParentheses(), false));
            deferLatestKey(atDeferrable() && deferred());
        } else {
            constraints.add(tableCheck());
        }
    }

    /** An opening parenthesis, and the terms of a key or an index. */
    List<OrderTerm> keyTerms() {
        tokens.expect(Token.LEFT_PAREN);
        return parameters.refusedIn(() -> expressions.keyTerms(true), "parameters prohibited in index expressions");
    }

    @Nullable
    ConflictAction onConflict() {
        return tokens.accept(Token.ON, Token.CONFLICT) ? WriteParser.conflictAction(tokens) : null;
    }

    /** A table's CHECK may have a conflict clause, which means nothing. */
    private Constraint.Check tableCheck() {
        Constraint.Check check = check();
        onConflict();
        return check;
    }

    private Constraint.Check check() {
        tokens.expect(Token.CHECK);
        Enclosed condition = enclosed("parameters prohibited in CHECK constraints");
        return new Constraint.Check(checkName, condition.expression(), condition.text());
    }

    private record Enclosed(Expression expression, String text) {}

    private Enclosed enclosed(String parameterRefusal) {
        tokens.expect(Token.LEFT_PAREN);
        int start = tokens.previousEnd();
        Expression expression = parameters.refusedIn(expressions::expression, parameterRefusal);
        String text = tokens.trimmedSince(start);
        tokens.expect(Token.RIGHT_PAREN);
        return new Enclosed(expression, text);
    }

    private Constraint defaultValue(Name column) {
        if (tokens.at(Token.LEFT_PAREN)) {
            Enclosed value = enclosed("default value of column [" + column + "] is not constant");
            return new Constraint.Default(value.expression(), value.text());
        }
        int start = tokens.start();
        Expression value = simpleDefault();
        return new Constraint.Default(value, tokens.consumedSince(start));
    }

    private Expression simpleDefault() {
        OperandParser operands = expressions.operands();
        if (tokens.accept(Token.MINUS)) {
            return operands.negated(operands.constant());
        }
        if (tokens.accept(Token.PLUS) || !atDefaultWord()) {
            return operands.constant();
        }
        Name word = tokens.name();
        boolean truthValue = word.quote() == 0 && (word.is("true") || word.is("false"));
        return new Expression.Literal(truthValue ? Value.of(word.is("true")) : Value.of(word.text()));
    }

    private boolean atDefaultWord() {
        return switch (tokens.current()) {
            case CURRENT_DATE, CURRENT_TIME, CURRENT_TIMESTAMP -> false;
            case INDEXED -> true;
            default -> tokens.current().isIdentifier();
        };
    }

    private Constraint generated(Name column) {
        tokens.expect(Token.AS);
        Expression value =
                enclosed("parameters prohibited in generated columns").expression();
        if (tokens.accept(Token.VIRTUAL) || !tokens.current().isIdentifier()) {
            return new Constraint.Generated(value, false);
        }
        if (!Ascii.equalsIgnoreCase(tokens.text(), "stored")) {
            throw Tokens.invalid("error in generated column \"" + column + "\"");
        }
        return tokens.consumeAs(new Constraint.Generated(value, true));
    }

    private ForeignKey references(@Nullable Name name, List<Name> columns, boolean onColumn) {
        tokens.expect(Token.REFERENCES);
        Name parent = tokens.name();
        List<Name> parentColumns = tokens.optionalNamesInParentheses();
        if (!parentColumns.isEmpty() && parentColumns.size() != columns.size()) {
            throw Tokens.invalid(
                    onColumn
                            ? "foreign key on " + columns.get(0) + " should reference only one column of table "
                                    + parent
                            : "number of columns in foreign key does not match the number of columns in the referenced table");
        }
        Action onDelete = Action.NO_ACTION;
        Action onUpdate = Action.NO_ACTION;
        // MATCH and ON INSERT mean nothing.
        while (tokens.at(Token.ON) || tokens.at(Token.MATCH)) {
            if (tokens.accept(Token.MATCH)) {
                tokens.name();
                continue;
            }
            tokens.expect(Token.ON);
            if (tokens.accept(Token.DELETE)) {
                onDelete = action();
            } else if (tokens.accept(Token.UPDATE)) {
                onUpdate = action();
            } else {
                tokens.expect(Token.INSERT);
                action();
            }
        }
        return new ForeignKey(name, columns, parent, parentColumns, onDelete, onUpdate, false);
    }

    private Action action() {
        if (tokens.accept(Token.NO, Token.ACTION)) {
            return Action.NO_ACTION;
        }
        if (tokens.accept(Token.CASCADE)) {
            return Action.CASCADE;
        }
        if (tokens.accept(Token.RESTRICT)) {
            return Action.RESTRICT;
        }
        tokens.expect(Token.SET);
        if (tokens.accept(Token.NULL)) {
            return Action.SET_NULL;
        }
        tokens.expect(Token.DEFAULT);
        return Action.SET_DEFAULT;
    }

    private void addForeignKey(List<Constraint> constraints, ForeignKey key) {
        latestKeyOwner = constraints;
        latestKeyIndex = constraints.size();
        constraints.add(key);
    }

    private boolean atDeferrable() {
        return tokens.at(Token.DEFERRABLE)
                || (tokens.at(Token.NOT) && tokens.lookAhead().next() == Token.DEFERRABLE);
    }

    /** Reads a DEFERRABLE clause, and tells whether it is the one form that defers. */
    private boolean deferred() {
        boolean deferrable = !tokens.accept(Token.NOT);
        tokens.expect(Token.DEFERRABLE);
        if (!tokens.accept(Token.INITIALLY) || tokens.accept(Token.IMMEDIATE)) {
            return false;
        }
        tokens.expect(Token.DEFERRED);
        return deferrable;
    }

    private void deferLatestKey(boolean deferred) {
        if (!latestKeyOwner.isEmpty() && latestKeyOwner.get(latestKeyIndex) instanceof ForeignKey key) {
            latestKeyOwner.set(
                    latestKeyIndex,
                    new ForeignKey(
                            key.name(),
                            key.columns(),
                            key.parent(),
                            key.parentColumns(),
                            key.onDelete(),
                            key.onUpdate(),
                            deferred));
        }
    }

    /** Reads the two words that name an option which tracks changes, if they are next. */
    static @Nullable TableOption acceptTracking(Tokens tokens) {
        if (tokens.acceptWords("SYSTEM", "VERSIONING")) {
            return TableOption.SYSTEM_VERSIONING;
        }
        if (tokens.acceptWords("HISTORY", "GUARD")) {
            return TableOption.HISTORY_GUARD;
        }
        return tokens.acceptWords("CHANGE", "FEED") ? TableOption.CHANGE_FEED : null;
    }
}
