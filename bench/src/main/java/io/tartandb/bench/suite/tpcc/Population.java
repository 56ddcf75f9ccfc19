package io.tartandb.bench.suite.tpcc;

import static io.tartandb.bench.workload.Table.row;

import io.tartandb.bench.workload.BulkInsert;
import io.tartandb.bench.workload.Session;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows that the tables start with (clause 4.3.3), the same ones each time. */
public final class Population {
    /** In seconds since 1970. Dates do not come from the clock, so that the engines' answers can be compared. */
    static final int DATE = 1_700_000_000;

    /** Each customer has paid this once, and the takings of districts and warehouses are the sum of that. */
    private static final int FIRST_PAYMENT_CENTS = 1000;

    private static final int CREDIT_LIMIT_CENTS = 5_000_000;

    /** What an order's rows in three tables must agree on. */
    private record Order(District district, int id, int customer, int lines, boolean delivered) {}

    private interface Rows extends Function<Dice, Stream<@Nullable Object[]>> {}

    private interface CustomerRow {
        @Nullable
        Object[] of(District district, int customer);
    }

    private final Size size;

    public Population(Size size) {
        this.size = size;
    }

    public void insertInto(Session session) throws SQLException {
        List<Order> orders = orders(diceFor("order numbers"));
        insert(session, "item", dice -> upTo(size.items(), id -> item(id, dice)));
        insert(session, "warehouse", dice -> upTo(size.warehouses(), id -> warehouse(id, dice)));
        insert(session, "stock", dice -> upTo(size.warehouses() * size.items(), number -> stock(number, dice)));
        insert(session, "district", dice -> districts().map(district -> district(district, dice)));
        insert(session, "customer", dice -> perCustomer((district, id) -> customer(district, id, dice)));
        insert(session, "history", dice -> perCustomer((district, id) -> history(district, id, dice)));
        insert(session, "orders", dice -> orders.stream().map(order -> order(order, dice)));
        insert(session, "order_line", dice -> orders.stream().flatMap(order -> lines(order, dice)));
        insert(
                session,
                "new_order",
                dice -> orders.stream().filter(order -> !order.delivered).map(Population::newOrder));
    }

    private void insert(Session session, String table, Rows rows) throws SQLException {
        BulkInsert.run(session, table, () -> rows.apply(diceFor(table)).iterator());
    }

    private Dice diceFor(String purpose) {
        return new Dice(new SplittableRandom(purpose.hashCode()), size);
    }

    private static <T> Stream<T> upTo(int last, IntFunction<T> element) {
        return IntStream.rangeClosed(1, last).mapToObj(element);
    }

    private Stream<District> districts() {
        return upTo(size.warehouses(), Integer::valueOf)
                .flatMap(warehouse -> upTo(Size.DISTRICTS_PER_WAREHOUSE, id -> new District(warehouse, id)));
    }

    private Stream<@Nullable Object[]> perCustomer(CustomerRow row) {
        return districts().flatMap(district -> upTo(size.customers(), id -> row.of(district, id)));
    }

    /** One for each customer, in a random order. */
    private List<Order> orders(Dice dice) {
        List<Order> orders = new ArrayList<>();
        List<Integer> customers =
                new ArrayList<>(upTo(size.customers(), Integer::valueOf).toList());
        for (District district : districts().toList()) {
            dice.shuffle(customers);
            for (int id = 1; id <= customers.size(); id++) {
                boolean delivered = id <= size.deliveredOrders();
                orders.add(new Order(district, id, customers.get(id - 1), dice.between(5, 15), delivered));
            }
        }
        return orders;
    }

    private static @Nullable Object[] item(int id, Dice dice) {
        return row(id, dice.between(1, 10_000), dice.text(14, 24), dice.between(100, 10_000), dice.description());
    }

    private @Nullable Object[] warehouse(int id, Dice dice) {
        List<Object> values = new ArrayList<>(List.of(id, dice.text(6, 10)));
        values.addAll(address(dice));
        Collections.addAll(values, dice.between(0, 2000), Size.DISTRICTS_PER_WAREHOUSE * districtTakingsCents());
        return values.toArray();
    }

    private @Nullable Object[] stock(int number, Dice dice) {
        int warehouse = (number - 1) / size.items() + 1;
        int item = (number - 1) % size.items() + 1;
        List<Object> values = new ArrayList<>(List.of(warehouse, item, dice.between(10, 100)));
        for (int i = 0; i < Size.DISTRICTS_PER_WAREHOUSE; i++) {
            values.add(dice.text(24, 24));
        }
        Collections.addAll(values, 0, 0, 0, dice.description());
        return values.toArray();
    }

    private @Nullable Object[] district(District district, Dice dice) {
        List<Object> values = new ArrayList<>(List.of(district.warehouse(), district.id(), dice.text(6, 10)));
        values.addAll(address(dice));
        Collections.addAll(values, dice.between(0, 2000), districtTakingsCents(), size.customers() + 1);
        return values.toArray();
    }

    private int districtTakingsCents() {
        return size.customers() * FIRST_PAYMENT_CENTS;
    }

    private static @Nullable Object[] customer(District district, int id, Dice dice) {
        List<Object> values = new ArrayList<>(List.of(district.warehouse(), district.id(), id));
        Collections.addAll(values, dice.text(8, 16), "OE", dice.lastNameOf(id));
        values.addAll(address(dice));
        String credit = dice.chance(10) ? Payment.BAD_CREDIT : "GC";
        Collections.addAll(values, dice.digits(16), DATE, credit, CREDIT_LIMIT_CENTS, dice.between(0, 5000));
        Collections.addAll(values, -FIRST_PAYMENT_CENTS, FIRST_PAYMENT_CENTS, 1, 0, dice.text(300, 500));
        return values.toArray();
    }

    private static List<String> address(Dice dice) {
        return List.of(dice.text(10, 20), dice.text(10, 20), dice.text(10, 20), dice.state(), dice.zip());
    }

    private static @Nullable Object[] history(District district, int customer, Dice dice) {
        int warehouse = district.warehouse();
        String note = dice.text(12, 24);
        return row(warehouse, district.id(), customer, warehouse, district.id(), DATE, FIRST_PAYMENT_CENTS, note);
    }

    private static @Nullable Object[] order(Order order, Dice dice) {
        Integer carrier = order.delivered ? dice.between(1, 10) : null;
        District district = order.district;
        return row(district.warehouse(), district.id(), order.id, order.customer, DATE, carrier, order.lines, 1);
    }

    private Stream<@Nullable Object[]> lines(Order order, Dice dice) {
        return upTo(
                order.lines,
                number -> row(
                        order.district.warehouse(),
                        order.district.id(),
                        order.id,
                        number,
                        dice.between(1, size.items()),
                        order.district.warehouse(),
                        order.delivered ? DATE : null,
                        5,
                        order.delivered ? 0 : dice.between(1, 999_999),
                        dice.text(24, 24)));
    }

    private static @Nullable Object[] newOrder(Order order) {
        return row(order.district.warehouse(), order.district.id(), order.id);
    }
}
