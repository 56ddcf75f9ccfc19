package io.tartandb.plan;

import io.tartandb.catalog.Schema;

/**
 * One of a connection's databases, under the name that SQL knows it by.
 *
 * @param number 0 for main, 1 for temp, and upwards for those attached
 */
public record Namespace(int number, String name, Schema schema) {
    public static final int MAIN = 0;
    public static final int TEMP = 1;
}
