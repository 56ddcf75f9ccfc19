/** What the writers of all formats share: the rows, the options, and a file that appears whole or not at all. */
@NullMarked
package io.tartandb.files.output;

import org.jspecify.annotations.NullMarked;
