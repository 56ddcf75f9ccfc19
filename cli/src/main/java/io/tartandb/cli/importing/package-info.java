/** What the shell and the desktop app tell the user of a SQLite file. */
@NullMarked
package io.tartandb.cli.importing;

import org.jspecify.annotations.NullMarked;
