package io.tartandb.search;

import io.tartandb.search.fts4.Fts4Table;
import io.tartandb.search.fts4.TermStatistics;
import io.tartandb.search.fts4.TokenTable;
import io.tartandb.search.fts5.Fts5Table;
import io.tartandb.search.fts5.Vocabulary;
import io.tartandb.search.rtree.RTreeTable;
import io.tartandb.search.token.Tokenizer;
import io.tartandb.search.token.Tokenizers;
import io.tartandb.sql.ast.Name;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.text.Ascii;
import io.tartandb.virtual.Declaration;
import io.tartandb.virtual.VirtualTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The modules that one connection knows by name. */
public final class Modules {
    /** All that USING may name. {@code dbstat} is a {@link VirtualTable.Eponymous} source of the session's. */
    public static final List<String> NAMES =
            List.of("dbstat", "fts3", "fts3tokenize", "fts4", "fts4aux", "fts5", "fts5vocab", "rtree", "rtree_i32");

    private final Map<String, Function<List<String>, Tokenizer>> tokenizers = new HashMap<>();

    /** Adds a tokenizer, as the way to make one from its arguments. */
    public void registerTokenizer(String name, Function<List<String>, Tokenizer> factory) {
        tokenizers.put(Ascii.lower(name), factory);
    }

    private @Nullable Function<List<String>, Tokenizer> registeredTokenizer(String name) {
        return tokenizers.get(Ascii.lower(name));
    }

    /** Throws if there is no such module, or if it refuses the arguments. */
    public VirtualTable connect(Declaration declaration) {
        Name module = declaration.definition().module();
        return switch (module.key()) {
            case "rtree" -> new RTreeTable(declaration, false);
            case "rtree_i32" -> new RTreeTable(declaration, true);
            case "fts5" ->
                Fts5Table.connect(declaration, words -> Tokenizers.forFts5(words, this::registeredTokenizer));
            case "fts5vocab" -> Vocabulary.connect(declaration);
            case "fts3", "fts4" -> Fts4Table.connect(declaration, this::fts4Tokenizer);
            case "fts4aux" -> new TermStatistics(declaration);
            case "fts3tokenize" -> new TokenTable(declaration, this::fts4Tokenizer);
            default -> throw new TartanException(ErrorCode.UNSUPPORTED, "no such module: " + module);
        };
    }

    private Tokenizer fts4Tokenizer(List<String> words) {
        return Tokenizers.forFts4(words, this::registeredTokenizer);
    }
}
