/** Text and blobs whose bytes are not in memory. It may not know where they are instead. */
@NullMarked
package io.tartandb.value.large;

import org.jspecify.annotations.NullMarked;
