/** The order of the collation UNICODE. It is stored in files, so nothing here may ask the JDK about a character or a locale. */
@NullMarked
package io.tartandb.value.unicode;

import org.jspecify.annotations.NullMarked;
