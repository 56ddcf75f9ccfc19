/** The colours and widgets that the app's views share. They show values, and know nothing of the database. */
@NullMarked
package io.tartandb.studio.view;

import org.jspecify.annotations.NullMarked;
