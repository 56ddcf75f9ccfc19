package io.tartandb.catalog;

import io.tartandb.jit.NotInlined;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sorted map, from which a changed one is made in logarithmic time.
 *
 * <p>It is an AVL tree with path copying: a change makes new nodes from the root down to the key, rebalancing on the way
 * back, and shares every other node with the map that it came from.
 */
final class PersistentMap<K extends Comparable<K>, V> {
    private record Node<K, V>(
            K key,
            V value,
            @Nullable Node<K, V> left,
            @Nullable Node<K, V> right,
            int height) {}

    private final @Nullable Node<K, V> root;

    PersistentMap() {
        this(null);
    }

    private PersistentMap(@Nullable Node<K, V> root) {
        this.root = root;
    }

    @Nullable
    V get(K key) {
        Node<K, V> node = root;
        while (node != null) {
            int order = key.compareTo(node.key);
            if (order == 0) {
                return node.value;
            }
            node = order < 0 ? node.left : node.right;
        }
        return null;
    }

    boolean isEmpty() {
        return root == null;
    }

    PersistentMap<K, V> with(K key, V value) {
        return new PersistentMap<>(put(root, key, value));
    }

    PersistentMap<K, V> without(K key) {
        return new PersistentMap<>(remove(root, key));
    }

    /** In the order of their keys. */
    List<V> values() {
        List<V> values = new ArrayList<>();
        collect(root, values);
        return values;
    }

    private void collect(@Nullable Node<K, V> node, List<V> values) {
        if (node != null) {
            collect(node.left, values);
            values.add(node.value);
            collect(node.right, values);
        }
    }

    @NotInlined
    private Node<K, V> put(@Nullable Node<K, V> node, K key, V value) {
        if (node == null) {
            return new Node<>(key, value, null, null, 1);
        }
        int order = key.compareTo(node.key);
        if (order == 0) {
            return new Node<>(key, value, node.left, node.right, node.height);
        }
        return order < 0
                ? balanced(node, put(node.left, key, value), node.right)
                : balanced(node, node.left, put(node.right, key, value));
    }

    private @Nullable Node<K, V> remove(@Nullable Node<K, V> node, K key) {
        if (node == null) {
            return null;
        }
        int order = key.compareTo(node.key);
        if (order != 0) {
            return order < 0
                    ? balanced(node, remove(node.left, key), node.right)
                    : balanced(node, node.left, remove(node.right, key));
        }
        Node<K, V> successor = node.right;
        if (successor == null) {
            return node.left;
        }
        while (successor.left != null) {
            successor = successor.left;
        }
        return balanced(successor, node.left, remove(node.right, successor.key));
    }

    /** As {@link #joined}, with a single or double rotation if one side is two levels taller. */
    private Node<K, V> balanced(Node<K, V> top, @Nullable Node<K, V> left, @Nullable Node<K, V> right) {
        if (left != null && left.height > heightOf(right) + 1) {
            Node<K, V> inner = left.right;
            return inner == null || inner.height <= heightOf(left.left)
                    ? joined(left, left.left, joined(top, inner, right))
                    : joined(inner, joined(left, left.left, inner.left), joined(top, inner.right, right));
        }
        if (right != null && right.height > heightOf(left) + 1) {
            Node<K, V> inner = right.left;
            return inner == null || inner.height <= heightOf(right.right)
                    ? joined(right, joined(top, left, inner), right.right)
                    : joined(inner, joined(top, left, inner.left), joined(right, inner.right, right.right));
        }
        return joined(top, left, right);
    }

    /** The key and value of {@code top}, above other children. */
    private Node<K, V> joined(Node<K, V> top, @Nullable Node<K, V> left, @Nullable Node<K, V> right) {
        return new Node<>(top.key, top.value, left, right, 1 + Math.max(heightOf(left), heightOf(right)));
    }

    private int heightOf(@Nullable Node<K, V> node) {
        return node == null ? 0 : node.height;
    }
}
