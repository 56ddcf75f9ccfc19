package io.tartandb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.tartandb.durability.Sql;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the examples in the manual, and holds them to the results that it shows. */
class ManualExamplesTest {
    @ParameterizedTest
    @ValueSource(strings = {"history.md", "operations.md", "search.md"})
    void sql(String page) throws IOException {
        String sql = examples(page, "sql");
        List<String> printed = new ArrayList<>();
        try (Database database = Database.inMemory(Config.defaults())) {
            Connection connection = database.connect();
            Script.split(sql).forEach(statement -> printed.addAll(Sql.rows(connection, statement.sql())));
        }
        assertEquals(results(sql, "--> "), printed);
    }

    @ParameterizedTest
    @ValueSource(strings = {"java-api.md", "operations.md"})
    void java(String page, @TempDir Path directory) throws Exception {
        String code = examples(page, "java");
        Path source =
                Files.writeString(directory.resolve("Examples.java"), """
                import io.tartandb.*;
                import io.tartandb.entity.*;
                import io.tartandb.extension.*;
                import io.tartandb.value.*;
                import java.lang.management.*;
                import java.nio.file.*;
                import java.time.*;
                import java.util.*;
                import java.util.concurrent.*;
                import java.util.regex.*;
                import java.util.stream.*;
                import javax.management.ObjectName;
                public class Examples { public static void run(java.io.PrintWriter out, Path folder) throws Exception {
                """ + code.replace("System.out", "out") + "}}");
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()));
        StringWriter printed = new StringWriter();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {directory.toUri().toURL()})) {
            loader.loadClass("Examples")
                    .getMethod("run", PrintWriter.class, Path.class)
                    .invoke(null, new PrintWriter(printed), directory);
        }
        assertEquals(results(code, "//> "), printed.toString().lines().toList());
    }

    private static String examples(String page, String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs", page)))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
    }

    private static List<String> results(String examples, String mark) {
        List<String> results = examples.lines()
                .filter(line -> line.startsWith(mark))
                .map(line -> line.substring(mark.length()))
                .toList();
        assertFalse(results.isEmpty());
        return results;
    }
}
