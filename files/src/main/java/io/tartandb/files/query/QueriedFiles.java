package io.tartandb.files.query;

import io.tartandb.files.parquet.ParquetTable;
import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.source.TableInFile;
import io.tartandb.files.source.Target;
import io.tartandb.files.survey.Detection;
import io.tartandb.files.text.OptionValues;
import io.tartandb.spi.FileColumn;
import io.tartandb.spi.FileFormats;
import io.tartandb.spi.FileTable;
import io.tartandb.value.TartanException;
import io.tartandb.value.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Some files as one table: their contents, one after the other, and then the labels of each row's file. */
public final class QueriedFiles implements FileTable {
    private final List<String> patterns;
    private final FileSet files;
    private final Contents contents;
    private final List<FileColumn> columns;
    private final List<FileLabel> labels = new ArrayList<>();
    private final List<String> notes;

    private QueriedFiles(
            List<String> patterns, FileSet files, Contents contents, QueryOptions options, List<String> notes) {
        this.patterns = patterns;
        this.files = files;
        this.contents = contents;
        List<FileColumn> all = new ArrayList<>(contents.columns());
        if (options.withFileName) {
            if (has(all, "filename")) {
                throw OptionValues.invalid("filename = true would add a column that the file has already");
            }
            labels.add(FileLabel.ofNames(files));
            all.add(labels.get(0).column());
        }
        // COPY goes by position, and a column in the files themselves wins over a folder's.
        if (options.reading.use == ReadOptions.Use.QUERY && !Boolean.FALSE.equals(options.partitioned)) {
            for (FileLabel label : FileLabel.ofPartitions(files, options.partitioned != null)) {
                if (!has(all, label.column().name())) {
                    labels.add(label);
                    all.add(label.column());
                }
            }
        }
        this.columns = List.copyOf(all);
        this.notes = List.copyOf(notes);
    }

    private static boolean has(List<FileColumn> columns, String name) {
        return columns.stream().anyMatch(column -> column.name().equalsIgnoreCase(name));
    }

    public static QueriedFiles open(FileFormats.Request request) {
        QueryOptions options = new QueryOptions(request);
        FileSet files = FileSet.of(request.paths());
        List<InputFile> inputs = files.members().stream()
                .map(member -> InputFile.of(member.path()))
                .toList();
        Target target = new Target(
                "that is being filled",
                request.target().stream()
                        .map(column -> new Target.Column(column.name(), column.declaredType(), false))
                        .toList());
        return Detection.inSuitableEncoding(options.reading, target, detection -> {
            TableInFile first = detection.find(inputs.get(0));
            List<String> complaints = options.reading.misplacedFor(first.format());
            if (!complaints.isEmpty()) {
                throw first.file().invalid(complaints.get(0));
            }
            Contents contents = first instanceof ParquetTable parquet
                    ? new ParquetContents(footers(parquet, inputs, detection), options)
                    : SurveyedContents.of(first, inputs, files.bytes(), detection, options, target);
            return new QueriedFiles(request.paths(), files, contents, options, detection.notes());
        });
    }

    private static List<ParquetTable> footers(ParquetTable first, List<InputFile> files, Detection detection)
            throws IOException {
        List<ParquetTable> tables = new ArrayList<>(List.of(first));
        for (InputFile file : files.subList(1, files.size())) {
            tables.add((ParquetTable) sameFormat(detection.find(file), first));
        }
        return tables;
    }

    static TableInFile sameFormat(TableInFile table, TableInFile first) {
        if (table.format() != first.format()) {
            throw table.file()
                    .invalid("it is " + table.format() + ", but " + first.file().name() + " is " + first.format());
        }
        return table;
    }

    @Override
    public List<FileColumn> columns() {
        return columns;
    }

    @Override
    public List<String> notes() {
        return Stream.concat(notes.stream(), contents.notes().stream())
                .distinct()
                .map(note -> String.join(", ", patterns) + ": " + QueryOptions.inSql(note))
                .toList();
    }

    @Override
    public double estimatedRows() {
        return Math.max(1, contents.estimatedRows());
    }

    @Override
    public boolean isCurrent() {
        try {
            return files.equals(FileSet.of(patterns));
        } catch (TartanException gone) {
            return false;
        }
    }

    @Override
    public List<Part> parts(boolean forThreads) {
        List<Part> parts = new ArrayList<>();
        int width = contents.columns().size();
        for (int file = 0; file < files.members().size(); file++) {
            List<Value> values = new ArrayList<>();
            for (FileLabel label : labels) {
                values.add(label.values().get(file));
            }
            for (Part part : contents.parts(file, forThreads)) {
                parts.add(labels.isEmpty() ? part : new LabelledPart(part, width, values));
            }
        }
        return parts;
    }
}
