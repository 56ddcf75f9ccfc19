/** Data files as a table source. It knows them only through the interfaces of spi, and so knows no format. */
@NullMarked
package io.tartandb.function.file;

import org.jspecify.annotations.NullMarked;
