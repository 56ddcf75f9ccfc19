package io.tartandb.files.json;

import io.tartandb.files.source.InputFile;
import io.tartandb.files.source.ReadOptions;
import io.tartandb.files.source.Records;
import io.tartandb.files.source.TableInFile;
import io.tartandb.files.text.DecodingReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;

/** A JSON array of objects, or JSON Lines. Its columns are known only by reading it. */
public record JsonTable(InputFile file, Charset encoding, ReadOptions options) implements TableInFile {
    @Override
    public ReadOptions.Format format() {
        return ReadOptions.Format.JSON;
    }

    @Override
    public boolean named() {
        return true;
    }

    @Override
    public List<String> notes() {
        return List.of();
    }

    @Override
    public Records open() throws IOException {
        InputStream in = file.open();
        try {
            return new JsonRecords(file, new DecodingReader(in, encoding), options);
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }
}
