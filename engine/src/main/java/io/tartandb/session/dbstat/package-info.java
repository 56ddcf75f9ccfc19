/** The table {@code dbstat}, which shows the space that each table and index takes. Knows nothing of the layout of a page. */
@NullMarked
package io.tartandb.session.dbstat;

import org.jspecify.annotations.NullMarked;
