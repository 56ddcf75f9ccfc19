package io.tartandb.catalog;

import io.tartandb.sql.ast.ConflictAction;
import io.tartandb.sql.ast.Expression;
import io.tartandb.value.ErrorCode;
import io.tartandb.value.TartanException;
import io.tartandb.value.rule.Collation;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An index on some terms of a table's rows. Its method decides what is stored.
 *
 * @param sidePage a second root, if the method needs one; otherwise 0
 * @param onConflict the action that the constraint declares, if any
 * @param where the condition of a partial index
 * @param method the name after USING, in lower case
 * @param asynchronous whether it was declared with {@code maintenance = async}
 * @param options the method's own, from the WITH clause, in lower case
 */
public record Index(
        String name,
        int rootPage,
        int sidePage,
        List<Term> terms,
        boolean unique,
        @Nullable ConflictAction onConflict,
        @Nullable Expression where,
        Origin origin,
        String method,
        boolean asynchronous,
        Map<String, String> options) {
    public static final String DEFAULT_METHOD = "btree";

    /** One part of the key. {@code column} is {@link #EXPRESSION} unless the term is a plain column. */
    public record Term(int column, Expression expression, Collation collation, boolean descending) {
        public static final int EXPRESSION = -1;
    }

    /** An index with no pages yet, that has an entry for each row. */
    static Index of(String name, List<Term> terms, boolean unique, @Nullable ConflictAction onConflict, Origin origin) {
        return new Index(name, 0, 0, terms, unique, onConflict, null, origin, DEFAULT_METHOD, false, Map.of());
    }

    /** The column list is optional after USING, and most methods need one. */
    public void requireTerms() {
        if (terms.isEmpty()) {
            throw new TartanException(ErrorCode.SYNTAX, "syntax error: a " + method + " index needs a list of columns");
        }
    }

    /** Whether a term is on a collation that is not built in. */
    public boolean hasRegisteredCollation() {
        for (int i = 0; i < terms.size(); i++) {
            if (!terms.get(i).collation().folds()) {
                return true;
            }
        }
        return false;
    }

    /** The first of its collations that nothing can be compared by, if there is one. */
    public @Nullable Collation unknownCollation() {
        for (int i = 0; i < terms.size(); i++) {
            if (!terms.get(i).collation().isKnown()) {
                return terms.get(i).collation();
            }
        }
        return null;
    }

    /** For a use whose keys must follow from a row alone. {@code use} names it for the error. */
    public void requireBuiltInCollations(String use) {
        for (Term term : terms) {
            if (!term.collation().folds()) {
                throw new TartanException(
                        ErrorCode.UNSUPPORTED, use + " takes only built-in collations, not " + term.collation());
            }
        }
    }

    public Index withTerms(List<Term> others) {
        return new Index(
                name, rootPage, sidePage, others, unique, onConflict, where, origin, method, asynchronous, options);
    }

    Index withRoots(int root, int sideRoot) {
        return new Index(name, root, sideRoot, terms, unique, onConflict, where, origin, method, asynchronous, options);
    }

    public enum Origin {
        CREATE_INDEX,
        UNIQUE,
        PRIMARY_KEY
    }

    /** The term from which a column's value can be read back, or -1. Under any collation but BINARY, a key holds text folded. */
    public int termHolding(int column) {
        for (int i = 0; i < terms.size(); i++) {
            if (terms.get(i).column() == column && terms.get(i).collation().equals(Collation.BINARY)) {
                return i;
            }
        }
        return -1;
    }
}
