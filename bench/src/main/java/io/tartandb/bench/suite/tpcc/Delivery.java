package io.tartandb.bench.suite.tpcc;

import io.tartandb.bench.suite.tpcc.Client.Row;
import java.sql.SQLException;
import java.util.List;

/** Delivers the oldest waiting order of each district of a warehouse, and charges its customer (clause 2.7). */
record Delivery(int warehouse, int carrier, int date) implements Transaction {
    static Delivery draw(Dice dice, int date) {
        return new Delivery(dice.warehouse(), dice.between(1, 10), date);
    }

    @Override
    public boolean writes() {
        return true;
    }

    @Override
    public boolean run(Client client) throws SQLException {
        for (int district = 1; district <= Size.DISTRICTS_PER_WAREHOUSE; district++) {
            List<Row> oldest = client.rows(
                    "SELECT no_o_id FROM new_order WHERE no_w_id = ? AND no_d_id = ? ORDER BY no_o_id LIMIT 1",
                    "i",
                    warehouse,
                    district);
            if (!oldest.isEmpty()) {
                long order = oldest.get(0).integer(0);
                ship(client, district, order);
                charge(client, district, order);
            }
        }
        return true;
    }

    private void ship(Client client, int district, long order) throws SQLException {
        client.update(
                "DELETE FROM new_order WHERE no_w_id = ? AND no_d_id = ? AND no_o_id = ?", warehouse, district, order);
        client.update(
                "UPDATE orders SET o_carrier_id = ? WHERE o_w_id = ? AND o_d_id = ? AND o_id = ?",
                carrier,
                warehouse,
                district,
                order);
        client.update(
                "UPDATE order_line SET ol_delivery_d = ? WHERE ol_w_id = ? AND ol_d_id = ? AND ol_o_id = ?",
                date,
                warehouse,
                district,
                order);
    }

    private void charge(Client client, int district, long order) throws SQLException {
        Row customer = client.row(
                "SELECT o_c_id FROM orders WHERE o_w_id = ? AND o_d_id = ? AND o_id = ?",
                "i",
                warehouse,
                district,
                order);
        Row total = client.row(
                "SELECT sum(ol_amount) FROM order_line WHERE ol_w_id = ? AND ol_d_id = ? AND ol_o_id = ?",
                "i",
                warehouse,
                district,
                order);
        String update = """
                UPDATE customer SET c_balance = c_balance + ?, c_delivery_cnt = c_delivery_cnt + 1
                WHERE c_w_id = ? AND c_d_id = ? AND c_id = ?""";
        client.update(update, total.integer(0), warehouse, district, customer.integer(0));
    }
}
