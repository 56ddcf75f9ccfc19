/** The codecs: a fast one for rows and large values, and a denser one for histories and stored segments. They know only bytes. */
@NullMarked
package io.tartandb.tree.compression;

import org.jspecify.annotations.NullMarked;
