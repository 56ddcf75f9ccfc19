/**
 * Help with writing SQL, for the shell and the desktop app alike: its words, the names in a database, completion, and
 * where an error lies. It takes any text, finished or not, and draws nothing.
 */
@NullMarked
package io.tartandb.cli.assist;

import org.jspecify.annotations.NullMarked;
