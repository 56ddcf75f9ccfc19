package io.tartandb.session;

/** Is told that a transaction has ended, when it holds nothing any more. */
public interface TransactionObserver {
    void transactionEnded(boolean committed);
}
