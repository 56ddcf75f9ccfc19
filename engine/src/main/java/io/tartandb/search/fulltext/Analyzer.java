package io.tartandb.search.fulltext;

import io.tartandb.function.text.LocalizedText;
import io.tartandb.search.index.DocumentBuffer;
import io.tartandb.search.index.Positions;
import io.tartandb.search.index.Terms;
import io.tartandb.search.query.TextQuery;
import io.tartandb.search.token.Tokenizer;
import io.tartandb.value.IntegerValue;
import io.tartandb.value.Value;
import io.tartandb.value.rule.Affinity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns a table's text into the terms of its index. */
public final class Analyzer {
    /** The rest of a longer token is ignored. */
    private static final int MAX_TOKEN_BYTES = 32768;

    private final TextOptions options;
    private final Supplier<Tokenizer> factory;
    private @Nullable Tokenizer tokenizer;

    /** The tokenizer is made when first needed, so that a table can be read or dropped without it. */
    public Analyzer(TextOptions options, Supplier<Tokenizer> factory) {
        this.options = options;
        this.factory = factory;
    }

    public Tokenizer tokenizer() {
        if (tokenizer == null) {
            tokenizer = factory.get();
        }
        return tokenizer;
    }

    /** The bytes that a value is tokenized as. */
    public static byte[] textOf(Value value) {
        return value.isNull() ? new byte[0] : LocalizedText.textOf(value).asBytes();
    }

    /** The terms of some text in a query. */
    public List<TextQuery.Term> termsOf(byte[] text, boolean endsInPrefix) {
        List<TextQuery.Term> terms = new ArrayList<>();
        tokenizer()
                .tokenize(
                        text,
                        endsInPrefix ? Tokenizer.Purpose.PREFIX_QUERY : Tokenizer.Purpose.QUERY,
                        (term, length, start, end, synonym) -> {
                            if (!synonym || terms.isEmpty()) {
                                terms.add(new TextQuery.Term(new ArrayList<>(1), false, false));
                            }
                            terms.get(terms.size() - 1).forms().add(Arrays.copyOf(term, keptLength(term, length)));
                        });
        return terms;
    }

    private int keptLength(byte[] term, int length) {
        int kept = Math.min(length, MAX_TOKEN_BYTES);
        return options.hasTokenData ? beforeZero(term, kept) : kept;
    }

    private static int beforeZero(byte[] bytes, int length) {
        int at = 0;
        while (at < length && bytes[at] != 0) {
            at++;
        }
        return at;
    }

    /** Begins an edit with the terms of a row, and returns the number of tokens in each column. */
    long[] invert(long rowid, Value[] row, TextOptions.Detail detail, DocumentBuffer buffer) {
        long[] sizes = new long[options.columns.size()];
        Inverter inverter = new Inverter(buffer, detail, languageOf(row));
        buffer.begin(rowid);
        for (int column = 0; column < sizes.length; column++) {
            if (!options.unindexed.get(column) && !row[column].isNull()) {
                inverter.column = column;
                inverter.offset = -1;
                byte[] text = textOf(row[column]);
                tokenizer()
                        .tokenize(
                                options.endsAtZero ? Arrays.copyOf(text, beforeZero(text, text.length)) : text,
                                Tokenizer.Purpose.DOCUMENT,
                                inverter);
                sizes[column] = inverter.offset + 1L;
            }
        }
        return sizes;
    }

    /** The language that a query asks for, where null is the default. One that no row can have is -1. */
    static int languageAskedBy(@Nullable Value given) {
        Value number = given == null ? Value.of(0) : Affinity.NUMERIC.apply(given);
        return number instanceof IntegerValue && number.asLong() >= 0 && number.asLong() <= Integer.MAX_VALUE
                ? (int) number.asLong()
                : -1;
    }

    private int languageOf(Value[] row) {
        return options.languageColumn == null ? 0 : Math.max(0, (int) row[options.columns.size()].asLong());
    }

    /** The term under which an index has a token, or every token that starts with it; or null if many terms must be read for that. */
    byte @Nullable [] termOf(byte[] token, boolean isPrefix, int language) {
        for (int i = 0; isPrefix && i < options.prefixes.size(); i++) {
            if (bytesOfCharacters(token, token.length, options.prefixes.get(i)) == token.length) {
                return Terms.of(Terms.space(language, i + 1), token);
            }
        }
        return isPrefix ? null : Terms.of(Terms.space(language, 0), token);
    }

    /** The length of a token's first so many characters, or -1 if it has fewer. */
    private static int bytesOfCharacters(byte[] token, int length, int characters) {
        int at = 0;
        for (int left = characters; left > 0; left--) {
            if (at++ == length) {
                return -1;
            }
            while (at < length && (token[at] & 0xc0) == 0x80) {
                at++;
            }
        }
        return at;
    }

    private final class Inverter implements Tokenizer.Sink {
        private final DocumentBuffer buffer;
        private final TextOptions.Detail detail;
        private final int language;
        private int column;
        private int offset;

        Inverter(DocumentBuffer buffer, TextOptions.Detail detail, int language) {
            this.buffer = buffer;
            this.detail = detail;
            this.language = language;
        }

        @Override
        public void accept(byte[] term, int length, int start, int end, boolean synonym) {
            offset += synonym && offset >= 0 ? 0 : 1;
            long position = detail == TextOptions.Detail.NONE
                    ? 0
                    : Positions.of(column, detail == TextOptions.Detail.FULL ? offset : 0);
            int kept = keptLength(term, length);
            buffer.add(Terms.space(language, 0), term, kept, position);
            for (int i = 0; i < options.prefixes.size(); i++) {
                int prefix = bytesOfCharacters(term, kept, options.prefixes.get(i));
                if (prefix >= 0) {
                    buffer.add(Terms.space(language, i + 1), term, prefix, position);
                }
            }
        }
    }
}
