package io.tartandb;

/** Is told how a connection's transactions end. See {@link Connection#addCommitListener}. */
public interface CommitListener {
    /** A transaction that had the writer's turn has committed, and other connections can see its changes. */
    void onCommit();

    /** A transaction has been rolled back, or a write outside one has failed. */
    void onRollback();
}
