/**
 * Tartan Studio, the desktop app. {@code StudioWindow} holds the views, and the classes named {@code Actions}
 * do what the menus say, and every use of the database goes through {@link io.tartandb.studio.work.Workspace}.
 * Everything in this package runs on Swing's thread.
 */
@NullMarked
package io.tartandb.studio;

import org.jspecify.annotations.NullMarked;
