package io.tartandb.bench.suite.tpcc;

import io.tartandb.bench.suite.tpcc.Client.Row;
import java.sql.SQLException;
import java.util.List;

/** How a payment or an enquiry names its customer: by last name 60% of the time, and otherwise by number. */
sealed interface CustomerChoice {
    static CustomerChoice draw(Dice dice) {
        return dice.chance(60) ? new ByLastName(dice.soughtLastName()) : new ById(dice.customer());
    }

    /** The customer's number. */
    long findIn(District district, Client client) throws SQLException;

    record ById(int id) implements CustomerChoice {
        @Override
        public long findIn(District district, Client client) {
            return id;
        }
    }

    /** Of those who share the name, the middle one by first name. */
    record ByLastName(String name) implements CustomerChoice {
        @Override
        public long findIn(District district, Client client) throws SQLException {
            List<Row> namesakes = client.rows(
                    "SELECT c_id FROM customer WHERE c_w_id = ? AND c_d_id = ? AND c_last = ? ORDER BY c_first",
                    "i",
                    district.warehouse(),
                    district.id(),
                    name);
            return namesakes.get((namesakes.size() - 1) / 2).integer(0);
        }
    }
}
