/**
 * The database work of the desktop app, done away from Swing's thread. It draws nothing.
 */
@NullMarked
package io.tartandb.studio.work;

import org.jspecify.annotations.NullMarked;
