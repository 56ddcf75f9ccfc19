/**
 * Parquet, without Hadoop. Apache's parquet-java supplies the footer's structures, the encoders and the rarer
 * decoders, and aircompressor the codecs. The code here walks the pages, and maps the types.
 */
@NullMarked
package io.tartandb.files.parquet;

import org.jspecify.annotations.NullMarked;
