package io.tartandb.plan.bind;

import io.tartandb.catalog.Constants;
import io.tartandb.catalog.Errors;
import io.tartandb.catalog.Table;
import io.tartandb.function.file.FileSource;
import io.tartandb.plan.Lists;
import io.tartandb.plan.Namespace;
import io.tartandb.plan.OutputColumn;
import io.tartandb.plan.Plan;
import io.tartandb.plan.Variable;
import io.tartandb.spi.FileColumn;
import io.tartandb.spi.FileFormats;
import io.tartandb.spi.FileTable;
import io.tartandb.sql.ast.Expression;
import io.tartandb.sql.ast.From;
import io.tartandb.sql.ast.Name;
import io.tartandb.sql.ast.QualifiedName;
import io.tartandb.sql.parser.SqlParser;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.SqlAction;
import io.tartandb.value.StorageClass;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Collation;
import io.tartandb.value.rule.Comparison;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Binds data files in a FROM clause. Their columns depend on the files, so they are opened here, and their names and options
 * must be literals or parameters. This is the only way in which a statement comes to read one, and so is where that is refused.
 */
final class FileBinder {
    private static final List<String> EXTENSIONS = List.of("csv", "tsv", "json", "jsonl", "ndjson", "parquet", "xlsx");

    private final Context context;

    FileBinder(Context context) {
        this.context = context;
    }

    /** Whether a name that is no table's is quoted, and ends as that of a data file does. */
    static boolean isFileName(QualifiedName name) {
        String text = name.name().key();
        String plain = text.endsWith(".gz") ? text.substring(0, text.length() - ".gz".length()) : text;
        int dot = plain.lastIndexOf('.');
        return name.schema() == null && dot >= 0 && EXTENSIONS.contains(plain.substring(dot + 1));
    }

    /** The format that a table function reads, if it is one that reads files. */
    static @Nullable String formatOf(Name function) {
        return switch (function.key()) {
            case "read_csv", "read_csv_auto" -> "csv";
            case "read_json", "read_json_auto", "read_ndjson" -> "json";
            case "read_parquet", "parquet_scan" -> "parquet";
            case "read_xlsx" -> "xlsx";
            default -> null;
        };
    }

    /** Without an alias, the file goes by its name without folders and extensions. */
    Relation named(String path, @Nullable Name alias) {
        String base = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        String label = alias != null ? alias.text() : base.substring(0, Math.max(0, base.indexOf('.')));
        return bind(new FileFormats.Request("", List.of(path), Map.of(), List.of()), label);
    }

    Relation call(Name function, String format, List<Expression> arguments, String label) {
        Map<String, List<Value>> options = new TreeMap<>();
        for (Expression argument : arguments.subList(1, arguments.size())) {
            if (!(argument instanceof Expression.Compare option)
                    || option.operator() != Comparison.EQUAL
                    || !(option.left() instanceof Expression.Column name)) {
                throw Errors.invalid("after the file, " + function + "() takes options such as header = false");
            }
            if (options.put(name.name().key(), constants(option.right())) != null) {
                throw Errors.invalid("the option " + name.name() + " is given twice");
            }
        }
        return bind(new FileFormats.Request(format, paths(arguments.get(0)), options, List.of()), label);
    }

    Relation copied(From.CopiedFile file) {
        Namespace home = context.catalog().searchRelation(file.table());
        Table table =
                home == null ? null : home.schema().table(file.table().name().text());
        List<FileColumn> target = new ArrayList<>();
        for (BoundQuery.Output output :
                new QueryBinder(file.target(), context, null).bind().outputs()) {
            int position = table == null ? -1 : table.columnPosition(output.name());
            if (table == null
                    || position < 0
                    || position >= table.rowidPosition()
                    || table.column(position).generated() == null) {
                target.add(new FileColumn(output.name(), output.origin().declaredType()));
            }
        }
        return bind(new FileFormats.Request("", paths(file.file()), file.options(), target), "");
    }

    private List<String> paths(Expression expression) {
        List<Value> paths = constants(expression);
        for (Value path : paths) {
            if (path.storageClass() != StorageClass.TEXT) {
                throw new TartanException(ErrorCode.INVALID_ARGUMENT, "non-text filename");
            }
        }
        return Lists.map(paths, Value::asText);
    }

    /** One value or a list. To SQLite's grammar a list such as {@code ['a', 'b']} is a name in brackets. */
    private List<Value> constants(Expression expression) {
        if (expression instanceof Expression.Column word && word.name().quote() == '[') {
            return Lists.map(partsOf(SqlParser.parseExpression("(" + word.name().text() + ")")), FileBinder::literal);
        }
        return Lists.map(
                partsOf(expression),
                part -> part instanceof Expression.Parameter parameter
                        ? context.variables().fixParameter(parameter.number())
                        : literal(part));
    }

    private static List<Expression> partsOf(Expression list) {
        return list instanceof Expression.Row row ? row.parts() : List.of(list);
    }

    private static Value literal(Expression expression) {
        Value value = Constants.valueOf(expression);
        if (value == null) {
            throw Errors.invalid("the name and the options of a file to read must be literals, or parameters outside"
                    + " brackets, since its columns depend on them");
        }
        return value;
    }

    private Relation bind(FileFormats.Request request, String label) {
        context.variables().noteNamedSource();
        if (!context.mayReadFiles()) {
            throw Errors.invalid(
                    "unsafe use of the file '" + request.paths().get(0) + "' in a schema that is not trusted;"
                            + " make the view or trigger TEMP, or say PRAGMA trusted_schema = on");
        }
        for (String path : request.paths()) {
            context.permits(SqlAction.ATTACH, path, null, null);
        }
        FileFormats formats = context.catalog().fileFormats();
        FileTable table = formats.open(request);
        context.variables().noteFile(table);
        FileSource source = new FileSource(table, () -> formats.open(request));
        List<Variable> row = TableSourceBinder.newRow(source, context.variables());
        List<Field> fields = new ArrayList<>();
        for (FileColumn column : table.columns()) {
            fields.add(Field.of(
                    "",
                    label,
                    column.name(),
                    new Typed(row.get(fields.size()), FileSource.affinityOf(column), Collation.BINARY, false),
                    Field.Visibility.NORMAL,
                    OutputColumn.Origin.ofType(column.declaredType())));
        }
        return new Relation(new Plan.SourceScan(source, label, Map.of(), List.of(), row), fields);
    }
}
