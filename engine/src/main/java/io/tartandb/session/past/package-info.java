/** The statements that add to, trim or erase a history or the change feed. Knows nothing of how either is stored. */
@NullMarked
package io.tartandb.session.past;

import org.jspecify.annotations.NullMarked;
