package io.tartandb.spark;

import io.tartandb.Connection;
import io.tartandb.Database;
import io.tartandb.Rows;
import io.tartandb.spark.TartanPartition.Overflow;
import io.tartandb.spark.TartanPartition.Query;
import io.tartandb.value.TartanException;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.jspecify.annotations.Nullable;

/** Streams one partition on an executor. All its queries see one snapshot. */
final class TartanReader implements PartitionReader<InternalRow> {
    record Factory() implements PartitionReaderFactory {
        @Override
        public PartitionReader<InternalRow> createReader(InputPartition partition) {
            return open((TartanPartition) partition);
        }
    }

    private final TartanFile file;
    private final Database database;
    private final Query query;
    private final Rows rows;

    private TartanReader(TartanPartition partition, Database database) {
        this.file = partition.file();
        this.database = database;
        Connection connection = database.connect();
        connection.execute("BEGIN");
        if (partition.misfits() != null) {
            refuseMisfits(connection, partition.misfits());
        }
        Overflow overflow = partition.overflow();
        this.query =
                overflow != null && isTrue(connection, overflow.possible()) ? overflow.ungrouped() : partition.rows();
        this.rows = run(connection, query.sql());
    }

    private static TartanReader open(TartanPartition partition) {
        try {
            Database database = partition.file().openReadOnly();
            try {
                return new TartanReader(partition, database);
            } catch (RuntimeException | Error e) {
                database.close();
                throw e;
            }
        } catch (TartanException e) {
            throw partition.file().blame(e);
        }
    }

    @Override
    public boolean next() {
        try {
            return rows.next();
        } catch (TartanException e) {
            throw file.blame(e);
        }
    }

    @Override
    public InternalRow get() {
        try {
            return convert(rows, query);
        } catch (TartanException e) {
            throw file.blame(e);
        }
    }

    @Override
    public void close() {
        database.close();
    }

    /** Converting a misfit raises the error that a plain read of it would. */
    private static void refuseMisfits(Connection connection, Query misfits) {
        try (Rows found = run(connection, misfits.sql())) {
            while (found.next()) {
                convert(found, misfits);
            }
        }
    }

    private static boolean isTrue(Connection connection, Sql sql) {
        try (Rows answer = run(connection, sql)) {
            return answer.next() && answer.get(0).asLong() != 0;
        }
    }

    private static Rows run(Connection connection, Sql sql) {
        return connection.query(sql.text(), sql.parameters().toArray());
    }

    private static InternalRow convert(Rows rows, Query query) {
        @Nullable Object[] values = new Object[query.types().size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = query.types().get(i).read(rows.get(i), query.names().get(i));
        }
        return new GenericInternalRow(values);
    }
}
