package io.tartandb.files.load;

import io.tartandb.Connection;
import io.tartandb.Statement;
import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.Records.Row;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.util.List;

/** Inserts rows into a table: several to a statement if it has no rule that one could break, and otherwise singly. */
public final class Inserter implements AutoCloseable {
    private static final int VALUES_PER_STATEMENT = 256;

    private final InputFile file;
    private final int groupRows;
    private final Statement single;
    private final Statement group;

    /** {@code target} is the table's name and its list of columns, in SQL. */
    public Inserter(Connection connection, InputFile file, String target, int columnCount, boolean takesAnyRow) {
        String row = "(?" + ", ?".repeat(columnCount - 1) + ")";
        String sql = "INSERT INTO " + target + " VALUES " + row;
        this.file = file;
        this.groupRows = takesAnyRow ? Math.max(1, VALUES_PER_STATEMENT / columnCount) : 1;
        this.single = connection.prepare(sql);
        this.group = connection.prepare(sql + (", " + row).repeat(groupRows - 1));
    }

    /** Returns how many rows the table took. */
    public long insert(List<Row> rows) {
        long inserted = 0;
        for (int from = 0; from < rows.size(); ) {
            int count = rows.size() - from >= groupRows ? groupRows : 1;
            inserted += run(count == 1 ? single : group, rows.subList(from, from + count));
            from += count;
        }
        return inserted;
    }

    private long run(Statement insert, List<Row> rows) {
        try {
            int number = 0;
            for (Row row : rows) {
                for (Value cell : row.cells()) {
                    insert.bind(++number, cell);
                }
            }
            return insert.execute();
        } catch (TartanException e) {
            String lastLine =
                    rows.size() == 1 ? "" : " to " + rows.get(rows.size() - 1).line();
            throw new TartanException(e.code(), file.place(rows.get(0).line()) + lastLine + ": " + e.getMessage(), e);
        }
    }

    @Override
    public void close() {
        single.close();
        group.close();
    }
}
