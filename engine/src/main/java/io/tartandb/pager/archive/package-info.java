/**
 * Continuous backup: copies of a database and of every later commit in a folder, and the way back from those. It knows only pages.
 */
@NullMarked
package io.tartandb.pager.archive;

import org.jspecify.annotations.NullMarked;
