/** JSON arrays and JSON Lines. */
@NullMarked
package io.tartandb.files.json;

import org.jspecify.annotations.NullMarked;
