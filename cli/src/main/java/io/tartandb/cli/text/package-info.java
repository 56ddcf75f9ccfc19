/**
 * Text as it goes to terminals. It knows nothing of SQL.
 */
@NullMarked
package io.tartandb.cli.text;

import org.jspecify.annotations.NullMarked;
