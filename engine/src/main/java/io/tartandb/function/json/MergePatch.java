package io.tartandb.function.json;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.tartandb.value.json.BinaryWriter;
import io.tartandb.value.json.Element;
import io.tartandb.value.json.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The merge of RFC 7396. An instance merges one object of the patch into one of the target. Where an object has a name
 * twice, the first is the one that is patched.
 */
final class MergePatch {
    /** A member of the object that is being built. It has no value once it is removed, or before it is merged. */
    private static final class Member {
        final Element label;

        @Nullable
        Element value;

        Member(Element label) {
            this.label = label;
        }
    }

    private final List<Member> members = new ArrayList<>();
    private final Map<String, ArrayDeque<Member>> byName = new HashMap<>();
    private final Element patch;
    private final Member destination;
    private int at;

    private MergePatch(Member destination, Element patch) {
        this.destination = destination;
        this.patch = patch;
        at = patch.start();
        Element target = destination.value;
        if (target != null && target.kind() == Kind.OBJECT) {
            int offset = target.start();
            while (offset < target.end()) {
                Element label = target.label(offset);
                Element value = target.child(label.end());
                add(label).value = value;
                offset = value.end();
            }
        }
    }

    static Element apply(Element target, Element patch) {
        if (patch.kind() != Kind.OBJECT) {
            return BinaryWriter.replacement(target, patch);
        }
        Member whole = new Member(target);
        whole.value = target;
        ArrayDeque<MergePatch> open = new ArrayDeque<>(List.of(new MergePatch(whole, patch)));
        while (!open.isEmpty()) {
            Element.checkDepth(open.size());
            MergePatch inner = open.element().advance();
            if (inner != null) {
                open.push(inner);
            } else {
                open.pop().finish();
            }
        }
        return requireNonNull(whole.value);
    }

    /** Applies members of the patch until one is an object, whose merge it returns. */
    private @Nullable MergePatch advance() {
        while (at < patch.end()) {
            Element label = patch.label(at);
            Element change = patch.child(label.end());
            at = change.end();
            ArrayDeque<Member> named = named(label);
            Member member = named.isEmpty() ? add(label) : named.element();
            switch (change.kind()) {
                case NULL -> named.remove().value = null;
                case OBJECT -> {
                    return new MergePatch(member, change);
                }
                default ->
                    member.value = member.value == null ? change : BinaryWriter.replacement(member.value, change);
            }
        }
        return null;
    }

    private ArrayDeque<Member> named(Element label) {
        return byName.computeIfAbsent(label.toValue().asText(), name -> new ArrayDeque<>(1));
    }

    private Member add(Element label) {
        Member member = new Member(label);
        members.add(member);
        named(label).add(member);
        return member;
    }

    private void finish() {
        BinaryWriter writer = new BinaryWriter(patch.end() - patch.start());
        int mark = writer.open();
        for (Member member : members) {
            if (member.value != null) {
                writer.add(member.label);
                writer.add(member.value);
            }
        }
        writer.closeInPlaceOf(requireNonNullElse(destination.value, BinaryWriter.empty(Kind.NULL)), mark, Kind.OBJECT);
        destination.value = writer.finish();
    }
}
