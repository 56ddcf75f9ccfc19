/** The window that shows what a database's connections are doing, and its statement statistics. */
@NullMarked
package io.tartandb.studio.monitor;

import org.jspecify.annotations.NullMarked;
