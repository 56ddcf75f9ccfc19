package io.tartandb.bench.suite.tpcc;

import io.tartandb.bench.suite.tpcc.Client.Row;
import java.sql.SQLException;

/** Reads a customer's balance and latest order (clause 2.6). */
record OrderStatus(District district, CustomerChoice choice) implements Transaction {
    static OrderStatus draw(Dice dice) {
        return new OrderStatus(dice.district(), CustomerChoice.draw(dice));
    }

    @Override
    public boolean writes() {
        return false;
    }

    @Override
    public boolean run(Client client) throws SQLException {
        long customer = choice.findIn(district, client);
        String balanceQuery = """
                SELECT c_balance, c_first, c_middle, c_last
                FROM customer WHERE c_w_id = ? AND c_d_id = ? AND c_id = ?""";
        client.row(balanceQuery, "ittt", district.warehouse(), district.id(), customer);
        String latestOrderQuery = """
                SELECT o_id, o_entry_d, o_carrier_id
                FROM orders WHERE o_w_id = ? AND o_d_id = ? AND o_c_id = ? ORDER BY o_id DESC LIMIT 1""";
        Row order = client.row(latestOrderQuery, "iii", district.warehouse(), district.id(), customer);
        String linesQuery = """
                SELECT ol_i_id, ol_supply_w_id, ol_quantity, ol_amount, ol_delivery_d
                FROM order_line WHERE ol_w_id = ? AND ol_d_id = ? AND ol_o_id = ?""";
        client.rows(linesQuery, "iiiii", district.warehouse(), district.id(), order.integer(0));
        return true;
    }
}
