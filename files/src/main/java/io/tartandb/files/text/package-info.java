/** Text at the edge of the program: decoding it, and the words of options, names and messages. Knows no format. */
@NullMarked
package io.tartandb.files.text;

import org.jspecify.annotations.NullMarked;
