package io.tartandb.function.json;

import io.tartandb.value.Value;
import io.tartandb.value.json.Documents;
import io.tartandb.value.json.Element;

/** How a function gives a document. It is all that sets a jsonb_ function apart from its json_ twin. */
enum Format {
    TEXT,
    BINARY;

    static Format of(String function) {
        return function.startsWith("jsonb") ? BINARY : TEXT;
    }

    Value document(Element element) {
        return this == TEXT ? element.toJson() : element.toBlob();
    }

    /** A document that was built as text. SQLite builds some that way in either format, which shows in their bytes. */
    Value document(Value json) {
        return this == TEXT ? json : Documents.parse(json).toBlob();
    }

    /** A scalar as an SQL value, or a container as a document. */
    Value value(Element element) {
        return element.kind().isContainer() ? document(element) : element.toValue();
    }
}
