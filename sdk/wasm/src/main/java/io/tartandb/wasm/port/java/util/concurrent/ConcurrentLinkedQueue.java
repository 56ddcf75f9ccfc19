package io.tartandb.wasm.port.java.util.concurrent;

import java.util.ArrayDeque;

/** With one thread, any queue will do. */
public final class ConcurrentLinkedQueue<E> extends ArrayDeque<E> {
    private static final long serialVersionUID = 1;
}
