package io.tartandb.bench.suite.tpcc;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;

/** What must hold between transactions (clause 3.3.2): each condition's number, and a query for the rows that break it. */
enum ConsistencyCondition {
    WAREHOUSE_TAKINGS_ARE_THOSE_OF_ITS_DISTRICTS(1, """
            SELECT 1 FROM warehouse WHERE w_ytd IS NOT (SELECT sum(d_ytd) FROM district WHERE d_w_id = w_id)"""),

    /** A district with no waiting order has a NULL for the latest, and passes that half. */
    NEXT_ORDER_NUMBER_FOLLOWS_THE_LATEST(2, """
            SELECT 1 FROM district
            WHERE d_next_o_id - 1 IS NOT (SELECT max(o_id) FROM orders WHERE o_w_id = d_w_id AND o_d_id = d_id)
              OR d_next_o_id - 1 <> (SELECT max(no_o_id) FROM new_order WHERE no_w_id = d_w_id AND no_d_id = d_id)"""),

    WAITING_ORDERS_HAVE_NO_GAPS(3, """
            SELECT 1 FROM new_order GROUP BY no_w_id, no_d_id HAVING count(*) <> max(no_o_id) - min(no_o_id) + 1"""),

    LINES_ARE_AS_MANY_AS_THE_ORDERS_SAY(4, """
            SELECT 1 FROM district
            WHERE (SELECT sum(o_ol_cnt) FROM orders WHERE o_w_id = d_w_id AND o_d_id = d_id)
              IS NOT (SELECT count(*) FROM order_line WHERE ol_w_id = d_w_id AND ol_d_id = d_id)"""),

    AN_ORDER_WAITS_UNTIL_IT_HAS_A_CARRIER(5, """
            SELECT 1 FROM orders LEFT JOIN new_order ON no_w_id = o_w_id AND no_d_id = o_d_id AND no_o_id = o_id
            WHERE (o_carrier_id IS NULL) = (no_o_id IS NULL)"""),

    WAREHOUSE_TAKINGS_MATCH_THE_HISTORY(8, """
            SELECT w_id, w_ytd FROM warehouse EXCEPT SELECT h_w_id, sum(h_amount) FROM history GROUP BY h_w_id"""),

    DISTRICT_TAKINGS_MATCH_THE_HISTORY(9, """
            SELECT d_w_id, d_id, d_ytd FROM district
            EXCEPT SELECT h_w_id, h_d_id, sum(h_amount) FROM history GROUP BY h_w_id, h_d_id"""),

    CUSTOMERS_ARE_CHARGED_FOR_WHAT_WAS_DELIVERED(12, """
            SELECT c_w_id, c_d_id, c_id, c_balance + c_ytd_payment FROM customer
            EXCEPT SELECT o_w_id, o_d_id, o_c_id, sum(CASE WHEN ol_delivery_d IS NULL THEN 0 ELSE ol_amount END)
            FROM orders JOIN order_line ON ol_w_id = o_w_id AND ol_d_id = o_d_id AND ol_o_id = o_id
            GROUP BY o_w_id, o_d_id, o_c_id""");

    private final int number;
    private final String violations;

    ConsistencyCondition(int number, String violations) {
        this.number = number;
        this.violations = violations;
    }

    static void checkAll(Connection connection) throws SQLException {
        List<Integer> broken = new ArrayList<>();
        for (ConsistencyCondition condition : values()) {
            try (Statement statement = connection.createStatement();
                    ResultSet violations = statement.executeQuery(condition.violations)) {
                if (violations.next()) {
                    broken.add(condition.number);
                }
            }
        }
        if (!broken.isEmpty()) {
            throw new SQLException("TPC-C's consistency conditions " + broken + " do not hold");
        }
    }
}
