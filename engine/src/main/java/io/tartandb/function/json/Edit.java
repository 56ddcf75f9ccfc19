package io.tartandb.function.json;

import io.tartandb.function.Definitions;
import io.tartandb.function.json.JsonPath.Index;
import io.tartandb.function.json.JsonPath.Match;
import io.tartandb.function.json.JsonPath.Member;
import io.tartandb.function.json.JsonPath.Step;
import io.tartandb.value.Value;
import io.tartandb.value.json.BinaryWriter;
import io.tartandb.value.json.Element;
import io.tartandb.value.json.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A change at one path. It builds a new document, and gives back the same one where there is nothing to do. */
record Edit(Mode mode, JsonPath path, Element value) {
    enum Mode {
        /** Adds what is missing. */
        INSERT,
        /** Overwrites what is there. */
        REPLACE,
        /** Does either. */
        SET,
        /** Makes room in an array. */
        ARRAY_INSERT,
        /** Takes out what is there; the value is not used. */
        REMOVE
    }

    Element applyTo(Element root) {
        int stepCount = path.steps().size();
        if (stepCount == 0) {
            return mode == Mode.SET || mode == Mode.REPLACE ? BinaryWriter.replacement(root, value) : root;
        }
        List<Element> parents = new ArrayList<>(List.of(root));
        Match match = path.follow(root, 0);
        while (match != null && parents.size() < stepCount) {
            parents.add(match.element());
            match = path.follow(match.element(), parents.size() - 1);
        }
        int last = parents.size() - 1;
        Element changed = match != null ? change(parents.get(last), match) : extend(parents.get(last), last);
        if (changed == null) {
            return root;
        }
        for (int i = last; i > 0; i--) {
            changed = BinaryWriter.splice(
                    parents.get(i - 1), parents.get(i).offset(), parents.get(i).end(), changed);
        }
        return changed;
    }

    /** The parent of an element that exists, after the change, or null if there is none to make. */
    private @Nullable Element change(Element parent, Match match) {
        checkLastStep();
        Element child = match.element();
        return switch (mode) {
            case INSERT -> null;
            case REPLACE, SET ->
                BinaryWriter.splice(parent, child.offset(), child.end(), BinaryWriter.replacement(child, value));
            case ARRAY_INSERT -> BinaryWriter.splice(parent, child.offset(), child.offset(), value);
            case REMOVE -> BinaryWriter.splice(parent, match.entry(), child.end());
        };
    }

    /** Appends the value inside the containers that the remaining steps call for, if each step points at an end. */
    private @Nullable Element extend(Element parent, int firstStep) {
        if (mode == Mode.REPLACE || mode == Mode.REMOVE || !pointsAtEnd(parent, firstStep)) {
            return null;
        }
        List<Element> containers = new ArrayList<>(List.of(parent));
        for (int i = firstStep + 1; i < path.steps().size(); i++) {
            Element empty = BinaryWriter.empty(path.steps().get(i) instanceof Member ? Kind.OBJECT : Kind.ARRAY);
            if (path.follow(empty, i) != null || !pointsAtEnd(empty, i)) {
                return null;
            }
            containers.add(empty);
        }
        checkLastStep();
        Element child = value;
        for (int i = containers.size() - 1; i >= 0; i--) {
            Element container = containers.get(i);
            child = path.steps().get(firstStep + i) instanceof Member member
                    ? BinaryWriter.splice(container, container.end(), container.end(), member.label(), child)
                    : BinaryWriter.splice(container, container.end(), container.end(), child);
        }
        return child;
    }

    private boolean pointsAtEnd(Element parent, int stepIndex) {
        Step step = path.steps().get(stepIndex);
        if (step instanceof Member && parent.kind() == Kind.OBJECT) {
            if (!path.text().endsWith("]")) {
                checkLastStep();
            }
            return true;
        }
        return step instanceof Index index
                && parent.kind() == Kind.ARRAY
                && index.resolve(parent) == parent.childCount();
    }

    private void checkLastStep() {
        if (mode == Mode.ARRAY_INSERT && !(path.steps().get(path.steps().size() - 1) instanceof Index)) {
            throw Definitions.invalid("not an array element: " + Value.of(path.text()));
        }
    }
}
