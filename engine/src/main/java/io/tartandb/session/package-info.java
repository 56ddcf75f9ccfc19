/**
 * Runs statements for one connection: keeps its databases, transactions and compiled plans, and decides what an error
 * undoes. Takes no locks of its own: one thread at a time may call a session.
 */
@NullMarked
package io.tartandb.session;

import org.jspecify.annotations.NullMarked;
