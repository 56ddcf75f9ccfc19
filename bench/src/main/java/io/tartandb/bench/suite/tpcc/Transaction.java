package io.tartandb.bench.suite.tpcc;

import java.sql.SQLException;

/** One of the five transactions, with its inputs already drawn, so that it does not matter which client runs it. */
sealed interface Transaction permits NewOrder, Payment, OrderStatus, Delivery, StockLevel {
    boolean writes();

    /** Runs the statements that follow BEGIN, and says whether to commit them. */
    boolean run(Client client) throws SQLException;
}
