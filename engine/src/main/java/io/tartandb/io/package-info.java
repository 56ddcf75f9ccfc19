/**
 * The engine's only way to files, threads and time: small interfaces that tests and ports replace. Knows nothing of
 * what the files hold.
 */
@NullMarked
package io.tartandb.io;

import org.jspecify.annotations.NullMarked;
