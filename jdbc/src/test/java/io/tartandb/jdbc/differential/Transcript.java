package io.tartandb.jdbc.differential;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.sql.Blob;
import java.sql.Clob;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What one driver answered to a series of named calls, as text that can be compared with another's. */
final class Transcript {
    interface Call {
        Object make() throws Exception;
    }

    interface Action {
        void run() throws Exception;
    }

    private static final String ERROR = "error";

    private final String urlPrefix;
    private final Map<String, String> answers = new LinkedHashMap<>();

    Transcript(String urlPrefix) {
        this.urlPrefix = urlPrefix;
    }

    Map<String, String> answers() {
        return answers;
    }

    Connection connect(String location) throws SQLException {
        return DriverManager.getConnection(urlPrefix + location);
    }

    /** A new database in memory, after the given SQL. */
    Connection create(String sql) throws SQLException {
        Connection connection = connect(":memory:");
        try (Statement statement = connection.createStatement()) {
            statement.executeUpdate(sql);
        }
        return connection;
    }

    void ask(String name, Call call) {
        String answer;
        try {
            answer = show(call.make());
        } catch (Exception e) {
            Throwable failure = e instanceof InvocationTargetException ? e.getCause() : e;
            answer = failure instanceof SQLException ? ERROR : "crash";
        }
        if (answers.put(name, answer) != null) {
            throw new AssertionError("asked twice: " + name);
        }
    }

    boolean succeeded(String name) {
        return !List.of(ERROR, "crash").contains(answers.get(name));
    }

    void attempt(String name, Action action) {
        ask(name, () -> {
            action.run();
            return "done";
        });
    }

    /** Calls each method of an interface that takes just such arguments and gives a plain value. */
    void askEach(String prefix, Class<?> type, Object target, Object... arguments) {
        for (Method method : methodsOf(type)) {
            Class<?> result = method.getReturnType();
            if (method.getParameterCount() == arguments.length
                    && Arrays.stream(method.getParameterTypes()).allMatch(int.class::equals)
                    && method.getName().matches("(?!execute|getMore).*")
                    && result != void.class
                    && (result.isPrimitive() || result == String.class)) {
                ask(prefix + " " + method.getName(), () -> method.invoke(target, arguments));
            }
        }
    }

    /** Asks for a listing, and notes each of its columns apart. */
    void askColumns(String name, Call listing) throws Exception {
        try (ResultSet rows = (ResultSet) listing.make()) {
            Map<String, List<String>> columns = new LinkedHashMap<>();
            for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
                columns.put(rows.getMetaData().getColumnLabel(i), new ArrayList<>());
            }
            ask(name + " columns", columns::keySet);
            while (rows.next()) {
                for (Map.Entry<String, List<String>> column : columns.entrySet()) {
                    column.getValue().add(rows.getString(column.getKey()));
                }
            }
            columns.forEach((label, values) -> ask(name + " " + label, () -> values));
        }
    }

    static List<Method> methodsOf(Class<?> type) {
        return Arrays.stream(type.getMethods())
                .filter(method -> !method.isAnnotationPresent(Deprecated.class))
                .sorted(Comparator.comparing(Method::toString))
                .toList();
    }

    @SuppressWarnings("JavaUtilDate")
    private static String show(Object answer) throws SQLException, IOException {
        if (answer instanceof ResultSet rows) {
            return showRows(rows);
        } else if (answer instanceof byte[] bytes) {
            return "x" + HexFormat.of().formatHex(bytes);
        } else if (answer instanceof int[] counts) {
            return Arrays.toString(counts);
        } else if (answer instanceof long[] counts) {
            return Arrays.toString(counts);
        } else if (answer instanceof InputStream stream) {
            return show(stream.readAllBytes());
        } else if (answer instanceof Reader reader) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
        } else if (answer instanceof Blob blob) {
            return show(blob.getBinaryStream());
        } else if (answer instanceof Clob clob) {
            return show(clob.getCharacterStream());
        } else if (answer instanceof java.util.Date date) {
            return date.getTime() + " ms";
        }
        return answer instanceof Long ? answer + "L" : String.valueOf(answer);
    }

    private static String showRows(ResultSet rows) throws SQLException, IOException {
        try (rows) {
            StringJoiner text = new StringJoiner(" ", "(", ")");
            while (rows.next()) {
                StringJoiner row = new StringJoiner("|");
                for (int i = 1; i <= rows.getMetaData().getColumnCount(); i++) {
                    row.add(show(rows.getObject(i)));
                }
                text.add(row.toString());
            }
            return text.toString();
        }
    }
}
