package io.tartandb.bench.suite.tpcc;

import io.tartandb.bench.suite.tpcc.Client.Row;
import java.sql.SQLException;

/**
 * Credits a payment to a customer, and adds it to the takings of the district and warehouse that received it (clause 2.5).
 *
 * @param home the customer's district, which for 15% of payments is in another warehouse
 */
record Payment(District district, District home, CustomerChoice choice, int amountCents, int date)
        implements Transaction {
    static final String BAD_CREDIT = "BC";

    private static final int LONGEST_CUSTOMER_DATA = 500;

    static Payment draw(Dice dice, int date) {
        District district = dice.district();
        District home = dice.chance(15) ? dice.districtOf(dice.warehouseOtherThan(district.warehouse())) : district;
        return new Payment(district, home, CustomerChoice.draw(dice), dice.between(100, 500_000), date);
    }

    @Override
    public boolean writes() {
        return true;
    }

    @Override
    public boolean run(Client client) throws SQLException {
        String names = payWarehouse(client) + "    " + payDistrict(client);
        long customer = choice.findIn(home, client);
        if (creditCustomer(client, customer).equals(BAD_CREDIT)) {
            noteOnCustomer(client, customer);
        }
        client.update(
                "INSERT INTO history VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                home.warehouse(),
                home.id(),
                customer,
                district.warehouse(),
                district.id(),
                date,
                amountCents,
                names);
        return true;
    }

    /** Returns the warehouse's name. */
    private String payWarehouse(Client client) throws SQLException {
        Row row = client.row(
                "SELECT w_name, w_street_1, w_street_2, w_city, w_state, w_zip FROM warehouse WHERE w_id = ?",
                "tttttt",
                district.warehouse());
        client.update("UPDATE warehouse SET w_ytd = w_ytd + ? WHERE w_id = ?", amountCents, district.warehouse());
        return row.text(0);
    }

    /** Returns the district's name. */
    private String payDistrict(Client client) throws SQLException {
        String query = """
                SELECT d_name, d_street_1, d_street_2, d_city, d_state, d_zip
                FROM district WHERE d_w_id = ? AND d_id = ?""";
        Row row = client.row(query, "tttttt", district.warehouse(), district.id());
        client.update(
                "UPDATE district SET d_ytd = d_ytd + ? WHERE d_w_id = ? AND d_id = ?",
                amountCents,
                district.warehouse(),
                district.id());
        return row.text(0);
    }

    /** Returns the customer's credit rating. */
    private String creditCustomer(Client client, long customer) throws SQLException {
        String query = """
                SELECT c_credit, c_first, c_middle, c_last, c_street_1, c_street_2, c_city, c_state, c_zip, c_phone,
                  c_since, c_credit_lim, c_discount, c_balance
                FROM customer WHERE c_w_id = ? AND c_d_id = ? AND c_id = ?""";
        Row row = client.row(query, "ttttttttttiiii", home.warehouse(), home.id(), customer);
        String update = """
                UPDATE customer
                SET c_balance = c_balance - ?, c_ytd_payment = c_ytd_payment + ?, c_payment_cnt = c_payment_cnt + 1
                WHERE c_w_id = ? AND c_d_id = ? AND c_id = ?""";
        client.update(update, amountCents, amountCents, home.warehouse(), home.id(), customer);
        return row.text(0);
    }

    /** The payment goes at the front of the customer's data, and pushes the oldest off its end. */
    private void noteOnCustomer(Client client, long customer) throws SQLException {
        Row row = client.row(
                "SELECT c_data FROM customer WHERE c_w_id = ? AND c_d_id = ? AND c_id = ?",
                "t",
                home.warehouse(),
                home.id(),
                customer);
        String data = customer + " " + home.id() + " " + home.warehouse() + " " + district.id() + " "
                + district.warehouse() + " " + amountCents + " " + row.text(0);
        client.update(
                "UPDATE customer SET c_data = ? WHERE c_w_id = ? AND c_d_id = ? AND c_id = ?",
                data.substring(0, Math.min(data.length(), LONGEST_CUSTOMER_DATA)),
                home.warehouse(),
                home.id(),
                customer);
    }
}
