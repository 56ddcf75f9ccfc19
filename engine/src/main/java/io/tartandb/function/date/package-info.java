/**
 * The date and time functions: a value is read into a moment, changed by modifiers, and written out. The calendar is
 * the proleptic Gregorian one, from Julian day 0 to the end of the year 9999.
 */
@NullMarked
package io.tartandb.function.date;

import org.jspecify.annotations.NullMarked;
