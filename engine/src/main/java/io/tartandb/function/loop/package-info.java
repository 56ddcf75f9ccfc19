/** What the batch forms of scalar functions are built from. It knows vectors and bytes, and no function in particular. */
@NullMarked
package io.tartandb.function.loop;

import org.jspecify.annotations.NullMarked;
