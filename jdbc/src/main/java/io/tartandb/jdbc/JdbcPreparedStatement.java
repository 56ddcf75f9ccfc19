package io.tartandb.jdbc;

import io.tartandb.Script;
import io.tartandb.jdbc.error.SqlErrors;
import io.tartandb.jdbc.lob.ParameterObjects;
import io.tartandb.jdbc.lob.StreamedValue;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.sql.ParameterMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A compiled statement. Parameters wait here until it runs, so setting one never disturbs rows that are being read. */
final class JdbcPreparedStatement extends BasePreparedStatement {
    private final io.tartandb.Statement compiled;
    /** Any further statements in the text. Each is compiled in its turn, as it may name what an earlier one makes. */
    private final List<Script.Part> rest;

    private final boolean givesRows;

    private final boolean allKeys;
    private final Value[] parameters;
    private final ParameterObjects largeObjects = new ParameterObjects();

    /** The parameters of each entry of the batch, one entry after another. */
    private final List<Value> batchValues = new ArrayList<>();

    private int batchSize;

    /** The instant of each parameter that is a time, by its position, and likewise by its position among the batch's values. */
    private final Map<Integer, Instant> instants = new HashMap<>();

    private final Map<Integer, Instant> batchInstants = new HashMap<>();

    JdbcPreparedStatement(JdbcConnection connection, String sql, boolean allKeys) throws SQLException {
        super(connection);
        this.allKeys = allKeys;
        List<Script.Part> parts = mayHoldSeveral(sql) ? Script.split(sql) : List.of();
        rest = parts.size() > 1 ? parts.subList(1, parts.size()) : List.of();
        for (Script.Part part : rest) {
            if (hasParameter(part.sql())) {
                throw SqlErrors.misuse("only the first of several statements can have parameters");
            }
        }
        compiled =
                connection.session().prepare(rest.isEmpty() ? sql : parts.get(0).sql());
        givesRows = !compiled.columns().isEmpty();

        parameters = new Value[compiled.parameterCount()];
        Arrays.fill(parameters, Value.NULL);
    }

    private static boolean hasParameter(String sql) {
        for (Script.Token token : Script.tokens(sql)) {
            if (token.kind() == Script.Token.Kind.PARAMETER) {
                return true;
            }
        }
        return false;
    }

    @Override
    void set(int parameter, Value value) throws SQLException {
        checkParameter(parameter);
        put(parameter, value);
        largeObjects.releaseParameter(parameter - 1);
    }

    private void put(int parameter, Value value) {
        parameters[parameter - 1] = value;
        if (!instants.isEmpty()) {
            instants.remove(parameter - 1);
        }
    }

    @Override
    void setInstant(int parameter, Value stored, Instant instant) throws SQLException {
        set(parameter, stored);
        instants.put(parameter - 1, instant);
    }

    @Override
    void setStreamed(int parameter, Source source) throws SQLException {
        checkParameter(parameter);
        StreamedValue streamed = source.read(connection.session());
        put(parameter, streamed.value());
        largeObjects.replaceParameter(parameter - 1, streamed);
    }

    private void checkParameter(int parameter) throws SQLException {
        checkOpen();
        if (parameter < 1 || parameter > parameters.length) {
            throw SqlErrors.outOfRange("parameter", parameter, parameters.length);
        }
    }

    @Override
    public void clearParameters() throws SQLException {
        checkOpen();
        Arrays.fill(parameters, Value.NULL);
        instants.clear();
        largeObjects.releaseParameters();
    }

    @Override
    public ResultSet executeQuery() throws SQLException {
        if (!rest.isEmpty()) {
            return runSeveral(this::showFirstRows);
        }
        startRun();
        try {
            bindParameters();
            ResultSet rows = query(compiled);
            largeObjects.keepForRows();
            return rows;
        } catch (TartanException e) {
            throw SqlErrors.of(e);
        }
    }

    @Override
    void rowsEnded() {
        largeObjects.releaseRows();
    }

    @Override
    public long executeLargeUpdate() throws SQLException {
        startRun();
        if (givesRows) {
            throw SqlErrors.misuse("Query returns results");
        }
        try {
            bindParameters();
            return showCount(updateAll());
        } catch (TartanException e) {
            throw SqlErrors.of(e);
        }
    }

    @Override
    public boolean execute() throws SQLException {
        if (!rest.isEmpty()) {
            return runSeveral(() -> showNextResult() != null);
        }
        if (givesRows) {
            executeQuery();
        } else {
            executeLargeUpdate();
        }
        return givesRows;
    }

    private interface Outcome<T> {
        T show() throws SQLException;
    }

    /** Only the first statement has parameters, and its rows are read at once, so no large object is kept for them. */
    private <T> T runSeveral(Outcome<T> outcome) throws SQLException {
        startRun();
        try {
            bindParameters();
            queue(compiled, false, allKeys);
            queueEach(rest, allKeys);
            return outcome.show();
        } catch (TartanException e) {
            throw SqlErrors.of(e);
        }
    }

    private long updateAll() {
        return update(compiled, allKeys) + updateEach(rest, allKeys);
    }

    private void bindParameters() {
        for (int i = 0; i < parameters.length; i++) {
            bind(i + 1, parameters[i], instants.isEmpty() ? null : instants.get(i));
        }
    }

    private void bind(int number, Value value, @Nullable Instant instant) {
        if (instant == null) {
            compiled.bind(number, value);
        } else {
            compiled.bindTime(number, value, instant);
        }
    }

    @Override
    public void addBatch() throws SQLException {
        checkOpen();
        for (Map.Entry<Integer, Instant> time : instants.entrySet()) {
            batchInstants.put(batchValues.size() + time.getKey(), time.getValue());
        }
        Collections.addAll(batchValues, parameters);
        largeObjects.keepForBatch();
        batchSize++;
    }

    @Override
    public void clearBatch() throws SQLException {
        checkOpen();
        batchValues.clear();
        batchInstants.clear();
        largeObjects.releaseBatch();
        batchSize = 0;
    }

    @Override
    public long[] executeLargeBatch() throws SQLException {
        return runBatch(batchSize, this::runBatchEntry);
    }

    private long runBatchEntry(int index) {
        int first = index * parameters.length;
        for (int i = 0; i < parameters.length; i++) {
            bind(i + 1, batchValues.get(first + i), batchInstants.isEmpty() ? null : batchInstants.get(first + i));
        }
        return updateAll();
    }

    @Override
    public void setQueryTimeout(int seconds) throws SQLException {
        super.setQueryTimeout(seconds);
        compiled.timeout(timeout());
    }

    @Override
    public ResultSetMetaData getMetaData() throws SQLException {
        checkOpen();
        try {
            return new JdbcResultSetMetaData(compiled.columns(), column -> Value.NULL);
        } catch (TartanException e) {
            throw SqlErrors.of(e);
        }
    }

    @Override
    public ParameterMetaData getParameterMetaData() throws SQLException {
        checkOpen();
        return new JdbcParameterMetaData(parameters);
    }

    @Override
    public void close() throws SQLException {
        if (!isClosed()) {
            super.close();
            compiled.close();
        }
        largeObjects.releaseAll();
    }
}
