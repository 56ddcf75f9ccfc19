package io.tartandb.table.index.vector;

/** A row or a list, and how far it is from a query. The nearer comes first, and of two as near, that with the lesser number. */
public record Neighbour(long id, double distance) implements Comparable<Neighbour> {
    @Override
    public int compareTo(Neighbour other) {
        int order = Double.compare(distance, other.distance);
        return order != 0 ? order : Long.compare(id, other.id);
    }
}
