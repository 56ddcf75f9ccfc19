/** The aggregates that give the value of one chosen row: arg_min, arg_max and any_value. */
@NullMarked
package io.tartandb.function.aggregate.choice;

import org.jspecify.annotations.NullMarked;
