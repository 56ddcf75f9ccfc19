package io.tartandb.bench.suite.tpcc;

import io.tartandb.bench.suite.tpcc.Client.Row;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Enters an order of 5 to 15 lines, and takes each from stock (clause 2.4). One order in a hundred ends with an item that does
 * not exist, and rolls back after doing all the work before it.
 */
record NewOrder(District district, int customer, List<Line> lines, int date) implements Transaction {
    private static final int UNUSED_ITEM = 0;
    private static final double WHOLE_RATE = 10_000;

    /** Stock has a column for each district, and so a query for each. */
    private static final List<String> STOCK_QUERIES = IntStream.rangeClosed(1, Size.DISTRICTS_PER_WAREHOUSE)
            .mapToObj(id -> String.format(
                    Locale.ROOT,
                    "SELECT s_quantity, s_dist_%02d, s_data FROM stock WHERE s_w_id = ? AND s_i_id = ?",
                    id))
            .toList();

    record Line(int number, int item, int supplier, int quantity) {}

    static NewOrder draw(Dice dice, int date) {
        District district = dice.district();
        int count = dice.between(5, 15);
        boolean mistyped = dice.chance(1);
        List<Line> lines = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            int item = mistyped && number == count ? UNUSED_ITEM : dice.item();
            int supplier = dice.chance(1) ? dice.warehouseOtherThan(district.warehouse()) : district.warehouse();
            lines.add(new Line(number, item, supplier, dice.between(1, 10)));
        }
        return new NewOrder(district, dice.customer(), lines, date);
    }

    @Override
    public boolean writes() {
        return true;
    }

    @Override
    public boolean run(Client client) throws SQLException {
        Row warehouseRow = client.row("SELECT w_tax FROM warehouse WHERE w_id = ?", "i", district.warehouse());
        Row districtRow = client.row(
                "SELECT d_tax, d_next_o_id FROM district WHERE d_w_id = ? AND d_id = ?",
                "ii",
                district.warehouse(),
                district.id());
        Row customerRow = client.row(
                "SELECT c_discount, c_last, c_credit FROM customer WHERE c_w_id = ? AND c_d_id = ? AND c_id = ?",
                "itt",
                district.warehouse(),
                district.id(),
                customer);
        long order = districtRow.integer(1);
        insertOrder(client, order);

        long totalCents = 0;
        for (Line line : lines) {
            List<Row> items = client.rows("SELECT i_price, i_name, i_data FROM item WHERE i_id = ?", "itt", line.item);
            if (items.isEmpty()) {
                return false;
            }
            long amountCents = line.quantity * items.get(0).integer(0);
            insertLine(client, order, line, amountCents, takeFromStock(client, line));
            totalCents += amountCents;
        }
        double discount = customerRow.integer(0) / WHOLE_RATE;
        double tax = (warehouseRow.integer(0) + districtRow.integer(0)) / WHOLE_RATE;
        client.display(Math.round(totalCents * (1 - discount) * (1 + tax)));
        return true;
    }

    private void insertOrder(Client client, long order) throws SQLException {
        int warehouse = district.warehouse();
        int allLocal = lines.stream().anyMatch(this::isRemote) ? 0 : 1;
        client.update(
                "UPDATE district SET d_next_o_id = ? WHERE d_w_id = ? AND d_id = ?",
                order + 1,
                warehouse,
                district.id());
        client.update(
                "INSERT INTO orders VALUES (?, ?, ?, ?, ?, NULL, ?, ?)",
                warehouse,
                district.id(),
                order,
                customer,
                date,
                lines.size(),
                allLocal);
        client.update("INSERT INTO new_order VALUES (?, ?, ?)", warehouse, district.id(), order);
    }

    /** Restocks an item that would fall below ten. Returns the stock's note for this district. */
    private String takeFromStock(Client client, Line line) throws SQLException {
        Row stock = client.row(STOCK_QUERIES.get(district.id() - 1), "itt", line.supplier, line.item);
        long left = stock.integer(0) - line.quantity;
        String update = """
                UPDATE stock
                SET s_quantity = ?, s_ytd = s_ytd + ?, s_order_cnt = s_order_cnt + 1, s_remote_cnt = s_remote_cnt + ?
                WHERE s_w_id = ? AND s_i_id = ?""";
        client.update(
                update, left >= 10 ? left : left + 91, line.quantity, isRemote(line) ? 1 : 0, line.supplier, line.item);
        return stock.text(1);
    }

    private void insertLine(Client client, long order, Line line, long amountCents, String note) throws SQLException {
        client.update(
                "INSERT INTO order_line VALUES (?, ?, ?, ?, ?, ?, NULL, ?, ?, ?)",
                district.warehouse(),
                district.id(),
                order,
                line.number,
                line.item,
                line.supplier,
                line.quantity,
                amountCents,
                note);
    }

    private boolean isRemote(Line line) {
        return line.supplier != district.warehouse();
    }
}
