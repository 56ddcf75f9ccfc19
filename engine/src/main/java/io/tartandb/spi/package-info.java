/**
 * What the engine asks of the module that reads and writes data files, tartan-files. Applications have no need to
 * implement it. It knows nothing of the engine but its values.
 */
@NullMarked
package io.tartandb.spi;

import org.jspecify.annotations.NullMarked;
