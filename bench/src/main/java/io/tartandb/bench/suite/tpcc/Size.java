package io.tartandb.bench.suite.tpcc;

/**
 * How large the database is at the start.
 *
 * @param customers in each district, which has as many orders
 */
public record Size(int warehouses, int items, int customers) {
    static final int DISTRICTS_PER_WAREHOUSE = 10;

    /** Scale 1 is two full warehouses. A smaller one shrinks them, since remote orders and payments need both. */
    public static Size at(double scale) {
        double fraction = Math.max(0.01, Math.min(1, scale));
        return new Size(Math.max(2, (int) Math.round(2 * scale)), (int) Math.round(100_000 * fraction), (int)
                Math.round(3000 * fraction));
    }

    /** Three customers share a last name, on average. */
    int lastNames() {
        return customers / 3;
    }

    /** The newest 30% of a district's orders wait for delivery. */
    int deliveredOrders() {
        return customers * 7 / 10;
    }
}
