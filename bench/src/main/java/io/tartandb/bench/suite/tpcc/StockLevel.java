package io.tartandb.bench.suite.tpcc;

import java.sql.SQLException;

/** Counts the items in a district's latest orders whose stock is below a threshold (clause 2.8). */
record StockLevel(District district, int threshold) implements Transaction {
    private static final int LATEST_ORDERS = 20;

    static StockLevel draw(Dice dice) {
        return new StockLevel(dice.district(), dice.between(10, 20));
    }

    @Override
    public boolean writes() {
        return false;
    }

    @Override
    public boolean run(Client client) throws SQLException {
        int warehouse = district.warehouse();
        long nextOrder = client.row(
                        "SELECT d_next_o_id FROM district WHERE d_w_id = ? AND d_id = ?", "i", warehouse, district.id())
                .integer(0);
        String lowStockQuery = """
                SELECT count(DISTINCT s_i_id) FROM order_line JOIN stock ON s_w_id = ol_w_id AND s_i_id = ol_i_id
                WHERE ol_w_id = ? AND ol_d_id = ? AND ol_o_id >= ? AND ol_o_id < ? AND s_quantity < ?""";
        client.row(lowStockQuery, "i", warehouse, district.id(), nextOrder - LATEST_ORDERS, nextOrder, threshold);
        return true;
    }
}
