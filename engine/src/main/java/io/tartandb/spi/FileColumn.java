package io.tartandb.spi;

/**
 * A column of a file, or of the rows that go to one.
 *
 * @param declaredType as in CREATE TABLE, or empty
 */
public record FileColumn(String name, String declaredType) {}
