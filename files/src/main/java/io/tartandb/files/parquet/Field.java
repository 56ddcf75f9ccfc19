package io.tartandb.files.parquet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.parquet.format.ConvertedType;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;

/**
 * A node of a file's schema. Only the leaves have values, each in a column chunk of its own.
 *
 * @param definition how many of the fields down to this one may be absent
 * @param repetition how many of them may be repeated
 * @param firstLeaf the number of the first leaf at or beneath it
 */
record Field(SchemaElement element, List<Field> children, int definition, int repetition, int firstLeaf) {
    private static final int MAX_DEPTH = 100;

    /** The top-level fields of a schema, which the footer lists depth first. */
    static List<Field> parse(List<SchemaElement> schema) throws IOException {
        Iterator<SchemaElement> elements = schema.iterator();
        return children(elements.next(), elements, 0, 0, 0, 0);
    }

    private static List<Field> children(
            SchemaElement parent,
            Iterator<SchemaElement> rest,
            int definition,
            int repetition,
            int firstLeaf,
            int depth)
            throws IOException {
        if (depth > MAX_DEPTH) {
            throw new IOException("its schema is nested too deeply");
        }
        List<Field> children = new ArrayList<>();
        int leaf = firstLeaf;
        for (int i = 0; i < parent.getNum_children(); i++) {
            SchemaElement element = rest.next();
            int defined = definition + (element.getRepetition_type() == FieldRepetitionType.REQUIRED ? 0 : 1);
            int repeated = repetition + (element.getRepetition_type() == FieldRepetitionType.REPEATED ? 1 : 0);
            Field child = new Field(
                    element, children(element, rest, defined, repeated, leaf, depth + 1), defined, repeated, leaf);
            children.add(child);
            leaf += child.leaves().size();
        }
        return children;
    }

    String name() {
        return element.getName();
    }

    boolean isLeaf() {
        return children.isEmpty();
    }

    boolean isRepeated() {
        return element.getRepetition_type() == FieldRepetitionType.REPEATED;
    }

    /** Whether a row has one plain value of it. */
    boolean isFlat() {
        return isLeaf() && repetition == 0;
    }

    List<Field> leaves() {
        return isLeaf()
                ? List.of(this)
                : children.stream().flatMap(child -> child.leaves().stream()).toList();
    }

    boolean isList() {
        return wrapsRepeated()
                && (element.getConverted_type() == ConvertedType.LIST
                        || (element.isSetLogicalType()
                                && element.getLogicalType().isSetLIST()));
    }

    /** Whether it is a map whose keys can be those of a JSON object. */
    boolean isMap() {
        return wrapsRepeated()
                && children.get(0).children.size() == 2
                && children.get(0).children.get(0).isLeaf()
                && (element.getConverted_type() == ConvertedType.MAP
                        || element.getConverted_type() == ConvertedType.MAP_KEY_VALUE
                        || (element.isSetLogicalType()
                                && element.getLogicalType().isSetMAP()));
    }

    private boolean wrapsRepeated() {
        return children.size() == 1 && children.get(0).isRepeated();
    }
}
