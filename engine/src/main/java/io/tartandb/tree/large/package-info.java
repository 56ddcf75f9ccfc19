/** Values that lie apart from their records, in pages of their own. It may not know of records or trees. */
@NullMarked
package io.tartandb.tree.large;

import org.jspecify.annotations.NullMarked;
