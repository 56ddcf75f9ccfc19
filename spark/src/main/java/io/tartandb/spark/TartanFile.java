package io.tartandb.spark;

import io.tartandb.Config;
import io.tartandb.Database;
import io.tartandb.value.TartanException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.Map;

/** A file and the options to open it with, in a form that can be sent to an executor. */
record TartanFile(String path, Map<String, String> options) implements Serializable {
    Database openReadOnly() {
        Config config = Config.defaults();
        for (Map.Entry<String, String> option : options.entrySet()) {
            config = config.with(option.getKey(), option.getValue());
        }
        return Database.open(Path.of(path), config.readOnly(true));
    }

    /** The error, with a message that says which of many files it is about. */
    TartanException blame(TartanException error) {
        return error.getMessage().contains(path)
                ? error
                : new TartanException(error.code(), path + ": " + error.getMessage(), error);
    }
}
