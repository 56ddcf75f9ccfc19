/**
 * Data files for Tartan: Importer reads one into a table, and Exporter writes rows to one. This package is the public
 * API, and those beneath it are not. Nothing here prints, so the shell, Studio and applications can share it.
 */
@NullMarked
package io.tartandb.files;

import org.jspecify.annotations.NullMarked;
