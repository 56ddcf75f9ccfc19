package io.tartandb.exec;

import io.tartandb.sql.ast.Definition;

/** Is told of a change to a row, just after it is made. It may fail the statement by throwing. */
public interface RowObserver {
    void rowChanged(Definition.Event event, String database, String table, long rowid);
}
