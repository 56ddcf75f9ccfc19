/**
 * The options of a connection: their names, their defaults and the values that they take.
 */
@NullMarked
package io.tartandb.session.option;

import org.jspecify.annotations.NullMarked;
