package io.tartandb.bench.suite.tpcc;

import io.tartandb.bench.workload.Answer;
import io.tartandb.bench.workload.Session;
import io.tartandb.bench.workload.Workload;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Clients that work through a shuffled deck of transactions in each round.
 *
 * <p>Each takes the next transaction when it is free, so all of them contend until the deck is empty, however unfair the
 * engine's lock. The deck is long because a round ends only when the last waiting client wakes, and SQLite's busy handler
 * sleeps for up to 0.1 s.
 */
public final class OrderEntry implements Workload.Round {
    private static final int DECK_SIZE = 4000;

    private final Session session;
    private final Size size;
    private final List<Client> clients = new ArrayList<>();
    private final long[] latenciesNanos = new long[DECK_SIZE];

    public static Workload workload(String name, int clients, Size size) {
        return new Workload(name, DECK_SIZE, Workload.Access.WRITES, session -> new OrderEntry(session, clients, size));
    }

    private OrderEntry(Session session, int clientCount, Size size) throws SQLException {
        this.session = session;
        this.size = size;
        session.connection(); // The checks run on the session's first connection, which no client may therefore have.
        for (int i = 0; i < clientCount; i++) {
            clients.add(new Client(session.connect()));
        }
    }

    @Override
    public void run(int round, SplittableRandom random, Answer answer) throws ExecutionException, InterruptedException {
        List<Transaction> deck = deck(new Dice(random, size), Population.DATE + round + 1);
        AtomicInteger next = new AtomicInteger();
        List<Future<Answer>> shares = new ArrayList<>();
        for (Client client : clients) {
            shares.add(session.threads().submit(() -> workThrough(deck, next, client)));
        }
        for (Future<Answer> share : shares) {
            Answer read = share.get();
            // What several clients read depends on the order of their commits.
            if (clients.size() == 1) {
                answer.add(read);
            }
        }
    }

    private static List<Transaction> deck(Dice dice, int date) {
        List<Transaction> deck = new ArrayList<>();
        for (int i = 0; i < DECK_SIZE; i++) {
            deck.add(draw(i % 100, dice, date));
        }
        dice.shuffle(deck);
        return deck;
    }

    /** Of each hundred, 45 are new orders, 43 are payments, and 4 are of each other kind. */
    private static Transaction draw(int placeInHundred, Dice dice, int date) {
        if (placeInHundred < 45) {
            return NewOrder.draw(dice, date);
        } else if (placeInHundred < 88) {
            return Payment.draw(dice, date);
        } else if (placeInHundred < 92) {
            return OrderStatus.draw(dice);
        }
        return placeInHundred < 96 ? Delivery.draw(dice, date) : StockLevel.draw(dice);
    }

    private Answer workThrough(List<Transaction> deck, AtomicInteger next, Client client) throws SQLException {
        for (int i = next.getAndIncrement(); i < deck.size(); i = next.getAndIncrement()) {
            long start = System.nanoTime();
            client.run(deck.get(i));
            latenciesNanos[i] = System.nanoTime() - start;
        }
        return client.takeAnswer();
    }

    @Override
    public List<Long> latenciesNanos() {
        return Arrays.stream(latenciesNanos).boxed().toList();
    }

    /** These totals are the same in whatever order the deck commits, and show a payment or an order that was lost. */
    @Override
    public void check(Answer answer) throws SQLException {
        session.query("SELECT d_w_id, d_id, d_ytd, d_next_o_id FROM district", "iiii", answer);
    }

    @Override
    public void checkAfterLastRound() throws SQLException {
        ConsistencyCondition.checkAll(session.connection());
    }
}
