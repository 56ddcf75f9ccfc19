/**
 * Reads CSV, TSV and JSON files as people save them, into tables. {@link io.tartandb.cli.importing.Importer} opens a
 * {@code SourceFile} as {@code Records}, has a {@code Survey} choose each column's {@code Reading}, and inserts the
 * rows. It prints nothing, so the shell and the desktop app can share it.
 */
@NullMarked
package io.tartandb.cli.importing;

import org.jspecify.annotations.NullMarked;
