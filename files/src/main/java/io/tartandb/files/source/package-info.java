/** What the readers of all formats share: the file, the options, and the rows that come out. Knows no format. */
@NullMarked
package io.tartandb.files.source;

import org.jspecify.annotations.NullMarked;
