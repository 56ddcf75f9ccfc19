package io.tartandb.exec.write;

import io.tartandb.value.Value;

/** A compiled INSERT, UPDATE or DELETE. */
public sealed interface Modification permits Insertion, Update, Deletion {
    void run(Value[] frame, Outcome outcome);
}
